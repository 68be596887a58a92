package dev.undies.sheet.internal.cell;

import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleKeys;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/**
 * A note on a cell. Lengths are in pixels.
 *
 * @param corner the cell at which its box stands, unless that is beside its own
 */
@RecordBuilder
public record CommentSpec(
        Runs text,
        String author,
        boolean visible,
        int width,
        int height,
        @Nullable String fill,
        @Nullable Area corner,
        int offsetRight,
        int offsetDown)
        implements CommentSpecBuilder.With {

    public static final Settings FONT =
            Settings.NONE.with(StyleKeys.FONT, "Tahoma").with(StyleKeys.SIZE, 9.0);

    private static final int WIDTH = 192;
    private static final int HEIGHT = 80;

    public static CommentSpec of(Runs text) {
        return CommentSpecBuilder.builder()
                .text(text)
                .author("")
                .width(WIDTH)
                .height(HEIGHT)
                .build();
    }

    public boolean isResized() {
        return width != WIDTH || height != HEIGHT;
    }
}
