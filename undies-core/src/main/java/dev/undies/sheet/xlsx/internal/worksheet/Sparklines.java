package dev.undies.sheet.xlsx.internal.worksheet;

import dev.undies.markup.Element;
import dev.undies.markup.Xml;
import dev.undies.sheet.choice.SparklinePoint;
import dev.undies.sheet.choice.SparklineType;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.chart.SparklineKeys;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.SheetRange;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.SpooledElements;
import java.util.stream.Stream;

/** A sheet's sparklines, which the format keeps in an extension from Excel 2010. */
public final class Sparklines {
    private static final String EXTENSION = "{05C60535-1F16-4fd2-B633-F4F36F0B64E0}";

    private final SpooledElements groups;

    public Sparklines(OpcPackage parts) {
        groups = new SpooledElements(parts);
    }

    public void write(Xml x) {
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

    public void add(Area cell, Settings sparkline, SheetRange data) {
        Xml x = groups.add();
        SparklineType type = sparkline.get(SparklineKeys.TYPE);
        boolean scaled = sparkline.has(SparklineKeys.MIN);
        Element group = x.element("x14:sparklineGroup")
                .attr("manualMax", AttributeValues.compact(sparkline.find(SparklineKeys.MAX)))
                .attr("manualMin", AttributeValues.compact(sparkline.find(SparklineKeys.MIN)))
                .attr("type", type == SparklineType.WIN_LOSS ? "stacked" : AttributeValues.lowerCamel(type))
                .attr("displayEmptyCellsAs", "gap")
                .attr("displayXAxis", AttributeValues.ifSet(sparkline.is(SparklineKeys.AXIS)))
                .attr("displayHidden", 1)
                .attr("minAxisType", scaled ? "custom" : null)
                .attr("maxAxisType", scaled ? "custom" : null);
        sparkline
                .get(SparklineKeys.HIGHLIGHTS)
                .forEach(point ->
                        group.attr(point == SparklinePoint.ALL ? "markers" : AttributeValues.lowerCamel(point), 1));

        group.with(() -> {
            String highlight = sparkline.get(SparklineKeys.HIGHLIGHT_COLOR);
            Ooxml.color(x, "x14:colorSeries", sparkline.get(SparklineKeys.COLOR));
            Ooxml.color(x, "x14:colorNegative", highlight);
            Ooxml.color(x, "x14:colorAxis", "000000");
            Stream.of("Markers", "First", "Last", "High", "Low")
                    .forEach(point -> Ooxml.color(x, "x14:color" + point, highlight));
            x.element(
                    "x14:sparklines",
                    () -> x.element("x14:sparkline", () -> {
                        x.element(
                                "xm:f",
                                Ooxml.text(Area.sheetPrefix(data.sheet())),
                                data.area().a1());
                        x.element("xm:sqref", cell.a1());
                    }));
        });
    }
}
