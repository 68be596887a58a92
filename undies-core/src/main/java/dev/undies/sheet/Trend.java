package dev.undies.sheet;

import dev.undies.sheet.internal.chart.TrendSpec;
import dev.undies.sheet.internal.option.Checks;

/**
 * A trend line of a series. Excel calculates it when it draws the chart.
 *
 * <pre>{@code
 * series.trend(Trend.LINEAR.forecast(0, 30).line(Line.DEFAULT.dash(Dash.DASH)))
 * }</pre>
 */
public final class Trend {
    /** A straight line. */
    public static final Trend LINEAR = new Trend(TrendSpec.of(TrendSpec.Kind.LINEAR, 0));

    /** An exponential curve, for values above zero. */
    public static final Trend EXPONENTIAL = new Trend(TrendSpec.of(TrendSpec.Kind.EXPONENTIAL, 0));

    /** A logarithmic curve. */
    public static final Trend LOGARITHMIC = new Trend(TrendSpec.of(TrendSpec.Kind.LOGARITHMIC, 0));

    /** A power curve, for values above zero. */
    public static final Trend POWER = new Trend(TrendSpec.of(TrendSpec.Kind.POWER, 0));

    final TrendSpec spec;

    private Trend(TrendSpec spec) {
        this.spec = spec;
    }

    /**
     * Returns a polynomial of the order 2 to 6.
     *
     * @throws IllegalArgumentException if it is outside that range
     */
    public static Trend polynomial(int order) {
        return new Trend(TrendSpec.of(TrendSpec.Kind.POLYNOMIAL, Checks.within("The polynomial's order", order, 2, 6)));
    }

    /**
     * Returns the average of the last 2 to 255 points.
     *
     * @throws IllegalArgumentException if it is outside that range
     */
    public static Trend movingAverage(int points) {
        return new Trend(
                TrendSpec.of(TrendSpec.Kind.MOVING_AVERAGE, Checks.within("The number of points", points, 2, 255)));
    }

    /**
     * Sets the name in the legend.
     *
     * @throws IllegalArgumentException if it has over 255 characters
     */
    public Trend name(String name) {
        return new Trend(spec.withName(Checks.atMost("The trend's name", name, 255)));
    }

    /**
     * Extends the line this far before the first point and after the last, in the units of the category axis.
     *
     * @throws IllegalArgumentException if one is negative
     * @throws IllegalStateException for a moving average
     */
    public Trend forecast(double backward, double forward) {
        return new Trend(spec.withBackward(Checks.within("The forecast backward", backward, 0, Integer.MAX_VALUE))
                .withForward(Checks.within("The forecast forward", forward, 0, Integer.MAX_VALUE)));
    }

    /**
     * Makes the line cross the value axis here.
     *
     * @throws IllegalStateException unless it is linear, polynomial or exponential
     */
    public Trend intercept(double value) {
        return new Trend(spec.withIntercept(Checks.finite("The intercept", value)));
    }

    /**
     * Shows the line's equation.
     *
     * @throws IllegalStateException for a moving average
     */
    public Trend equation() {
        return new Trend(spec.withEquation(true));
    }

    /**
     * Shows how well the line fits, as R².
     *
     * @throws IllegalStateException for a moving average
     */
    public Trend rSquared() {
        return new Trend(spec.withRSquared(true));
    }

    /** Gives the equation and R² the number format, font, fill and line of this label. */
    public Trend label(Labels look) {
        return new Trend(spec.withLabel(look.spec));
    }

    /** Sets the line. By default it has the series' colour. */
    public Trend line(Line line) {
        return new Trend(spec.withLine(line.spec));
    }
}
