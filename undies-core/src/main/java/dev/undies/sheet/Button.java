package dev.undies.sheet;

import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.drawing.Frame;
import dev.undies.sheet.internal.option.Checks;

/**
 * A button that runs a macro. The workbook needs a VBA project; see {@link dev.undies.sheet.xlsx.Xlsx#macros}.
 *
 * <pre>{@code
 * sheet.button("C2", Button.of("Refresh", "RefreshAll").size(96, 28));
 * }</pre>
 */
public final class Button {
    final Drawing.OfButton spec;

    private Button(Drawing.OfButton spec) {
        this.spec = spec;
    }

    /**
     * Returns a button of 64 by 20 pixels.
     *
     * @throws IllegalArgumentException if the caption has over 255 characters, or the macro's name is not one
     */
    public static Button of(String caption, String macro) {
        if (!macro.matches("\\p{L}[\\p{L}\\p{N}_.]*")) {
            throw new IllegalArgumentException(
                    Checks.quote(macro) + " is not the name of a macro; write it like Module1.Refresh.");
        }
        return new Button(new Drawing.OfButton(Checks.atMost("The caption", caption, 255), macro, Frame.of(64, 20)));
    }

    /**
     * Sets the size in pixels.
     *
     * @throws IllegalArgumentException outside 0 to 100,000
     */
    public Button size(int width, int height) {
        return with(spec.frame().sized(width, height));
    }

    /**
     * Moves it this many pixels from its cell's corner.
     *
     * @throws IllegalArgumentException outside 0 to 100,000
     */
    public Button offset(int right, int down) {
        return with(spec.frame().moved(right, down));
    }

    /** Describes it for screen readers. */
    public Button altText(String text) {
        return with(spec.frame().described(text));
    }

    private Button with(Frame frame) {
        return new Button(new Drawing.OfButton(spec.caption(), spec.macro(), frame));
    }
}
