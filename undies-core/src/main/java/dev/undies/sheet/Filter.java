package dev.undies.sheet;

import dev.undies.data.Converters;
import dev.undies.data.internal.PlainValues;
import dev.undies.data.internal.format.Serials;
import dev.undies.markup.Markup;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.rule.ConditionSpec.Comparison;
import dev.undies.sheet.internal.rule.FilterSpec;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A sheet's filter: {@code Filter.on("A1:D1").values("B", "East", "West")}. Columns are named by their letters. Excel
 * shows the conditions but does not apply them on opening, so hide the rows that fail with {@link Row#hidden()}. Set one with
 * conditions before the first row, since XLSX says ahead of the rows that the sheet is filtered.
 *
 * <pre>{@code
 * sheet.filter(Filter.on("A1:B1").values("A", "East", "West"));
 * }</pre>
 */
public final class Filter {
    private static final PlainValues PLAIN = new PlainValues(Converters.NONE, ZoneOffset.UTC, Markup.class::isInstance);

    final FilterSpec spec;

    private Filter(FilterSpec spec) {
        this.spec = spec;
    }

    /**
     * Filters a range whose first row is the header. A range of one row reaches down to the sheet's last row.
     *
     * @throws IllegalArgumentException if the text is no range
     */
    public static Filter on(String range) {
        return new Filter(new FilterSpec(Area.parse(range), Map.of()));
    }

    /**
     * Lets through cells that show one of these texts; "" stands for blank cells. XMLSS holds two.
     *
     * @throws IllegalArgumentException if there are no values, or more than Excel lists
     */
    public Filter values(String column, String... values) {
        Checks.within("The number of values to filter by", values.length, 1, 10_000);
        return with(column, new FilterSpec.Values(List.of(values)));
    }

    /** Lets through cells that meet the condition. To it, "" is a blank cell. */
    public Filter where(String column, Condition condition) {
        List<Object> operands = condition.spec.operands();
        return switch (condition.spec.comparison()) {
            case BETWEEN -> both(column, Condition.atLeast(operands.get(0)), Condition.atMost(operands.get(1)));
            case NOT_BETWEEN ->
                either(column, Condition.lessThan(operands.get(0)), Condition.greaterThan(operands.get(1)));
            default ->
                test(condition).equals(new FilterSpec.Test(Comparison.EQUAL, ""))
                        ? values(column, "")
                        : with(column, new FilterSpec.Tests(List.of(test(condition)), false));
        };
    }

    /** Lets through cells that meet both conditions. */
    public Filter both(String column, Condition first, Condition second) {
        return with(column, new FilterSpec.Tests(List.of(test(first), test(second)), true));
    }

    /** Lets through cells that meet one of the conditions. */
    public Filter either(String column, Condition first, Condition second) {
        return with(column, new FilterSpec.Tests(List.of(test(first), test(second)), false));
    }

    /** Lets through the largest values, up to 500 of them. */
    public Filter top(String column, int count) {
        return rank(column, true, false, count);
    }

    /** Lets through the smallest values, up to 500 of them. */
    public Filter bottom(String column, int count) {
        return rank(column, false, false, count);
    }

    /** Lets through this share of the values, the largest first. */
    public Filter topPercent(String column, int percent) {
        return rank(column, true, true, percent);
    }

    /** Lets through this share of the values, the smallest first. */
    public Filter bottomPercent(String column, int percent) {
        return rank(column, false, true, percent);
    }

    private Filter rank(String column, boolean top, boolean percent, int count) {
        return with(
                column,
                new FilterSpec.Rank(top, percent, Checks.within("The filter's count", count, 1, percent ? 100 : 500)));
    }

    private static FilterSpec.Test test(Condition condition) {
        Comparison comparison = condition.spec.comparison();
        Object operand = PLAIN.of(condition.spec.operands().get(0));
        if (condition.spec.operands().size() > 1 || operand instanceof Cell) {
            throw new IllegalArgumentException(
                    "A filter holds two comparisons with plain values in a column. Pass between(…) to where(…), and no formula.");
        }
        double number = Serials.numberOf(operand);
        return new FilterSpec.Test(
                comparison,
                Double.isFinite(number)
                        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                        : Checks.atMost("The filter's text", Objects.toString(operand, ""), 255));
    }

    private Filter with(String column, FilterSpec.Criterion criterion) {
        Area letters = Area.parseColumns(column);
        if (letters.left() != letters.right()
                || letters.left() < spec.area().left()
                || letters.left() > spec.area().right()) {
            throw new IllegalArgumentException(column + " is not one column of the filter's range "
                    + spec.area().a1() + ".");
        }
        Map<Integer, FilterSpec.Criterion> criteria = new TreeMap<>(spec.criteria());
        criteria.put(letters.left(), criterion);
        return new Filter(new FilterSpec(spec.area(), Collections.unmodifiableMap(criteria)));
    }
}
