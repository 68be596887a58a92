package dev.undies.sheet.xlsx.internal.worksheet;

import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.rule.ConditionalSpec;
import dev.undies.sheet.internal.rule.DataBar;
import dev.undies.sheet.internal.rule.FormatRule;
import dev.undies.sheet.internal.rule.Icons;
import dev.undies.sheet.internal.rule.Placed;
import dev.undies.sheet.internal.rule.Threshold;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.style.StylesPart;

/** One {@code conditionalFormatting} element. */
final class ConditionalFormatXml {
    private final PartXml x;
    private final StylesPart styles;
    private final int priority;

    ConditionalFormatXml(PartXml x, StylesPart styles, int priority) {
        this.priority = priority;
        this.x = x;
        this.styles = styles;
    }

    void write(Placed<ConditionalSpec> format) {
        x.element("conditionalFormatting").attr("sqref", format.area().a1()).with(() -> writeRule(format));
    }

    private void writeRule(Placed<ConditionalSpec> format) {
        FormatRule rule = format.spec().rule();
        PartXml.Tag element = x.element("cfRule")
                .attr("type", typeOf(rule))
                .attr(
                        "dxfId",
                        rule instanceof FormatRule.Graphic
                                ? null
                                : styles.differential(format.spec().style(), false))
                .attr("priority", priority)
                .onIf("stopIfTrue", format.spec().stopIfTrue());
        if (rule instanceof FormatRule.Graphic graphic) {
            element.with(() -> writeGraphic(graphic));
        } else if (rule instanceof FormatRule.Rank rank) {
            element.onIf("percent", rank.percent())
                    .onIf("bottom", rank.smallest())
                    .attr("rank", rank.count());
        } else if (rule instanceof FormatRule.Average average) {
            element.offIf("aboveAverage", average.below());
        } else if (rule != FormatRule.Content.DUPLICATES && rule != FormatRule.Content.UNIQUE) {
            if (rule instanceof FormatRule.Compares compares) {
                element.attr("operator", SheetWords.of(compares.condition().comparison()));
            } else if (rule instanceof FormatRule.Text text) {
                element.attr("operator", text.test() == FormatRule.TextTest.LACKS ? "notContains" : typeOf(rule))
                        .attr("text", text.text());
            } else if (rule instanceof FormatRule.Period dates) {
                element.attr("timePeriod", SheetWords.of(dates.period()));
            }
            element.with(() ->
                    format.formulas().forEach(formula -> x.element("formula", format.a1(formula.forXlsx(null)))));
        }
    }

    private static String typeOf(FormatRule rule) {
        if (rule instanceof FormatRule.Text text) {
            return SheetWords.of(text.test());
        } else if (rule instanceof FormatRule.Content content) {
            return SheetWords.of(content);
        } else if (rule instanceof FormatRule.Graphic) {
            return rule instanceof Icons ? "iconSet" : rule instanceof DataBar ? "dataBar" : "colorScale";
        } else if (rule instanceof FormatRule.Compares) {
            return "cellIs";
        } else if (rule instanceof FormatRule.Period) {
            return "timePeriod";
        } else if (rule instanceof FormatRule.Rank) {
            return "top10";
        }
        return rule instanceof FormatRule.Average ? "aboveAverage" : "expression";
    }

    private void writeGraphic(FormatRule.Graphic graphic) {
        PartXml.Tag element = x.element(typeOf(graphic));
        if (graphic instanceof Icons icons) {
            element.attr("iconSet", SheetWords.of(icons.set()))
                    .offIf("showValue", icons.hideValues())
                    .onIf("reverse", icons.reversed())
                    .push();
            writeThreshold(new Threshold(Threshold.Kind.PERCENT, 0.0));
        } else {
            element.offIf("showValue", (graphic instanceof DataBar bar && bar.hideValues()))
                    .push();
        }
        graphic.thresholds().forEach(this::writeThreshold);
        if (graphic instanceof FormatRule.ColorScale scale) {
            scale.colors().forEach(color -> x.color("color", color));
        } else if (graphic instanceof DataBar bar) {
            x.color("color", bar.color());
        }
        x.pop();
    }

    private void writeThreshold(Threshold threshold) {
        x.element("cfvo")
                .attr("type", SheetWords.of(threshold.kind()))
                .attr("val", AttributeValues.compact(threshold.value()));
    }
}
