package dev.undies.markup;

import dev.undies.output.internal.Output;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes the content out of captured markup. Line breaks and the edges of blocks become new lines. Used once. */
final class TagStripper {
    private final List<Object> pieces = new ArrayList<>();
    private boolean atBlockEdge;

    /** As {@link dev.undies.markup.internal.Strippable#withoutTags()}. */
    @Nullable
    Object strip(@Nullable Object content) {
        add(content, 0);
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

    private void add(@Nullable Object content, int depth) {
        if (depth > OpenElements.MAX_DEPTH) {
            throw new IllegalArgumentException(
                    "Captured elements are nested deeper than " + OpenElements.MAX_DEPTH + ".");
        }
        Pieces.eachUncaptured(content, piece -> {
            if (piece instanceof Captured inner) {
                boolean block = inner.tag != null && inner.tag.isBlock();
                atBlockEdge |= block;
                add(inner.content, depth + 1);
                atBlockEdge |= block;
            } else if (piece instanceof Tag empty) {
                add(empty.isLineBreak() ? "\n" : null, depth);
            } else if (!Pieces.isGap(piece)) {
                if (atBlockEdge && !pieces.isEmpty()) {
                    pieces.add("\n");
                }
                atBlockEdge = false;
                pieces.add(piece);
            }
        });
    }
}
