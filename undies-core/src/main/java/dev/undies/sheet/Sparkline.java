package dev.undies.sheet;

import dev.undies.sheet.choice.SparklinePoint;
import dev.undies.sheet.choice.SparklineType;
import dev.undies.sheet.internal.chart.SparklineKeys;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import java.util.List;

/** A small chart inside one cell. */
public final class Sparkline {
    final Settings settings;

    private Sparkline(Settings settings) {
        this.settings = settings;
    }

    /** Returns a sparkline of these values. A table that they name must already be written. */
    public static Sparkline of(SparklineType type, DataRange values) {
        return new Sparkline(Settings.NONE.with(SparklineKeys.TYPE, type).with(SparklineKeys.DATA, values.spec));
    }

    /** Sets the colour of the line or the bars. */
    public Sparkline color(String color) {
        return with(SparklineKeys.COLOR, Checks.color(color));
    }

    /** Marks these points in a colour of their own. */
    public Sparkline highlight(String color, SparklinePoint... points) {
        return with(SparklineKeys.HIGHLIGHT_COLOR, Checks.color(color)).with(SparklineKeys.HIGHLIGHTS, List.of(points));
    }

    /** Draws the zero line. */
    public Sparkline axis() {
        return with(SparklineKeys.AXIS, true);
    }

    /** Fixes the scale, so that several sparklines can be compared. */
    public Sparkline scale(double min, double max) {
        if (!(Checks.finite("The minimum", min) < Checks.finite("The maximum", max))) {
            throw new IllegalArgumentException(
                    "The scale runs from " + min + " to " + max + "; put the smaller first.");
        }
        return with(SparklineKeys.MIN, min).with(SparklineKeys.MAX, max);
    }

    private <T> Sparkline with(Key<T> key, T value) {
        return new Sparkline(settings.with(key, value));
    }
}
