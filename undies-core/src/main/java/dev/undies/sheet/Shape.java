package dev.undies.sheet;

import dev.undies.sheet.choice.ShapeType;
import dev.undies.sheet.internal.drawing.DrawingKeys;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.Runs;

/** A text box or a basic shape, floating over the cells. */
public final class Shape {
    final Settings settings;

    private Shape(Settings settings) {
        this.settings = settings;
    }

    /** Returns a light blue shape of 120 by 60 pixels. Its text is centred. */
    public static Shape of(ShapeType type) {
        return new Shape(Settings.NONE.with(DrawingKeys.SHAPE, type))
                .size(120, 60)
                .fill("#DDEBF7")
                .line("#4472C4", 0.75);
    }

    /** Returns a white text box of 192 by 120 pixels. Its text starts at the top left. */
    public static Shape textBox(String text) {
        return of(ShapeType.RECTANGLE)
                .with(DrawingKeys.TEXT_BOX, true)
                .size(192, 120)
                .fill("#FFFFFF")
                .line("#BFBFBF", 0.75)
                .text(text);
    }

    /** Sets the text; a line feed starts a paragraph. */
    public Shape text(String text) {
        return text(RichText.of(text));
    }

    /** Sets text in several fonts. */
    public Shape text(RichText text) {
        Checks.atMost("The shape's text", text.toString(), Runs.MAX_TEXT);
        return with(DrawingKeys.TEXT, text.runs);
    }

    /** Sets the font and the alignment of the text. */
    public Shape textStyle(Style style) {
        return with(DrawingKeys.TEXT_STYLE, style.settings);
    }

    /** Sets the background colour. */
    public Shape fill(String color) {
        return with(DrawingKeys.FILL, Checks.color(color));
    }

    /** Sets the outline's colour, and its width in points. A width of zero draws none. */
    public Shape line(String color, double points) {
        return with(DrawingKeys.LINE_COLOR, Checks.color(color))
                .with(DrawingKeys.LINE_WIDTH, Checks.within("The line's width", points, 0, 100));
    }

    /** Turns it anticlockwise by this many degrees. */
    public Shape rotate(int degrees) {
        return with(DrawingKeys.ROTATION, Checks.within("The rotation", degrees, -360, 360));
    }

    /** Sets the size in pixels. */
    public Shape size(int width, int height) {
        return new Shape(DrawingKeys.sized(settings, width, height));
    }

    /** Moves it this many pixels from its cell's corner. */
    public Shape offset(int right, int down) {
        return new Shape(DrawingKeys.offset(settings, right, down));
    }

    /** Describes it for screen readers. */
    public Shape altText(String text) {
        return with(DrawingKeys.ALT_TEXT, text);
    }

    private <T> Shape with(Key<T> key, T value) {
        return new Shape(settings.with(key, value));
    }
}
