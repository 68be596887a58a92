package dev.undies.sheet.xlsx.internal.worksheet;

import dev.undies.sheet.internal.rule.FilterSpec;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import org.jspecify.annotations.Nullable;

/** A sheet's filter. */
final class FilterXml {
    private final PartXml x;

    FilterXml(PartXml x) {
        this.x = x;
    }

    void write(@Nullable FilterSpec filter) {
        if (filter != null) {
            x.element("autoFilter")
                    .attr("ref", filter.area().a1())
                    .with(() -> filter.criteria()
                            .forEach((column, criterion) -> x.element("filterColumn")
                                    .attr("colId", column - filter.area().left())
                                    .with(() -> writeCriterion(criterion))));
        }
    }

    private void writeCriterion(FilterSpec.Criterion criterion) {
        if (criterion instanceof FilterSpec.Values values) {
            x.element("filters")
                    .onIf("blank", values.values().contains(""))
                    .with(() -> values.values().stream()
                            .filter(value -> !value.isEmpty())
                            .forEach(value -> x.val("filter", value)));
        } else if (criterion instanceof FilterSpec.Tests tests) {
            x.element("customFilters")
                    .onIf("and", tests.both())
                    .with(() -> tests.tests()
                            .forEach(test -> x.element("customFilter")
                                    .attr("operator", SheetWords.of(test.comparison()))
                                    .attr("val", test.storedOperand())));
        } else if (criterion instanceof FilterSpec.Rank rank) {
            x.element("top10")
                    .offIf("top", !rank.top())
                    .onIf("percent", rank.percent())
                    .attr("val", rank.count());
        }
    }
}
