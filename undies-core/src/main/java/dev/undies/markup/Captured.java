package dev.undies.markup;

import dev.undies.markup.internal.Strippable;
import org.jspecify.annotations.Nullable;

/**
 * Content, with or without an element around it. It is written by replaying it into a builder, so it follows the rules
 * of the place where it lands.
 */
final class Captured implements Markup, Strippable {
    final @Nullable Tag tag;
    final @Nullable Object content;

    Captured(@Nullable Tag tag, @Nullable Object content) {
        this.tag = tag;
        this.content = Values.snapshot(content);
    }

    /** Renders as XML if the element came from {@code element(name)}, and otherwise as HTML. */
    static String render(Markup markup, @Nullable Tag outermost) {
        return outermost != null && outermost.isGeneric()
                ? Xml.render(x -> x.text(markup))
                : Html.render(h -> h.text(markup));
    }

    @Override
    public @Nullable Object withoutTags() {
        return new TagStripper().strip(content);
    }

    @Override
    public String toString() {
        return render(this, tag);
    }
}
