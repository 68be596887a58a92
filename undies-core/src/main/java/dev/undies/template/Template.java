package dev.undies.template;

/**
 * Writes a model with a builder. Implement one of the four kinds; one class can be both a page and its {@link
 * SheetTemplate}. A template is shared between threads, so keep no state of a render in it. To use one as a partial, call
 * its {@code render} from another: it goes on at the caller's indentation.
 *
 * @param <M> the model: a record, any other type, or a {@code Map}
 */
public sealed interface Template<M> permits HtmlTemplate, XmlTemplate, TextTemplate, SheetTemplate {}
