package dev.undies.sheet.xmlss;

import dev.undies.markup.Xml;
import dev.undies.sheet.choice.BorderLine;
import dev.undies.sheet.choice.Edge;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.backend.SheetState;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.rule.ConditionSpec;
import dev.undies.sheet.internal.rule.ConditionSpec.Comparison;
import dev.undies.sheet.internal.rule.FilterSpec;
import dev.undies.sheet.internal.rule.Rule;
import dev.undies.sheet.internal.rule.RuleKeys;
import dev.undies.sheet.internal.rule.ValidationKeys;
import dev.undies.sheet.internal.style.StyleKeys;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A sheet's validations, filter and conditional formats. */
final class Rules {

    private final Xml x;
    private final SheetState sheet;
    private final Reporter reporter;

    Rules(Xml x, SheetState sheet, Reporter reporter) {
        this.x = x;
        this.sheet = sheet;
        this.reporter = reporter;
    }

    void write() {
        sheet.validations.forEach(rule ->
                x.element("DataValidation").attr("xmlns", Document.EXCEL).with(() -> writeValidation(rule)));
        FilterSpec filter = sheet.onlyFilter(reporter);
        if (filter != null) {
            x.element("AutoFilter")
                    .attr("xmlns", Document.EXCEL)
                    .attr("x:Range", filter.area().r1c1())
                    .with(() -> filter.criteria()
                            .forEach((column, criterion) ->
                                    writeCriterion(column - filter.area().left() + 1, criterion)));
        }
        sheet.conditionalFormatsByArea(reporter)
                .forEach((area, rules) -> x.element("ConditionalFormatting")
                        .attr("xmlns", Document.EXCEL)
                        .with(() -> {
                            x.element("Range", area.r1c1());
                            rules.forEach(rule -> x.element("Condition", () -> writeCondition(rule)));
                        }));
    }

    private void writeValidation(Rule rule) {
        Settings settings = rule.settings();
        ValidationKeys.Kind kind = settings.get(ValidationKeys.KIND);
        x.element("Range", rule.area().r1c1());
        if (kind != ValidationKeys.Kind.NONE) {
            x.element("Type", AttributeValues.upperCamel(kind));
        }
        if (settings.has(ValidationKeys.ITEMS)) {
            x.element("CellRangeList");
        }
        if (settings.has(ValidationKeys.CONDITION)) {
            x.element(
                    "Qualifier",
                    qualifier(settings.get(ValidationKeys.CONDITION).comparison()));
        }
        if (settings.is(ValidationKeys.REJECT_BLANK)) {
            x.element("UseBlank");
        }
        if (rule.formulas().size() == 2) {
            text("Min", rule.formulas().get(0).r1c1());
            text("Max", rule.formulas().get(1).r1c1());
        } else if (rule.formulas().size() == 1) {
            text("Value", rule.formulas().get(0).r1c1());
            if (settings.is(ValidationKeys.HIDE_DROP_DOWN)) {
                x.element("ComboHide");
            }
        }
        text("InputTitle", settings.find(ValidationKeys.PROMPT_TITLE));
        text("InputMessage", settings.find(ValidationKeys.PROMPT));
        text(
                "ErrorStyle",
                switch (settings.get(ValidationKeys.ALERT)) {
                    case STOP -> null;
                    case WARNING -> "Warn";
                    case INFORMATION -> "Info";
                });
        text("ErrorMessage", settings.find(ValidationKeys.ERROR));
        text("ErrorTitle", settings.find(ValidationKeys.ERROR_TITLE));
    }

    private void writeCriterion(int index, FilterSpec.Criterion criterion) {
        if (criterion instanceof FilterSpec.Rank rank) {
            x.element("AutoFilterColumn")
                    .attr("x:Index", index)
                    .attr("x:Type", rank.top() ? "Top" : "Bottom", rank.percent() ? "Percent" : "")
                    .attr("x:Value", rank.count());
            return;
        }
        FilterSpec.Tests tests = criterion instanceof FilterSpec.Values values
                ? new FilterSpec.Tests(
                        values.values().stream()
                                .map(value -> new FilterSpec.Test(Comparison.EQUAL, value.replaceAll("[~*?]", "~$0")))
                                .toList(),
                        false)
                : (FilterSpec.Tests) criterion;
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
            default -> AttributeValues.upperCamel(test.comparison());
        };
        x.element("AutoFilterCondition")
                .attr("x:Operator", operator)
                .attr("x:Value", reporter.forXml(test.storedOperand()));
    }

    private void writeCondition(Rule rule) {
        ConditionSpec condition = rule.settings().find(RuleKeys.CONDITION);
        if (condition != null) {
            x.element("Qualifier", qualifier(condition.comparison()));
        }
        for (int i = 0; i < rule.formulas().size(); i++) {
            text("Value" + (i + 1), rule.formulas().get(i).r1c1());
        }
        x.element("Format").attr("Style", css(rule.settings().get(RuleKeys.STYLE)));
    }

    private String css(Settings style) {
        StringJoiner css = new StringJoiner(";");
        BiConsumer<Boolean, String> add = (wanted, declaration) -> {
            if (wanted) {
                css.add(declaration);
            }
        };
        add.accept(style.has(StyleKeys.COLOR), "color:#" + style.find(StyleKeys.COLOR));
        add.accept(style.has(StyleKeys.BOLD), "font-weight:" + (style.is(StyleKeys.BOLD) ? 700 : 400));
        add.accept(style.has(StyleKeys.ITALIC), "font-style:" + (style.is(StyleKeys.ITALIC) ? "italic" : "normal"));
        add.accept(
                style.has(StyleKeys.UNDERLINE),
                "text-underline-style:"
                        + switch (style.get(StyleKeys.UNDERLINE)) {
                            case NONE -> "none";
                            case SINGLE, SINGLE_ACCOUNTING -> "single";
                            case DOUBLE, DOUBLE_ACCOUNTING -> "double";
                        });
        add.accept(style.is(StyleKeys.STRIKE), "text-line-through:single");
        add.accept(style.has(StyleKeys.FILL), "background:#" + style.find(StyleKeys.FILL));
        for (Edge edge : List.of(Edge.LEFT, Edge.RIGHT, Edge.TOP, Edge.BOTTOM)) {
            StyleKeys.Border border = StyleKeys.borderAt(style, edge);
            if (border != null) {
                if (border.line() != BorderLine.THIN) {
                    reporter.leftOut("Kinds of border line in conditional formats");
                }
                css.add("border-" + AttributeValues.lowerCamel(edge) + ":.5pt solid "
                        + Objects.requireNonNullElse(Styles.color(border.color()), "windowtext"));
            }
        }
        if (style.hasAny(List.of(StyleKeys.FORMAT, StyleKeys.PATTERN_COLOR, StyleKeys.OUTLINE, StyleKeys.SHADOW))
                || StyleKeys.hasFontDetails(style)) {
            reporter.leftOut(
                    "Number formats, patterns, font outlines, shadows and accounting underlines in conditional formats");
        }
        return css.toString();
    }

    private static String qualifier(Comparison comparison) {
        return AttributeValues.upperCamel(comparison).replace("Than", "");
    }

    private void text(String element, @Nullable String text) {
        if (text != null) {
            x.element(element, reporter.forXml(text));
        }
    }
}
