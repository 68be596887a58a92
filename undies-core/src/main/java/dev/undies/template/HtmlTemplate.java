package dev.undies.template;

import dev.undies.markup.Html;

/**
 * Writes a model as HTML.
 *
 * @param <M> the model
 */
@FunctionalInterface
public non-sealed interface HtmlTemplate<M> extends Template<M> {
    /** Writes the model. The caller finishes the document. */
    void render(Html h, M model) throws Exception;

    /** Returns a template that renders this one inside the layout. */
    default HtmlTemplate<M> within(Layout<Html, ? super M> layout) {
        return (h, model) -> layout.render(h, model, () -> render(h, model));
    }
}
