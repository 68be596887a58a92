package dev.undies.sheet;

import dev.undies.sheet.internal.chart.ErrorBarSpec;
import dev.undies.sheet.internal.option.Checks;

/**
 * Marks of how far the points of a series may be off.
 *
 * <pre>{@code
 * series.errorBars(ErrorBars.percent(5).withoutCaps())
 * }</pre>
 */
public final class ErrorBars {
    /** The standard error of the series' values. */
    public static final ErrorBars STANDARD_ERROR = new ErrorBars(ErrorBarSpec.of(ErrorBarSpec.Kind.STANDARD_ERROR, 0));

    final ErrorBarSpec spec;

    private ErrorBars(ErrorBarSpec spec) {
        this.spec = spec;
    }

    /**
     * Returns bars of one length.
     *
     * @throws IllegalArgumentException unless it is above zero
     */
    public static ErrorBars fixed(double amount) {
        return new ErrorBars(ErrorBarSpec.of(ErrorBarSpec.Kind.FIXED, Checks.positive("The error", amount)));
    }

    /**
     * Returns bars of a share of each value.
     *
     * @throws IllegalArgumentException unless it is above zero
     */
    public static ErrorBars percent(double percent) {
        return new ErrorBars(ErrorBarSpec.of(ErrorBarSpec.Kind.PERCENT, Checks.positive("The error", percent)));
    }

    /**
     * Returns bars of this many standard deviations around the mean.
     *
     * @throws IllegalArgumentException unless it is above zero
     */
    public static ErrorBars standardDeviations(double count) {
        return new ErrorBars(ErrorBarSpec.of(
                ErrorBarSpec.Kind.STANDARD_DEVIATION, Checks.positive("The number of deviations", count)));
    }

    /** Returns bars with a length for each point, upwards and downwards. */
    public static ErrorBars of(DataRange plus, DataRange minus) {
        return new ErrorBars(
                ErrorBarSpec.of(ErrorBarSpec.Kind.CUSTOM, 0).withPlus(plus.spec).withMinus(minus.spec));
    }

    /** Draws only the half above each point. */
    public ErrorBars plusOnly() {
        return new ErrorBars(spec.withSide(ErrorBarSpec.Side.PLUS));
    }

    /** Draws only the half below each point. */
    public ErrorBars minusOnly() {
        return new ErrorBars(spec.withSide(ErrorBarSpec.Side.MINUS));
    }

    /** Makes them those of a scatter series' x values. */
    public ErrorBars horizontal() {
        return new ErrorBars(spec.withHorizontal(true));
    }

    /** Leaves out the strokes across their ends. */
    public ErrorBars withoutCaps() {
        return new ErrorBars(spec.withWithoutCaps(true));
    }

    /** Sets the line. */
    public ErrorBars line(Line line) {
        return new ErrorBars(spec.withLine(line.spec));
    }
}
