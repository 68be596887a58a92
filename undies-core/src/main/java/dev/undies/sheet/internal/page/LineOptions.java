package dev.undies.sheet.internal.page;

import dev.undies.sheet.internal.style.StyleEntry;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/**
 * What rows and columns both can have.
 *
 * @param size a row's height in points, or a column's width in characters
 */
@RecordBuilder
public record LineOptions(
        double size, @Nullable StyleEntry style, boolean hidden, boolean autoFit, int outlineLevel, boolean collapsed)
        implements LineOptionsBuilder.With {

    private static final double AUTOMATIC = -1;

    public static final LineOptions NONE =
            LineOptionsBuilder.builder().size(AUTOMATIC).build();

    public boolean hasSize() {
        return size != AUTOMATIC;
    }

    public boolean takesNoRoom() {
        return hidden || size == 0;
    }
}
