package dev.undies.template;

/**
 * Writes a model with a builder. Implement one of the four kinds. A template is shared between threads, so keep no state
 * of a render in it. To use one as a partial, call {@link #render} from another: it goes on at the caller's indentation.
 *
 * @param <B> the builder
 * @param <M> the model: a record, any other type, or a {@code Map}
 */
public sealed interface Template<B, M> permits HtmlTemplate, XmlTemplate, TextTemplate, SheetTemplate {
    /** Writes the model. The caller finishes the document. */
    void render(B builder, M model) throws Exception;
}
