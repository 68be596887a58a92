package dev.undies.sheet.xmlss;

import dev.undies.markup.Xml;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.rule.ConditionSpec.Comparison;
import dev.undies.sheet.internal.rule.FilterSpec;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A sheet's filter. */
final class FilterXml {
    private final Xml x;
    private final Reporter reporter;

    FilterXml(Xml x, Reporter reporter) {
        this.x = x;
        this.reporter = reporter;
    }

    void write(@Nullable FilterSpec filter) {
        if (filter != null) {
            x.element("AutoFilter")
                    .attr("xmlns", Document.EXCEL)
                    .attr("x:Range", filter.area().r1c1())
                    .with(() -> filter.criteria()
                            .forEach((column, criterion) ->
                                    writeCriterion(column - filter.area().left() + 1, criterion)));
        }
    }

    private void writeCriterion(int index, FilterSpec.Criterion criterion) {
        if (criterion instanceof FilterSpec.Rank rank) {
            x.element("AutoFilterColumn")
                    .attr("x:Index", index)
                    .attr("x:Type", rank.top() ? "Top" : "Bottom", rank.percent() ? "Percent" : "")
                    .attr("x:Value", rank.count());
            return;
        }
        FilterSpec.Tests tests = FilterSpec.asTests(criterion);
        FilterSpec.Test first = tests.tests().get(0);
        if (tests.tests().size() == 1
                && first.operand().isEmpty()
                && Set.of(Comparison.EQUAL, Comparison.NOT_EQUAL).contains(first.comparison())) {
            x.element("AutoFilterColumn")
                    .attr("x:Index", index)
                    .attr("x:Type", first.comparison() == Comparison.EQUAL ? "Blanks" : "NonBlanks");
            return;
        }
        if (tests.tests().size() > 2) {
            reporter.leftOut("Filter conditions with more than two values");
            return;
        }
        x.element("AutoFilterColumn")
                .attr("x:Index", index)
                .attr("x:Type", "Custom")
                .with(() -> {
                    if (tests.tests().size() == 1) {
                        writeTest(tests.tests().get(0));
                    } else {
                        x.element(
                                tests.both() ? "AutoFilterAnd" : "AutoFilterOr",
                                () -> tests.tests().forEach(this::writeTest));
                    }
                });
    }

    private void writeTest(FilterSpec.Test test) {
        String operator = switch (test.comparison()) {
            case EQUAL -> "Equals";
            case NOT_EQUAL -> "DoesNotEqual";
            case GREATER_THAN -> "GreaterThan";
            case LESS_THAN -> "LessThan";
            case GREATER_THAN_OR_EQUAL -> "GreaterThanOrEqual";
            case LESS_THAN_OR_EQUAL -> "LessThanOrEqual";
            case BETWEEN, NOT_BETWEEN -> throw new IllegalStateException("A filter holds a span as two tests");
        };
        x.element("AutoFilterCondition")
                .attr("x:Operator", operator)
                .attr("x:Value", reporter.forXml(test.storedOperand()));
    }
}
