package dev.undies.markup;

import dev.undies.markup.internal.Strippable;
import dev.undies.output.internal.Output;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        this.content = Parts.snapshot(content);
    }

    /** Renders as XML if the element came from {@code element(name)}, and otherwise as HTML. */
    static String render(Markup markup, @Nullable Tag outermost) {
        return outermost != null && outermost.isGeneric()
                ? Xml.render(x -> x.text(markup))
                : Html.render(h -> h.text(markup));
    }

    @Override
    public @Nullable Object withoutTags() {
        List<Object> pieces = piecesOf(content).toList();
        if (pieces.size() <= 1) {
            return pieces.isEmpty() ? null : pieces.get(0);
        }
        return pieces.stream()
                .filter(Markup.class::isInstance)
                .findFirst()
                .orElseGet(() -> pieces.stream()
                        .map(piece -> piece instanceof BigDecimal number ? Output.plainText(number) : piece.toString())
                        .collect(Collectors.joining()));
    }

    private static Stream<Object> piecesOf(@Nullable Object value) {
        if (value instanceof Captured inner) {
            return piecesOf(inner.content);
        } else if (value instanceof Tag empty) {
            return empty.isLineBreak() ? Stream.of("\n") : Stream.empty();
        } else if (value instanceof Object[] parts) {
            return Arrays.stream(parts).flatMap(Captured::piecesOf);
        }
        return value instanceof Collection<?> items
                ? items.stream().flatMap(Captured::piecesOf)
                : Stream.ofNullable(value);
    }

    @Override
    public String toString() {
        return render(this, tag);
    }
}
