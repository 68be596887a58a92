package dev.undies.sheet.internal.cell;

import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleKeys;

/** A note on a cell. Its size is in pixels. */
public record CommentSpec(Runs text, String author, boolean visible, int width, int height) {
    public static final Settings FONT =
            Settings.NONE.with(StyleKeys.FONT, "Tahoma").with(StyleKeys.SIZE, 9.0);

    private static final int WIDTH = 192;
    private static final int HEIGHT = 80;

    public CommentSpec(Runs text) {
        this(text, "", false, WIDTH, HEIGHT);
    }

    public boolean isResized() {
        return width != WIDTH || height != HEIGHT;
    }
}
