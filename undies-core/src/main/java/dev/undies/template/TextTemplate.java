package dev.undies.template;

import dev.undies.markup.Text;

/**
 * Writes a model as plain text.
 *
 * @param <M> the model
 */
@FunctionalInterface
public non-sealed interface TextTemplate<M> extends Template<M> {
    /** Writes the model. The caller finishes the document. */
    void render(Text t, M model) throws Exception;

    /** Returns a template that renders this one inside the layout. */
    default TextTemplate<M> within(Layout<Text, ? super M> layout) {
        return (t, model) -> layout.render(t, model, () -> render(t, model));
    }
}
