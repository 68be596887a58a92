package dev.undies.sheet;

import dev.undies.sheet.choice.SparklinePoint;
import dev.undies.sheet.choice.SparklineType;
import dev.undies.sheet.internal.chart.SparklineSpec;
import dev.undies.sheet.internal.option.Checks;
import java.util.List;

/** A small chart inside one cell. */
public final class Sparkline {
    final SparklineSpec spec;

    private Sparkline(SparklineSpec spec) {
        this.spec = spec;
    }

    /** Returns a sparkline of these values. A table that they name must already be written. */
    public static Sparkline of(SparklineType type, DataRange values) {
        return new Sparkline(SparklineSpec.of(type, values.spec));
    }

    /** Sets the colour of the line or the bars. */
    public Sparkline color(String color) {
        return new Sparkline(spec.withColor(Checks.color(color)));
    }

    /** Marks these points in a colour of their own. */
    public Sparkline highlight(String color, SparklinePoint... points) {
        return new Sparkline(spec.withHighlightColor(Checks.color(color)).withHighlights(List.of(points)));
    }

    /** Draws the zero line. */
    public Sparkline axis() {
        return new Sparkline(spec.withAxis(true));
    }

    /** Fixes the scale, so that several sparklines can be compared. */
    public Sparkline scale(double min, double max) {
        if (!(Checks.finite("The minimum", min) < Checks.finite("The maximum", max))) {
            throw new IllegalArgumentException(
                    "The scale runs from " + min + " to " + max + "; put the smaller first.");
        }
        return new Sparkline(spec.withMin(min).withMax(max));
    }
}
