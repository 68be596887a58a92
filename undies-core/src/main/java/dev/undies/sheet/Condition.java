package dev.undies.sheet;

import dev.undies.sheet.internal.rule.ConditionSpec;
import dev.undies.sheet.internal.rule.ConditionSpec.Comparison;
import java.util.List;

/**
 * A comparison, for a conditional format, a validation or a filter. An operand is a value as in a cell; text is never a
 * formula. Except in a filter, {@code Cell.formula("$B$1")} compares with a formula.
 *
 * <pre>{@code
 * Validation.wholeNumber(Condition.between(1, 10))
 * }</pre>
 */
public final class Condition {
    final ConditionSpec spec;

    private Condition(Comparison comparison, Object... operands) {
        spec = new ConditionSpec(comparison, List.of(operands));
    }

    /** Holds from {@code low} to {@code high}, both included. */
    public static Condition between(Object low, Object high) {
        return new Condition(Comparison.BETWEEN, low, high);
    }

    /** Holds below {@code low} and above {@code high}. */
    public static Condition notBetween(Object low, Object high) {
        return new Condition(Comparison.NOT_BETWEEN, low, high);
    }

    /** Holds for this value. In a filter, {@code *} and {@code ?} are wildcards. */
    public static Condition equalTo(Object value) {
        return new Condition(Comparison.EQUAL, value);
    }

    /** Holds for every other value. */
    public static Condition notEqualTo(Object value) {
        return new Condition(Comparison.NOT_EQUAL, value);
    }

    /** Holds above this value. */
    public static Condition greaterThan(Object value) {
        return new Condition(Comparison.GREATER_THAN, value);
    }

    /** Holds below this value. */
    public static Condition lessThan(Object value) {
        return new Condition(Comparison.LESS_THAN, value);
    }

    /** Holds for this value and above. */
    public static Condition atLeast(Object value) {
        return new Condition(Comparison.GREATER_THAN_OR_EQUAL, value);
    }

    /** Holds for this value and below. */
    public static Condition atMost(Object value) {
        return new Condition(Comparison.LESS_THAN_OR_EQUAL, value);
    }
}
