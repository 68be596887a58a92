package dev.undies.template;

import dev.undies.Block;

/**
 * What stands around a template's content. Wrap a template with {@code template.within(layout)}, or call {@link #render}
 * from the template to give the layout a model of its own, such as a title.
 *
 * @param <B> the builder: {@code Html}, {@code Xml} or {@code Text}
 * @param <M> the model
 */
@FunctionalInterface
public interface Layout<B, M> {
    /** Writes the surroundings, and runs {@code content} where it belongs. */
    void render(B builder, M model, Block<?> content) throws Exception;

    /** Returns a layout that renders this one inside {@code outer}. */
    default Layout<B, M> within(Layout<B, ? super M> outer) {
        return (builder, model, content) -> outer.render(builder, model, () -> render(builder, model, content));
    }
}
