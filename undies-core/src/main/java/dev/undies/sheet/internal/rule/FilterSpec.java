package dev.undies.sheet.internal.rule;

import dev.undies.sheet.internal.formula.Area;
import java.util.List;
import java.util.Map;

/** A sheet's filter, and what it lets through in some columns, by column number. */
public record FilterSpec(Area area, Map<Integer, Criterion> criteria) {
    public sealed interface Criterion {}

    /** One of these texts; "" is a blank cell. */
    public record Values(List<String> values) implements Criterion {}

    public record Test(ConditionSpec.Comparison comparison, String operand) {
        /** Excel stores "blank" as a space here. */
        public String storedOperand() {
            return operand.isEmpty() ? " " : operand;
        }
    }

    /** One test, or two of which both or either must hold. */
    public record Tests(List<Test> tests, boolean both) implements Criterion {}

    public record Rank(boolean top, boolean percent, int count) implements Criterion {}

    /** For the formats of Excel 2003 and before, which have no lists of values. There may be more tests than they hold. */
    public static Tests asTests(Criterion criterion) {
        return criterion instanceof Values listed
                ? new Tests(
                        listed.values.stream()
                                .map(value ->
                                        new Test(ConditionSpec.Comparison.EQUAL, value.replaceAll("[~*?]", "~$0")))
                                .toList(),
                        false)
                : (Tests) criterion;
    }
}
