package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.Blanks;
import dev.undies.sheet.choice.SparklinePoint;
import dev.undies.sheet.choice.SparklineType;
import dev.undies.sheet.internal.chart.SparklineSpec;
import dev.undies.sheet.internal.option.Checks;
import java.util.List;

/**
 * A small chart inside one cell.
 *
 * <pre>{@code
 * sheet.sparkline("E1", Sparkline.of(SparklineType.LINE, DataRange.of("A1:D1")));
 * }</pre>
 */
public final class Sparkline {
    final SparklineSpec spec;

    private Sparkline(SparklineSpec spec) {
        this.spec = spec;
    }

    /** Returns a sparkline of these values. A table that they name must already be written. */
    public static Sparkline of(SparklineType type, DataRange values) {
        return new Sparkline(SparklineSpec.of(type, values.spec));
    }

    /**
     * Sets the colour of the line or the bars.
     *
     * @throws IllegalArgumentException if the colour is not one
     */
    public Sparkline color(String color) {
        return new Sparkline(spec.withColor(Checks.color(color)));
    }

    /**
     * Marks these points in a colour of their own.
     *
     * @throws IllegalArgumentException if the colour is not one
     */
    public Sparkline highlight(String color, SparklinePoint... points) {
        return new Sparkline(spec.withHighlightColor(Checks.color(color)).withHighlights(List.of(points)));
    }

    /** Draws the zero line. */
    public Sparkline axis() {
        return new Sparkline(spec.withAxis(true));
    }

    /**
     * Fixes the scale, so that several sparklines can be compared.
     *
     * @throws IllegalArgumentException unless both are finite, and the minimum is the smaller
     */
    public Sparkline scale(double min, double max) {
        if (!(Checks.finite("The minimum", min) < Checks.finite("The maximum", max))) {
            throw new IllegalArgumentException(
                    "The scale runs from " + min + " to " + max + "; put the smaller first.");
        }
        return new Sparkline(spec.withMin(min).withMax(max));
    }

    /**
     * Fixes the bottom of the scale.
     *
     * @throws IllegalArgumentException unless it is finite
     */
    public Sparkline min(double min) {
        return new Sparkline(spec.withMin(Checks.finite("The minimum", min)));
    }

    /**
     * Fixes the top of the scale.
     *
     * @throws IllegalArgumentException unless it is finite
     */
    public Sparkline max(double max) {
        return new Sparkline(spec.withMax(Checks.finite("The maximum", max)));
    }

    /** Gives all sparklines of a {@link Sheet#sparkline group} one scale, at each end that is not fixed. */
    public Sparkline sameScale() {
        return new Sparkline(spec.withSameScale(true));
    }

    /**
     * Sets the line's width in points.
     *
     * @throws IllegalArgumentException outside 0 to 100
     */
    public Sparkline weight(double points) {
        return new Sparkline(spec.withWeight(Checks.within("The line's width", points, 0, 100)));
    }

    /** Spaces the points by the dates in these cells. */
    public Sparkline dates(DataRange dates) {
        return new Sparkline(spec.withDates(dates.spec));
    }

    /** Puts the first point at the right. */
    public Sparkline rightToLeft() {
        return new Sparkline(spec.withRightToLeft(true));
    }

    /** Sets what an empty cell gives; by default a gap. */
    public Sparkline blanks(Blanks blanks) {
        return new Sparkline(spec.withBlanks(requireNonNull(blanks, "blanks")));
    }

    /** As {@link Chart#plotHidden}. Cells on a later sheet are plotted, hidden or not, unless this says otherwise. */
    public Sparkline plotHidden(boolean plotted) {
        return new Sparkline(spec.withPlotsHidden(plotted));
    }
}
