package dev.undies.sheet.xlsx.internal.chart;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.LegendPosition;
import dev.undies.sheet.choice.Stacking;
import dev.undies.sheet.internal.chart.ChartSpec;
import dev.undies.sheet.internal.chart.SeriesSpec;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.formula.SheetRange;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.style.DrawingMl;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One chart: its title, a plot for each type and axis that its series use, its axes and its legend. */
public final class ChartPart {
    public static final Settings LABEL_FONT =
            Settings.NONE.with(StyleKeys.SIZE, 9.0).with(StyleKeys.COLOR, "595959");

    private static final Settings TITLE_FONT =
            LABEL_FONT.with(StyleKeys.SIZE, 13.0).with(StyleKeys.BOLD).with(StyleKeys.COLOR, "404040");

    private record Plot(ChartType type, boolean secondary) {}

    private final PartXml x;
    private final ChartSpec chart;
    private final ChartType type;
    private final Reporter reporter;
    private final ChartSeries seriesWriter;

    public ChartPart(PartXml x, ChartSpec chart, Function<RangeSpec, SheetRange> ranges, Reporter reporter) {
        this.x = x;
        this.chart = chart;
        this.reporter = reporter;
        type = chart.type();
        seriesWriter = new ChartSeries(x, ranges);
    }

    public static void writeTitle(
            PartXml x, @Nullable String title, Settings font, boolean upright, Reporter reporter) {
        if (title != null) {
            x.element("c:title", () -> {
                x.element(
                        "c:tx",
                        () -> x.element("c:rich", () -> {
                            x.element("a:bodyPr").attr("rot", upright ? -5_400_000 : null);
                            DrawingMl.paragraphs(x, Runs.plain(title), font, null, reporter);
                        }));
                x.val("c:overlay", false);
            });
        }
    }

    public void write() {
        x.element("c:chartSpace")
                .attr("xmlns:c", Ooxml.CHART)
                .attr("xmlns:a", Ooxml.DRAWING)
                .push();
        x.val("c:roundedCorners", false);
        x.element("c:chart", () -> {
            writeTitle(x, chart.title(), TITLE_FONT, false, reporter);
            x.val("c:autoTitleDeleted", chart.title() == null);
            x.element("c:plotArea", this::writePlotArea);
            LegendPosition legend = chart.legend();
            if (legend != LegendPosition.NONE) {
                x.element("c:legend", () -> {
                    x.val("c:legendPos", ChartWords.of(legend));
                    x.val("c:overlay", false);
                });
            }
            // Otherwise a chart of hidden or collapsed rows would be empty.
            x.val("c:plotVisOnly", false);
            x.val("c:dispBlanksAs", "gap");
        });
        x.element("c:spPr", () -> {
            DrawingMl.fill(x, "FFFFFF");
            DrawingMl.line(x, ChartAxes.GRID_COLOR, 0.75);
        });
        x.element("c:txPr", () -> {
            x.element("a:bodyPr");
            x.element("a:p", () -> x.element("a:pPr", () -> DrawingMl.font(x, "a:defRPr", LABEL_FONT)));
        });
    }

    private void writePlotArea() {
        List<SeriesSpec> series = chart.series();
        Map<Plot, List<Integer>> plots = new TreeMap<>(
                Comparator.comparing(Plot::secondary).thenComparing(plot -> ChartWords.layerOf(plot.type)));
        for (int i = 0; i < series.size(); i++) {
            Plot plot = new Plot(
                    Objects.requireNonNullElse(series.get(i).type(), type),
                    series.get(i).secondary());
            plots.computeIfAbsent(plot, added -> new ArrayList<>()).add(i);
        }
        x.element("c:layout");
        plots.forEach((plot, indices) -> x.element("c:" + ChartWords.of(plot.type), () -> {
            Stacking stacking = plot.type == type ? chart.stacking() : Stacking.NONE;
            writeBeforeSeries(plot.type, stacking);
            indices.forEach(index -> seriesWriter.write(index, series.get(index), plot.type, series.size()));
            writeAfterSeries(plot.type, stacking, indices.size());
            if (!ChartSpec.isRound(plot.type)) {
                ChartAxes.writeIds(x, plot.secondary);
            }
        }));
        if (!ChartSpec.isRound(type)) {
            new ChartAxes(x, chart, reporter).write(plots.keySet().stream().anyMatch(Plot::secondary));
        }
    }

    private void writeBeforeSeries(ChartType plot, Stacking stacking) {
        boolean bars = plot == ChartType.BAR || plot == ChartType.COLUMN;
        x.val("c:barDir", !bars ? null : plot == ChartType.BAR ? "bar" : "col");
        if (bars || plot == ChartType.AREA || plot == ChartType.LINE) {
            x.val(
                    "c:grouping",
                    switch (stacking) {
                        case NONE -> bars ? "clustered" : "standard";
                        case STACKED -> "stacked";
                        case PERCENT -> "percentStacked";
                    });
        }
        x.val("c:scatterStyle", plot == ChartType.SCATTER ? "lineMarker" : null);
        x.val("c:radarStyle", plot == ChartType.RADAR ? "marker" : null);
        x.val("c:varyColors", plot == ChartType.STOCK ? null : ChartSpec.isRound(plot));
    }

    private void writeAfterSeries(ChartType plot, Stacking stacking, int seriesCount) {
        switch (plot) {
            case BAR, COLUMN -> {
                x.val("c:gapWidth", 60);
                x.val("c:overlap", stacking == Stacking.NONE ? null : 100);
            }
            case LINE -> x.val("c:marker", true);
            case PIE, DOUGHNUT -> {
                x.val("c:firstSliceAng", 0);
                x.val("c:holeSize", plot == ChartType.DOUGHNUT ? 55 : null);
            }
            case STOCK -> {
                x.element("c:hiLowLines", () -> x.element("c:spPr", () -> DrawingMl.line(x, "404040", 0.75)));
                if (seriesCount == 4) {
                    x.element("c:upDownBars", () -> {
                        x.val("c:gapWidth", 150);
                        x.element("c:upBars", () -> writeCandle("FFFFFF"));
                        x.element("c:downBars", () -> writeCandle("404040"));
                    });
                }
            }
            case AREA, SCATTER, RADAR -> {}
        }
    }

    private void writeCandle(String color) {
        x.element("c:spPr", () -> {
            DrawingMl.fill(x, color);
            DrawingMl.line(x, "404040", 0.75);
        });
    }
}
