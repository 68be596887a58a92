package dev.undies.sheet.xlsx.internal.worksheet;

import static java.util.Objects.requireNonNullElse;

import dev.undies.sheet.choice.BarAxis;
import dev.undies.sheet.choice.ReadingOrder;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.rule.ConditionalSpec;
import dev.undies.sheet.internal.rule.DataBar;
import dev.undies.sheet.internal.rule.FormatRule;
import dev.undies.sheet.internal.rule.Icons;
import dev.undies.sheet.internal.rule.Placed;
import dev.undies.sheet.internal.rule.ThresholdSpec;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.opc.SpooledElements;
import dev.undies.sheet.xlsx.internal.style.StylesPart;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** One {@code conditionalFormatting} element. */
final class ConditionalFormatXml {
    private final PartXml x;
    private final StylesPart styles;
    private final int priority;
    private final SpooledElements newerBars;

    /** Ties a bar to what the extension of Excel 2010 says about it. */
    private final String id;

    ConditionalFormatXml(PartXml x, StylesPart styles, int priority, SpooledElements newerBars, String id) {
        this.newerBars = newerBars;
        this.id = id;
        this.priority = priority;
        this.x = x;
        this.styles = styles;
    }

    void write(Placed<ConditionalSpec> format) {
        x.element("conditionalFormatting")
                .attr("sqref", Area.join(format.areas(), Area::a1, " "))
                .with(() -> writeRule(format));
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
            element.with(() -> {
                writeGraphic(graphic, format);
                if (graphic instanceof DataBar bar && bar.isNewer()) {
                    writeNewer(bar, format);
                }
            });
        } else if (rule instanceof FormatRule.Rank rank) {
            element.onIf("percent", rank.percent())
                    .onIf("bottom", rank.smallest())
                    .attr("rank", rank.count());
        } else if (rule instanceof FormatRule.Average average) {
            element.offIf("aboveAverage", average.below())
                    .onIf("equalAverage", average.orEqual())
                    .attr("stdDev", average.deviations() > 0 ? average.deviations() : null);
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

    private void writeGraphic(FormatRule.Graphic graphic, Placed<ConditionalSpec> format) {
        PartXml.Tag element = x.element(typeOf(graphic));
        if (graphic instanceof Icons icons) {
            element.attr("iconSet", SheetWords.of(icons.set()))
                    .offIf("showValue", icons.hideValues())
                    .onIf("reverse", icons.reversed())
                    .push();
            x.element("cfvo").attr("type", "percent").attr("val", 0);
        } else {
            element.offIf("showValue", (graphic instanceof DataBar bar && bar.hideValues()))
                    .push();
        }
        Iterator<Formula> formulas = format.formulas().iterator();
        graphic.thresholds()
                .forEach(point -> x.element("cfvo")
                        .attr("type", SheetWords.of(point.kind()))
                        .attr("val", valueOf(point, formulas))
                        .offIf("gte", point.exclusive()));
        if (graphic instanceof FormatRule.ColorScale scale) {
            scale.colors().forEach(color -> x.color("color", color));
        } else if (graphic instanceof DataBar bar) {
            x.color("color", bar.color());
        }
        x.pop();
    }

    private static @Nullable Object valueOf(ThresholdSpec point, Iterator<Formula> formulas) {
        return point.formula() != null
                ? formulas.next().forXlsx(null).a1(1, 1)
                : AttributeValues.compact(point.value());
    }

    private void writeNewer(DataBar bar, Placed<ConditionalSpec> format) {
        x.element(
                "extLst",
                () -> x.element("ext")
                        .attr("uri", "{B025F937-C7B1-47D3-B67F-A62EFF666E3E}")
                        .attr("xmlns:x14", Ooxml.EXCEL_2010)
                        .with(() -> x.element("x14:id", id)));
        PartXml later = newerBars.add();
        later.element("x14:conditionalFormatting", () -> {
            later.element("x14:cfRule")
                    .attr("type", "dataBar")
                    .attr("id", id)
                    .with(() -> writeNewer(later, bar, format.formulas().iterator()));
            later.element("xm:sqref", Area.join(format.areas(), Area::a1, " "));
        });
    }

    private static void writeNewer(PartXml x, DataBar bar, Iterator<Formula> formulas) {
        boolean negativeBorder = bar.border() != null && bar.negativeBorder() != null;
        x.element("x14:dataBar")
                .attr("minLength", 0)
                .attr("maxLength", 100)
                .onIf("border", bar.border() != null)
                .offIf("gradient", bar.solid())
                .attr(
                        "direction",
                        switch (requireNonNullElse(bar.direction(), ReadingOrder.CONTEXT)) {
                            case CONTEXT -> null;
                            case LEFT_TO_RIGHT -> "leftToRight";
                            case RIGHT_TO_LEFT -> "rightToLeft";
                        })
                .offIf("negativeBarBorderColorSameAsPositive", negativeBorder)
                .attr(
                        "axisPosition",
                        switch (requireNonNullElse(bar.axis(), BarAxis.AUTOMATIC)) {
                            case AUTOMATIC -> null;
                            case MIDDLE -> "middle";
                            case NONE -> "none";
                        })
                .with(() -> {
                    for (ThresholdSpec point : bar.thresholds()) {
                        String type = point.kind() == ThresholdSpec.Kind.LOWEST
                                ? "autoMin"
                                : point.kind() == ThresholdSpec.Kind.HIGHEST ? "autoMax" : SheetWords.of(point.kind());
                        x.element("x14:cfvo")
                                .attr("type", type)
                                .with(() -> x.element("xm:f", valueOf(point, formulas)));
                    }
                    x.color("x14:borderColor", bar.border());
                    x.color("x14:negativeFillColor", requireNonNullElse(bar.negative(), "FF0000"));
                    x.color("x14:negativeBorderColor", negativeBorder ? bar.negativeBorder() : null);
                    x.color(
                            "x14:axisColor",
                            bar.axis() == BarAxis.NONE ? null : requireNonNullElse(bar.axisColor(), "000000"));
                });
    }
}
