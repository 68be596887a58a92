package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.ShapeType;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.drawing.Frame;
import dev.undies.sheet.internal.drawing.ShapeSpec;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.Runs;
import java.util.List;

/** A text box or a basic shape, floating over the cells. */
public final class Shape {
    private final ShapeSpec spec;
    private final Frame frame;

    private Shape(ShapeSpec spec, Frame frame) {
        this.spec = spec;
        this.frame = frame;
    }

    /** Returns a light blue shape of 120 by 60 pixels. Its text is centred. */
    public static Shape of(ShapeType type) {
        return new Shape(
                new ShapeSpec(
                        requireNonNull(type, "type"),
                        false,
                        new Runs(List.of()),
                        Settings.NONE,
                        "DDEBF7",
                        "4472C4",
                        0.75,
                        0),
                Frame.of(120, 60));
    }

    /** Returns a white text box of 192 by 120 pixels. Its text starts at the top left. */
    public static Shape textBox(String text) {
        return new Shape(of(ShapeType.RECTANGLE).spec.withTextBox(true), Frame.of(192, 120))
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
        return with(spec.withText(text.runs));
    }

    /** Sets the font and the alignment of the text. */
    public Shape textStyle(Style style) {
        return with(spec.withTextStyle(style.settings));
    }

    /** Sets the background colour. */
    public Shape fill(String color) {
        return with(spec.withFill(Checks.color(color)));
    }

    /** Sets the outline's colour, and its width in points. A width of zero draws none. */
    public Shape line(String color, double points) {
        return with(spec.withLineColor(Checks.color(color))
                .withLineWidth(Checks.within("The line's width", points, 0, 100)));
    }

    /** Turns it anticlockwise by this many degrees. */
    public Shape rotate(int degrees) {
        return with(spec.withRotation(Checks.within("The rotation", degrees, -360, 360)));
    }

    /** Sets the size in pixels. */
    public Shape size(int width, int height) {
        return new Shape(spec, frame.sized(width, height));
    }

    /** Moves it this many pixels from its cell's corner. */
    public Shape offset(int right, int down) {
        return new Shape(spec, frame.moved(right, down));
    }

    /** Describes it for screen readers. */
    public Shape altText(String text) {
        return new Shape(spec, frame.described(text));
    }

    Drawing.OfShape drawing() {
        return new Drawing.OfShape(spec, frame);
    }

    private Shape with(ShapeSpec changed) {
        return new Shape(changed, frame);
    }
}
