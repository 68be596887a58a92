package dev.undies.sheet.internal.style;

import dev.undies.sheet.choice.Dash;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/**
 * A line in a chart or around a shape. What is null stays as that part has it.
 *
 * @param width in points; zero draws no line
 * @param transparency in per cent
 */
@RecordBuilder
public record LineSpec(
        @Nullable String color,
        @Nullable Double width,
        @Nullable Dash dash,
        int transparency,
        boolean arrowAtStart,
        boolean arrowAtEnd)
        implements LineSpecBuilder.With {

    public static final LineSpec USUAL = LineSpecBuilder.builder().build();
    public static final LineSpec NONE = USUAL.withWidth(0.0);

    public static LineSpec of(String color, double points) {
        return USUAL.withColor(color).withWidth(points);
    }

    public boolean isHidden() {
        return width != null && width == 0;
    }

    public LineSpec over(@Nullable LineSpec usual) {
        return usual == null || usual.isHidden()
                ? this
                : withColor(color != null ? color : usual.color).withWidth(width != null ? width : usual.width);
    }
}
