package dev.undies.sheet.xlsx.internal.worksheet;

import dev.undies.markup.Element;
import dev.undies.markup.Xml;
import dev.undies.sheet.choice.ErrorCheck;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.rule.ConditionSpec;
import dev.undies.sheet.internal.rule.FilterSpec;
import dev.undies.sheet.internal.rule.Rule;
import dev.undies.sheet.internal.rule.ValidationKeys;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sheet's filter, validations and ignored errors. */
final class SheetRules {
    private final Xml x;

    SheetRules(Xml x) {
        this.x = x;
    }

    void writeFilter(@Nullable FilterSpec filter) {
        if (filter != null) {
            x.element("autoFilter")
                    .attr("ref", filter.area().a1())
                    .with(() -> filter.criteria()
                            .forEach((column, criterion) -> x.element("filterColumn")
                                    .attr("colId", column - filter.area().left())
                                    .with(() -> writeCriterion(criterion))));
        }
    }

    void writeIgnoredErrors(Area area, Set<ErrorCheck> checks) {
        Element element = x.element("ignoredError").attr("sqref", area.a1());
        for (ErrorCheck check : EnumSet.copyOf(checks)) {
            element.attr(
                    switch (check) {
                        case EVALUATION_ERROR -> "evalError";
                        case INCONSISTENT_FORMULA -> "formula";
                        case FORMULA_OMITS_CELLS -> "formulaRange";
                        default -> AttributeValues.lowerCamel(check);
                    },
                    1);
        }
    }

    private void writeCriterion(FilterSpec.Criterion criterion) {
        if (criterion instanceof FilterSpec.Values values) {
            x.element("filters")
                    .attr("blank", AttributeValues.ifSet(values.values().contains("")))
                    .with(() -> values.values().stream()
                            .filter(value -> !value.isEmpty())
                            .forEach(value -> Ooxml.val(x, "filter", Ooxml.text(value))));
        } else if (criterion instanceof FilterSpec.Tests tests) {
            x.element("customFilters")
                    .attr("and", AttributeValues.ifSet(tests.both()))
                    .with(() -> tests.tests()
                            .forEach(test -> x.element("customFilter")
                                    .attr("operator", AttributeValues.lowerCamel(test.comparison()))
                                    .attr("val", Ooxml.text(test.storedOperand()))));
        } else if (criterion instanceof FilterSpec.Rank rank) {
            x.element("top10")
                    .attr("top", AttributeValues.unlessSet(rank.top()))
                    .attr("percent", AttributeValues.ifSet(rank.percent()))
                    .attr("val", rank.count());
        }
    }

    void writeValidation(Rule rule) {
        Settings settings = rule.settings();
        ConditionSpec condition = settings.find(ValidationKeys.CONDITION);
        x.element("dataValidation")
                .attr("type", AttributeValues.lowerCamel(settings.get(ValidationKeys.KIND)))
                .attr("errorStyle", AttributeValues.lowerCamel(settings.get(ValidationKeys.ALERT)))
                .attr("operator", condition == null ? null : AttributeValues.lowerCamel(condition.comparison()))
                .attr("allowBlank", AttributeValues.ifSet(!settings.is(ValidationKeys.REJECT_BLANK)))
                // The format's name for it says the opposite of what it does.
                .attr("showDropDown", AttributeValues.ifSet(settings.is(ValidationKeys.HIDE_DROP_DOWN)))
                .attr("showInputMessage", 1)
                .attr("showErrorMessage", 1)
                .attr("errorTitle", Ooxml.text(settings.find(ValidationKeys.ERROR_TITLE)))
                .attr("error", Ooxml.text(settings.find(ValidationKeys.ERROR)))
                .attr("promptTitle", Ooxml.text(settings.find(ValidationKeys.PROMPT_TITLE)))
                .attr("prompt", Ooxml.text(settings.find(ValidationKeys.PROMPT)))
                .attr("sqref", rule.area().a1())
                .with(() -> IntStream.range(0, rule.formulas().size())
                        .forEach(i -> x.element(
                                "formula" + (i + 1),
                                Ooxml.text(rule.a1(rule.formulas().get(i).forXlsx(null))))));
    }
}
