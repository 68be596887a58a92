package dev.undies.sheet;

import dev.undies.sheet.internal.chart.AxisSpec;
import dev.undies.sheet.internal.option.Checks;

/** One axis of a {@link Chart}. */
public final class Axis {
    /** Leaves everything to Excel. */
    public static final Axis DEFAULT = new Axis(AxisSpec.AUTOMATIC);

    final AxisSpec spec;

    private Axis(AxisSpec spec) {
        this.spec = spec;
    }

    /** Sets the title. */
    public Axis title(String title) {
        return new Axis(spec.withTitle(Checks.atMost("The axis' title", title, 255)));
    }

    /** Sets the number format of the labels. By default it is that of the cells. */
    public Axis format(String format) {
        return new Axis(spec.withFormat(Checks.numberFormat(format)));
    }

    /** Sets where an axis of numbers starts. */
    public Axis min(double min) {
        return new Axis(spec.withMin(Checks.finite("The axis' minimum", min)));
    }

    /** Sets where an axis of numbers ends. */
    public Axis max(double max) {
        return new Axis(spec.withMax(Checks.finite("The axis' maximum", max)));
    }

    /** Sets the distance between the labels on an axis of numbers. */
    public Axis step(double step) {
        if (!(Checks.finite("The axis' step", step) > 0)) {
            throw new IllegalArgumentException("The axis' step is " + step + "; give more than zero.");
        }
        return new Axis(spec.withStep(step));
    }

    /** Makes an axis of numbers logarithmic, to a base from 2 to 1,000. */
    public Axis logarithmic(int base) {
        return new Axis(spec.withLogBase(Checks.within("The logarithm's base", base, 2, 1000)));
    }

    /** Runs the axis the other way. */
    public Axis reversed() {
        return new Axis(spec.withReversed(true));
    }

    /** Hides the axis and its labels. */
    public Axis hidden() {
        return new Axis(spec.withHidden(true));
    }

    /** Sets whether it has grid lines. By default only the primary value axis has. */
    public Axis gridLines(boolean shown) {
        return new Axis(spec.withGridLines(shown));
    }
}
