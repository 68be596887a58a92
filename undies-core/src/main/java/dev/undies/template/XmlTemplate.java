package dev.undies.template;

import dev.undies.markup.Xml;

/**
 * Writes a model as XML.
 *
 * @param <M> the model
 */
@FunctionalInterface
public non-sealed interface XmlTemplate<M> extends Template<M> {
    /** Writes the model. The caller finishes the document. */
    void render(Xml x, M model) throws Exception;

    /** Returns a template that renders this one inside the layout. */
    default XmlTemplate<M> within(Layout<Xml, ? super M> layout) {
        return (x, model) -> layout.render(x, model, () -> render(x, model));
    }
}
