package dev.undies.sheet.xlsx.internal.chart;

import static java.util.Objects.requireNonNullElse;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.DataTablePart;
import dev.undies.sheet.choice.LegendPosition;
import dev.undies.sheet.choice.Stacking;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.chart.ChartChecks;
import dev.undies.sheet.internal.chart.ChartFamily;
import dev.undies.sheet.internal.chart.ChartSpec;
import dev.undies.sheet.internal.chart.LegendSpec;
import dev.undies.sheet.internal.chart.SeriesSpec;
import dev.undies.sheet.internal.style.FillSpec;
import dev.undies.sheet.internal.style.LineSpec;
import dev.undies.sheet.internal.style.Look;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.style.StyleWords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One chart: its title, a plot for each type and axis that its series use, its axes and its legend. */
public final class ChartPart {
    private record Plot(ChartType type, boolean secondary) {}

    private final PartXml x;
    private final ChartSpec chart;
    private final ChartData data;
    private final ChartLooks looks;

    public ChartPart(PartXml x, ChartSpec chart, SheetHead home, BookView book) {
        this.x = x;
        this.chart = chart;
        data = new ChartData(x, book, home);
        looks = new ChartLooks(x, chart, data, book.styles());
    }

    public void write() {
        x.element("c:chartSpace")
                .attr("xmlns:c", Ooxml.CHART)
                .attr("xmlns:a", Ooxml.DRAWING)
                .push();
        x.val("c:roundedCorners", false);
        if (chart.style() != null) {
            x.val("c:style", chart.style());
            x.needTheme();
        }
        x.element("c:chart", () -> {
            looks.writeTitle(chart.title(), true, false);
            x.val("c:autoTitleDeleted", chart.title() == null);
            x.element("c:plotArea", this::writePlotArea);
            writeLegend(chart.legend());
            // A chart of cells that the program has hidden would otherwise be empty.
            boolean hasHidden = chart.series().stream()
                    .flatMap(SeriesSpec::plotted)
                    .anyMatch(range -> data.of(range).hasHidden());
            x.val("c:plotVisOnly", !requireNonNullElse(chart.plotsHidden(), hasHidden));
            x.val("c:dispBlanksAs", StyleWords.of(chart.blanks()));
        });
        looks.writeShape(chart.look().over(looks.usual(FillSpec.solid("FFFFFF"), ChartLooks.FAINT)));
        looks.writeChartFont();
    }

    private void writeLegend(LegendSpec legend) {
        if (legend.position() != LegendPosition.NONE) {
            x.element("c:legend", () -> {
                x.val("c:legendPos", ChartWords.of(legend.position()));
                legend.without()
                        .forEach(entry -> x.element("c:legendEntry", () -> {
                            x.val("c:idx", entry - 1);
                            x.val("c:delete", true);
                        }));
                looks.writeLayout(legend.place(), false);
                x.val("c:overlay", legend.overlay());
                looks.writeShape(legend.look());
                looks.writeFont(legend.look().font());
            });
        }
    }

    private void writePlotArea() {
        Map<Plot, List<Integer>> plots = new TreeMap<>(
                Comparator.comparing(Plot::secondary).thenComparing(plot -> ChartWords.layerOf(plot.type)));
        for (int i = 0; i < chart.series().size(); i++) {
            SeriesSpec series = chart.series().get(i);
            plots.computeIfAbsent(new Plot(chart.typeOf(series), series.secondary()), added -> new ArrayList<>())
                    .add(i);
        }
        looks.writeLayout(chart.plotPlace(), true);
        boolean round = ChartFamily.of(chart.type()) == ChartFamily.SLICES;
        plots.forEach((plot, indices) -> x.element("c:" + ChartWords.of(plot.type), () -> {
            writeBeforeSeries(plot.type);
            indices.forEach(index -> new ChartSeries(x, looks, data, chart, index)
                    .write(plot.type == ChartType.STOCK && indices.size() == 3 && index.equals(indices.get(2))));
            writeAfterSeries(
                    plot.type, indices.stream().map(chart.series()::get).toList());
            if (!round) {
                ChartAxes.writeIds(x, plot.secondary);
            }
        }));
        Stream.of(false, true)
                .filter(secondary -> !round && !chart.typesOn(secondary).isEmpty())
                .forEach(secondary -> new ChartAxes(x, looks, data, chart, secondary).write());
        if (chart.dataTable() != null && ChartChecks.takesDataTable(chart)) {
            writeDataTable(chart.dataTable());
        }
        looks.writeShape(chart.plotLook().over(looks.usual(FillSpec.NONE, null)));
    }

    private void writeBeforeSeries(ChartType plot) {
        boolean bars = ChartFamily.of(plot) == ChartFamily.BARS;
        x.val("c:barDir", !bars ? null : plot == ChartType.BAR ? "bar" : "col");
        if (bars || plot == ChartType.AREA || plot == ChartType.LINE) {
            x.val(
                    "c:grouping",
                    switch (chart.stackingOf(plot)) {
                        case NONE -> bars ? "clustered" : "standard";
                        case STACKED -> "stacked";
                        case PERCENT -> "percentStacked";
                    });
        }
        x.val("c:scatterStyle", plot == ChartType.SCATTER ? "lineMarker" : null);
        x.val("c:radarStyle", plot == ChartType.RADAR ? "marker" : plot == ChartType.FILLED_RADAR ? "filled" : null);
        x.val("c:varyColors", plot == ChartType.STOCK ? null : ChartFamily.of(plot) == ChartFamily.SLICES);
    }

    private void writeAfterSeries(ChartType plot, List<SeriesSpec> series) {
        switch (plot) {
            case BAR, COLUMN -> {
                x.val(
                        "c:gapWidth",
                        series.stream()
                                .flatMap(each -> Stream.ofNullable(each.gap()))
                                .findFirst()
                                .orElse(60));
                x.val(
                        "c:overlap",
                        series.stream()
                                .flatMap(each -> Stream.ofNullable(each.overlap()))
                                .findFirst()
                                .orElse(chart.stackingOf(plot) == Stacking.NONE ? null : 100));
            }
            case PIE, DOUGHNUT -> {
                x.val("c:firstSliceAng", requireNonNullElse(chart.firstSliceAngle(), 0));
                x.val("c:holeSize", plot == ChartType.DOUGHNUT ? requireNonNullElse(chart.holeSize(), 55) : null);
            }
            case AREA -> looks.writeLine("c:dropLines", chart.dropLines(), ChartLooks.DARK);
            case LINE, STOCK -> {
                boolean stock = plot == ChartType.STOCK;
                looks.writeLine("c:dropLines", chart.dropLines(), ChartLooks.DARK);
                looks.writeLine(
                        "c:hiLowLines",
                        stock && chart.highLowLines() == null ? LineSpec.USUAL : chart.highLowLines(),
                        ChartLooks.DARK);
                if (chart.upDownBars() != null || (stock && series.size() == 4)) {
                    writeUpDownBars(
                            requireNonNullElse(chart.upDownBars(), new ChartSpec.UpDownBars(Look.USUAL, Look.USUAL)));
                }
                x.val("c:marker", stock ? null : true);
            }
            case SCATTER, RADAR, FILLED_RADAR -> {}
        }
    }

    private void writeUpDownBars(ChartSpec.UpDownBars bars) {
        x.element("c:upDownBars", () -> {
            x.val("c:gapWidth", 150);
            x.element(
                    "c:upBars",
                    () -> looks.writeShape(bars.up().over(looks.usual(FillSpec.solid("FFFFFF"), ChartLooks.DARK))));
            x.element(
                    "c:downBars",
                    () -> looks.writeShape(bars.down().over(looks.usual(FillSpec.solid("404040"), ChartLooks.DARK))));
        });
    }

    private void writeDataTable(ChartSpec.DataTable table) {
        x.element("c:dTable", () -> {
            x.val("c:showHorzBorder", table.parts().contains(DataTablePart.HORIZONTAL_LINES));
            x.val("c:showVertBorder", table.parts().contains(DataTablePart.VERTICAL_LINES));
            x.val("c:showOutline", table.parts().contains(DataTablePart.OUTLINE));
            x.val("c:showKeys", table.parts().contains(DataTablePart.LEGEND_KEYS));
            looks.writeShape(looks.usual(null, ChartLooks.FAINT));
            looks.writeFont(table.font());
        });
    }
}
