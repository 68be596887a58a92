package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.Dash;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.style.LineSpec;

/**
 * A line in a chart, or the outline of a shape. What it does not set stays as that part has it.
 *
 * <pre>{@code
 * Line.of("#B3261E").width(1.5).dash(Dash.DASH)
 * }</pre>
 */
public final class Line {
    /** The line as that part usually has it. */
    public static final Line DEFAULT = new Line(LineSpec.USUAL);

    /** No line. */
    public static final Line NONE = new Line(LineSpec.NONE);

    final LineSpec spec;

    private Line(LineSpec spec) {
        this.spec = spec;
    }

    /**
     * Returns a line in this colour.
     *
     * @throws IllegalArgumentException if a colour is not one
     */
    public static Line of(String color) {
        return new Line(LineSpec.USUAL.withColor(Checks.color(color)));
    }

    /**
     * Sets the width in points.
     *
     * @throws IllegalArgumentException outside 0 to 100
     */
    public Line width(double points) {
        return new Line(spec.withWidth(Checks.within("The line's width", points, 0, 100)));
    }

    /** Breaks the line. */
    public Line dash(Dash dash) {
        return new Line(spec.withDash(requireNonNull(dash, "dash")));
    }

    /**
     * Lets this much of what lies behind show.
     *
     * @throws IllegalArgumentException outside 0 to 100
     */
    public Line transparency(int percent) {
        return new Line(spec.withTransparency(Checks.within("The transparency", percent, 0, 100)));
    }

    /** Puts arrowheads on an open line's ends. */
    public Line arrows(boolean atStart, boolean atEnd) {
        return new Line(spec.withArrowAtStart(atStart).withArrowAtEnd(atEnd));
    }
}
