package dev.undies.sheet.xlsx.internal.worksheet;

import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.chart.SparklineGroup;
import dev.undies.sheet.internal.chart.SparklineSpec;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.opc.SpooledElements;
import dev.undies.sheet.xlsx.internal.style.StyleWords;
import java.util.stream.Stream;

/** A sheet's sparklines. */
public final class Sparklines {
    final SpooledElements groups;

    Sparklines(OpcPackage parts) {
        groups = new SpooledElements(parts);
    }

    public void add(SparklineGroup placed, boolean plotsHidden) {
        PartXml x = groups.add();
        SparklineSpec spec = placed.spec();
        String free = spec.sameScale() ? "group" : null;
        PartXml.Tag group = x.element("x14:sparklineGroup")
                .attr("manualMax", AttributeValues.compact(spec.max()))
                .attr("manualMin", AttributeValues.compact(spec.min()))
                .attr("lineWeight", spec.weight())
                .attr("type", SheetWords.of(spec.type()))
                .onIf("dateAxis", placed.dates() != null)
                .attr("displayEmptyCellsAs", StyleWords.of(spec.blanks()))
                .onIf("displayXAxis", spec.axis())
                .onIf("displayHidden", plotsHidden)
                .attr("minAxisType", spec.min() != null ? "custom" : free)
                .attr("maxAxisType", spec.max() != null ? "custom" : free)
                .onIf("rightToLeft", spec.rightToLeft());
        spec.highlights().forEach(point -> group.attr(SheetWords.of(point), 1));
        group.with(() -> {
            x.color("x14:colorSeries", spec.color());
            x.color("x14:colorNegative", spec.highlightColor());
            x.color("x14:colorAxis", "000000");
            Stream.of("Markers", "First", "Last", "High", "Low")
                    .forEach(point -> x.color("x14:color" + point, spec.highlightColor()));
            x.element(
                    "xm:f",
                    placed.dates() == null
                            ? null
                            : Area.sheetPrefix(placed.dates().sheet())
                                    + placed.dates().area().a1());
            x.element(
                    "x14:sparklines",
                    () -> placed.forEach((cell, data) -> x.element("x14:sparkline", () -> {
                        x.element("xm:f", Area.sheetPrefix(placed.data().sheet()) + data.a1());
                        x.element("xm:sqref", cell.a1());
                    })));
        });
    }
}
