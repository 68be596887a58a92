package dev.undies.sheet.xlsx.internal.worksheet;

import dev.undies.sheet.choice.SparklineType;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.chart.SparklineSpec;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.SheetRange;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.opc.SpooledElements;
import java.util.stream.Stream;

/** A sheet's sparklines, which the format keeps in an extension from Excel 2010. */
public final class Sparklines {
    private static final String EXTENSION = "{05C60535-1F16-4fd2-B633-F4F36F0B64E0}";

    private final SpooledElements groups;

    public Sparklines(OpcPackage parts) {
        groups = new SpooledElements(parts);
    }

    public void write(PartXml x) {
        if (groups.count() > 0) {
            x.element(
                    "extLst",
                    () -> x.element("ext")
                            .attr("uri", EXTENSION)
                            .attr("xmlns:x14", "http://schemas.microsoft.com/office/spreadsheetml/2009/9/main")
                            .with(() -> x.element("x14:sparklineGroups")
                                    .attr("xmlns:xm", "http://schemas.microsoft.com/office/excel/2006/main")
                                    .with(() -> groups.copyTo(x))));
        }
    }

    public void add(Area cell, SparklineSpec sparkline, SheetRange data) {
        PartXml x = groups.add();
        SparklineType type = sparkline.type();
        boolean scaled = sparkline.min() != null;
        PartXml.Tag group = x.element("x14:sparklineGroup")
                .attr("manualMax", AttributeValues.compact(sparkline.max()))
                .attr("manualMin", AttributeValues.compact(sparkline.min()))
                .attr("type", SheetWords.of(type))
                .attr("displayEmptyCellsAs", "gap")
                .onIf("displayXAxis", sparkline.axis())
                .attr("displayHidden", 1)
                .attr("minAxisType", scaled ? "custom" : null)
                .attr("maxAxisType", scaled ? "custom" : null);
        sparkline.highlights().forEach(point -> group.attr(SheetWords.of(point), 1));

        group.with(() -> {
            String highlight = sparkline.highlightColor();
            x.color("x14:colorSeries", sparkline.color());
            x.color("x14:colorNegative", highlight);
            x.color("x14:colorAxis", "000000");
            Stream.of("Markers", "First", "Last", "High", "Low")
                    .forEach(point -> x.color("x14:color" + point, highlight));
            x.element(
                    "x14:sparklines",
                    () -> x.element("x14:sparkline", () -> {
                        x.element(
                                "xm:f",
                                Area.sheetPrefix(data.sheet()) + data.area().a1());
                        x.element("xm:sqref", cell.a1());
                    }));
        });
    }
}
