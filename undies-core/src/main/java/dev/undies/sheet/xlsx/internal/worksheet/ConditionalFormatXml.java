package dev.undies.sheet.xlsx.internal.worksheet;

import dev.undies.markup.Element;
import dev.undies.markup.Xml;
import dev.undies.sheet.choice.IconSet;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.rule.Rule;
import dev.undies.sheet.internal.rule.RuleKeys;
import dev.undies.sheet.internal.rule.RuleKeys.Kind;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.style.StylesPart;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One {@code conditionalFormatting} element. */
final class ConditionalFormatXml {
    private final Xml x;
    private final StylesPart styles;
    private final int priority;

    ConditionalFormatXml(Xml x, StylesPart styles, int priority) {
        this.priority = priority;
        this.x = x;
        this.styles = styles;
    }

    void write(Rule rule) {
        x.element("conditionalFormatting").attr("sqref", rule.area().a1()).with(() -> writeRule(rule));
    }

    private void writeRule(Rule rule) {
        Settings settings = rule.settings();
        Kind kind = settings.get(RuleKeys.KIND);
        Element element = x.element("cfRule")
                .attr("type", typeOf(kind))
                .attr("dxfId", kind.isGraphic() ? null : styles.differential(settings.get(RuleKeys.STYLE), false))
                .attr("priority", priority)
                .attr("stopIfTrue", AttributeValues.ifSet(settings.is(RuleKeys.STOP_IF_TRUE)));
        switch (kind) {
            case CELL ->
                element.attr(
                                "operator",
                                AttributeValues.lowerCamel(
                                        settings.get(RuleKeys.CONDITION).comparison()))
                        .with(() -> writeFormulas(rule));
            case CONTAINS_TEXT, NOT_CONTAINS_TEXT, BEGINS_WITH, ENDS_WITH ->
                element.attr("operator", kind == Kind.NOT_CONTAINS_TEXT ? "notContains" : typeOf(kind))
                        .attr("text", Ooxml.text(settings.get(RuleKeys.TEXT)))
                        .with(() -> writeFormulas(rule));
            case PERIOD ->
                element.attr("timePeriod", AttributeValues.lowerCamel(settings.get(RuleKeys.PERIOD)))
                        .with(() -> writeFormulas(rule));
            case RANK ->
                element.attr("percent", AttributeValues.ifSet(settings.is(RuleKeys.PERCENT)))
                        .attr("bottom", AttributeValues.ifSet(settings.is(RuleKeys.LOW_END)))
                        .attr("rank", settings.get(RuleKeys.COUNT));
            case AVERAGE -> element.attr("aboveAverage", AttributeValues.unlessSet(!settings.is(RuleKeys.LOW_END)));
            case DUPLICATE_VALUES, UNIQUE_VALUES -> {}
            case COLOR_SCALE, DATA_BAR -> element.with(() -> writeColored(kind, settings));
            case ICON_SET -> element.with(() -> writeIcons(settings));
            default -> element.with(() -> writeFormulas(rule));
        }
    }

    private static String typeOf(Kind kind) {
        return switch (kind) {
            case CELL -> "cellIs";
            case FORMULA -> "expression";
            case PERIOD -> "timePeriod";
            case RANK -> "top10";
            case AVERAGE -> "aboveAverage";
            default -> AttributeValues.lowerCamel(kind);
        };
    }

    private void writeFormulas(Rule rule) {
        rule.formulas().forEach(formula -> x.element("formula", Ooxml.text(rule.a1(formula.forXlsx(null)))));
    }

    private void writeColored(Kind kind, Settings settings) {
        List<String> colors = settings.get(RuleKeys.COLORS);
        x.element(typeOf(kind))
                .attr("showValue", AttributeValues.unlessSet(!settings.is(RuleKeys.HIDE_VALUES)))
                .with(() -> {
                    if (settings.has(RuleKeys.THRESHOLDS)) {
                        settings.get(RuleKeys.THRESHOLDS)
                                .forEach(number -> threshold("num", AttributeValues.compact(number)));
                    } else {
                        threshold("min", null);
                        if (colors.size() == 3) {
                            threshold("percentile", 50);
                        }
                        threshold("max", null);
                    }
                    colors.forEach(color -> Ooxml.color(x, "color", color));
                });
    }

    private void writeIcons(Settings settings) {
        IconSet icons = settings.get(RuleKeys.ICONS);
        int count = RuleKeys.iconCount(icons);
        String name = switch (icons) {
            case TRAFFIC_LIGHTS_3 -> "3TrafficLights1";
            case TRAFFIC_LIGHTS_RIMMED_3 -> "3TrafficLights2";
            case SYMBOLS_CIRCLED_3 -> "3Symbols";
            case SYMBOLS_3 -> "3Symbols2";
            default -> count + AttributeValues.upperCamel(icons).replaceAll("\\d", "");
        };
        x.element("iconSet")
                .attr("iconSet", name)
                .attr("showValue", AttributeValues.unlessSet(!settings.is(RuleKeys.HIDE_VALUES)))
                .attr("reverse", AttributeValues.ifSet(settings.is(RuleKeys.REVERSED)))
                .with(() -> {
                    threshold("percent", 0);
                    if (settings.has(RuleKeys.THRESHOLDS)) {
                        settings.get(RuleKeys.THRESHOLDS)
                                .forEach(number -> threshold("num", AttributeValues.compact(number)));
                    } else {
                        IntStream.range(1, count).forEach(i -> threshold("percent", Math.round(100.0 * i / count)));
                    }
                });
    }

    private void threshold(String type, @Nullable Object value) {
        x.element("cfvo").attr("type", type).attr("val", value);
    }
}
