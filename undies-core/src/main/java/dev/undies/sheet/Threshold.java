package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.rule.ThresholdSpec;

/**
 * A point on the span of a colour scale, a data bar or an icon set.
 *
 * <pre>{@code
 * ConditionalFormat.colorScale("#FFFFFF", "#2B56C5").thresholds(Threshold.number(0), Threshold.percentile(90))
 * }</pre>
 */
public final class Threshold {
    /** The range's smallest value, as the start of a scale or a bar. */
    public static final Threshold LOWEST = new Threshold(ThresholdSpec.LOWEST);

    /** The range's largest value, as the end of a scale or a bar. */
    public static final Threshold HIGHEST = new Threshold(ThresholdSpec.HIGHEST);

    final ThresholdSpec spec;

    private Threshold(ThresholdSpec spec) {
        this.spec = spec;
    }

    /**
     * Returns a fixed number.
     *
     * @throws IllegalArgumentException unless it is finite
     */
    public static Threshold number(double value) {
        return new Threshold(new ThresholdSpec(ThresholdSpec.Kind.NUMBER, Checks.finite("A threshold", value)));
    }

    /**
     * Returns a share of the way from the smallest value to the largest.
     *
     * @throws IllegalArgumentException outside 0 to 100
     */
    public static Threshold percent(double percent) {
        return new Threshold(
                new ThresholdSpec(ThresholdSpec.Kind.PERCENT, Checks.within("The percentage", percent, 0, 100)));
    }

    /**
     * Returns the value below which this share of the cells lie.
     *
     * @throws IllegalArgumentException outside 0 to 100
     */
    public static Threshold percentile(double percent) {
        return new Threshold(
                new ThresholdSpec(ThresholdSpec.Kind.PERCENTILE, Checks.within("The percentile", percent, 0, 100)));
    }

    /** Returns what a formula gives. Its references must be fixed, as {@code $B$1} is. */
    public static Threshold formula(String formula) {
        return new Threshold(
                new ThresholdSpec(ThresholdSpec.Kind.FORMULA, null, requireNonNull(formula, "formula"), false));
    }

    /** Starts an icon above this point, and not at it. */
    public Threshold exclusive() {
        return new Threshold(new ThresholdSpec(spec.kind(), spec.value(), spec.formula(), true));
    }
}
