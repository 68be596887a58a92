package dev.undies.sheet;

import dev.undies.sheet.internal.chart.ChartKeys;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;

/** One axis of a {@link Chart}. */
public final class Axis {
    /** Leaves everything to Excel. */
    public static final Axis DEFAULT = new Axis(Settings.NONE);

    final Settings settings;

    private Axis(Settings settings) {
        this.settings = settings;
    }

    /** Sets the title. */
    public Axis title(String title) {
        return with(ChartKeys.TITLE, Checks.atMost("The axis' title", title, 255));
    }

    /** Sets the number format of the labels. By default it is that of the cells. */
    public Axis format(String format) {
        return with(ChartKeys.FORMAT, Checks.numberFormat(format));
    }

    /** Sets where an axis of numbers starts. */
    public Axis min(double min) {
        return with(ChartKeys.MIN, Checks.finite("The axis' minimum", min));
    }

    /** Sets where an axis of numbers ends. */
    public Axis max(double max) {
        return with(ChartKeys.MAX, Checks.finite("The axis' maximum", max));
    }

    /** Sets the distance between the labels on an axis of numbers. */
    public Axis step(double step) {
        if (!(Checks.finite("The axis' step", step) > 0)) {
            throw new IllegalArgumentException("The axis' step is " + step + "; give more than zero.");
        }
        return with(ChartKeys.STEP, step);
    }

    /** Makes an axis of numbers logarithmic, to a base from 2 to 1,000. */
    public Axis logarithmic(int base) {
        return with(ChartKeys.LOG_BASE, Checks.within("The logarithm's base", base, 2, 1000));
    }

    /** Runs the axis the other way. */
    public Axis reversed() {
        return with(ChartKeys.REVERSED, true);
    }

    /** Hides the axis and its labels. */
    public Axis hidden() {
        return with(ChartKeys.HIDDEN, true);
    }

    /** Sets whether it has grid lines. By default only the primary value axis has. */
    public Axis gridLines(boolean shown) {
        return with(ChartKeys.GRID_LINES, shown);
    }

    private <T> Axis with(Key<T> key, T value) {
        return new Axis(settings.with(key, value));
    }
}
