package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.Anchor;
import dev.undies.sheet.choice.ShapeType;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.drawing.Frame;
import dev.undies.sheet.internal.drawing.ShapePresets;
import dev.undies.sheet.internal.drawing.ShapeSpec;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.style.FillSpec;
import dev.undies.sheet.internal.style.Runs;
import java.util.List;

/**
 * A text box or a shape, floating over the cells.
 *
 * <pre>{@code
 * sheet.shape("B4", Shape.textBox("Provisional").size(200, 40).fill(Fill.NONE).line(Line.NONE));
 * }</pre>
 */
public final class Shape {
    private final ShapeSpec spec;
    private final Frame frame;

    private Shape(ShapeSpec spec, Frame frame) {
        this.spec = spec;
        this.frame = frame;
    }

    /** Returns a light blue shape of 120 by 60 pixels. Its text is centred. */
    public static Shape of(ShapeType type) {
        return preset(ShapePresets.of(type));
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

    /**
     * Sets text in several fonts.
     *
     * @throws IllegalArgumentException if it has over 32,767 characters
     */
    public Shape text(RichText text) {
        Checks.atMost("The shape's text", text.toString(), Runs.MAX_TEXT);
        return with(spec.withText(text.runs).withTextCell(null));
    }

    /** Sets the font and the alignment of the text, and with {@link Style#rotate} or {@link Style#verticalText} its direction. */
    public Shape textStyle(Style style) {
        return with(spec.withTextStyle(style.settings));
    }

    /**
     * Sets the background colour.
     *
     * @throws IllegalArgumentException if the colour is not one
     */
    public Shape fill(String color) {
        return with(spec.withFill(FillSpec.solid(Checks.color(color))));
    }

    /** Sets the outline's colour, and its width in points. A width of zero draws none. */
    public Shape line(String color, double points) {
        return with(spec.withLine(Line.of(color).width(points).spec));
    }

    /**
     * Turns it anticlockwise by this many degrees.
     *
     * @throws IllegalArgumentException outside -360 to 360
     */
    public Shape rotate(int degrees) {
        return with(spec.withRotation(Checks.within("The rotation", degrees, -360, 360)));
    }

    /**
     * Sets the size in pixels.
     *
     * @throws IllegalArgumentException outside 0 to 100,000
     */
    public Shape size(int width, int height) {
        return new Shape(spec, frame.sized(width, height));
    }

    /**
     * Moves it this many pixels from its cell's corner.
     *
     * @throws IllegalArgumentException outside 0 to 100,000
     */
    public Shape offset(int right, int down) {
        return new Shape(spec, frame.moved(right, down));
    }

    /** Describes it for screen readers. */
    public Shape altText(String text) {
        return new Shape(spec, frame.described(text));
    }

    /**
     * Returns one of the 187 shapes of Office by its name in a file, such as {@code flowChartDecision} or {@code cloud}.
     *
     * @throws IllegalArgumentException if there is none of that name; the message lists them
     */
    public static Shape preset(String name) {
        return new Shape(ShapeSpec.of(ShapePresets.checked(name)), Frame.of(120, 60));
    }

    /**
     * Shows what a cell holds, in place of a text.
     *
     * @throws IllegalArgumentException if the range is not one cell
     */
    public Shape text(DataRange cell) {
        if (!(cell.spec instanceof RangeSpec.Cells cells && cells.area().isCell())) {
            throw new IllegalArgumentException("A shape shows one cell; give one like DataRange.of(\"B2\").");
        }
        return with(spec.withTextCell(cells).withText(new Runs(List.of())));
    }

    /** Sets the background. */
    public Shape fill(Fill fill) {
        return with(spec.withFill(fill.spec));
    }

    /** Sets the outline. */
    public Shape line(Line line) {
        return with(spec.withLine(line.spec.over(spec.line())));
    }

    /** Mirrors it from left to right, from top to bottom, or both. */
    public Shape flip(boolean horizontally, boolean vertically) {
        return with(spec.withMirrored(horizontally).withUpsideDown(vertically));
    }

    /** Sets what happens to it when the cells under it change. */
    public Shape anchor(Anchor anchor) {
        return new Shape(spec, frame.withAnchor(requireNonNull(anchor, "anchor")));
    }

    /** Tells screen readers to pass over it, in place of an alt text. */
    public Shape decorative() {
        return new Shape(spec, frame.undescribed());
    }

    /** Makes a click on it follow a link. */
    public Shape link(Link link) {
        return new Shape(spec, frame.withLink(link.spec));
    }

    Drawing.OfShape drawing() {
        return new Drawing.OfShape(spec, frame);
    }

    private Shape with(ShapeSpec changed) {
        return new Shape(changed, frame);
    }
}
