package dev.undies.sheet.xlsx.internal.chart;

import dev.undies.data.internal.format.NamedFormats;
import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.DataLabel;
import dev.undies.sheet.choice.Marker;
import dev.undies.sheet.internal.chart.ChartSpec;
import dev.undies.sheet.internal.chart.SeriesSpec;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.formula.SheetRange;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.style.DrawingMl;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One series of a chart. The schema orders its children slightly differently for each type. */
final class ChartSeries {
    /** The file has no theme, so series name their colours. */
    private static final List<String> COLORS = List.of(
            "4472C4", "ED7D31", "A5A5A5", "FFC000", "5B9BD5", "70AD47", "264478", "9E480E", "636363", "997300",
            "255E91", "43682B");

    private static final int MAX_COLORED_SLICES = 48;
    private static final Set<ChartType> DRAWN_AS_LINES =
            EnumSet.of(ChartType.LINE, ChartType.SCATTER, ChartType.RADAR, ChartType.STOCK);

    private final PartXml x;
    private final Function<RangeSpec, SheetRange> ranges;

    ChartSeries(PartXml x, Function<RangeSpec, SheetRange> ranges) {
        this.x = x;
        this.ranges = ranges;
    }

    void write(int index, SeriesSpec series, ChartType type, int seriesCount) {
        String color = Objects.requireNonNullElse(series.color(), COLORS.get(index % COLORS.size()));
        SheetRange values = ranges.apply(series.values());
        boolean scatter = type == ChartType.SCATTER;
        x.element("c:ser", () -> {
            x.val("c:idx", index);
            x.val("c:order", index);
            if (series.name() != null) {
                x.element("c:tx", () -> x.element("c:v", series.name()));
            }
            if (DRAWN_AS_LINES.contains(type)) {
                writeLine(series, type, color, type == ChartType.STOCK && seriesCount == 3 && index == 2);
            } else {
                writeArea(series, type, color, values.area());
            }
            writeLabels(series, type);
            if (series.categories() != null) {
                writeReference(
                        scatter ? "c:xVal" : "c:cat",
                        scatter ? "c:numRef" : "c:strRef",
                        ranges.apply(series.categories()));
            }
            writeReference(scatter ? "c:yVal" : "c:val", "c:numRef", values);
            x.val("c:smooth", (DRAWN_AS_LINES.contains(type) && type != ChartType.RADAR) ? series.smooth() : null);
        });
    }

    private void writeLine(SeriesSpec series, ChartType type, String color, boolean closingPrice) {
        boolean joined = Objects.requireNonNullElse(series.joined(), type == ChartType.LINE || type == ChartType.RADAR);
        Marker marker = Objects.requireNonNullElse(
                series.marker(), closingPrice ? Marker.DASH : type == ChartType.SCATTER ? Marker.CIRCLE : Marker.NONE);
        x.element("c:spPr", () -> DrawingMl.line(x, joined ? color : null, 2.25));
        x.element("c:marker", () -> {
            x.val("c:symbol", ChartWords.of(marker));
            if (marker != Marker.NONE) {
                x.val("c:size", 6);
                writeFill(color, color);
            }
        });
        List<String> chosen = series.pointColors();
        IntStream.range(0, chosen.size())
                .forEach(point -> x.element("c:dPt", () -> {
                    x.val("c:idx", point);
                    x.element("c:marker", () -> {
                        x.val("c:symbol", ChartWords.of(marker == Marker.NONE ? Marker.CIRCLE : marker));
                        x.val("c:size", 6);
                        writeFill(chosen.get(point), chosen.get(point));
                    });
                    x.val("c:bubble3D", false);
                }));
    }

    private void writeArea(SeriesSpec series, ChartType type, String color, Area values) {
        boolean round = ChartSpec.isRound(type);
        boolean bars = type == ChartType.BAR || type == ChartType.COLUMN;
        writeFill(color, round ? "FFFFFF" : null);
        x.val("c:invertIfNegative", bars ? false : null);
        List<String> chosen = series.pointColors();
        int slices = round && series.color() == null
                ? Math.min(MAX_COLORED_SLICES, values.bottom() - values.top() + values.right() - values.left() + 1)
                : 0;
        IntStream.range(0, Math.max(chosen.size(), slices))
                .forEach(point -> x.element("c:dPt", () -> {
                    x.val("c:idx", point);
                    x.val("c:invertIfNegative", bars ? false : null);
                    x.val("c:bubble3D", false);
                    writeFill(
                            point < chosen.size() ? chosen.get(point) : COLORS.get(point % COLORS.size()),
                            round ? "FFFFFF" : null);
                }));
    }

    private void writeFill(String fill, @Nullable String outline) {
        x.element("c:spPr", () -> {
            DrawingMl.fill(x, fill);
            DrawingMl.line(x, outline, 0.75);
        });
    }

    private void writeLabels(SeriesSpec series, ChartType type) {
        List<DataLabel> labels = series.labels();
        if (labels.isEmpty()) {
            return;
        }
        x.element("c:dLbls", () -> {
            if (series.labelFormat() != null) {
                x.element("c:numFmt")
                        .attr("formatCode", NamedFormats.codesOf(series.labelFormat()))
                        .attr("sourceLinked", 0);
            }
            // Only positions that every form of the type takes: for any other, Excel refuses the file.
            x.val(
                    "c:dLblPos",
                    type == ChartType.PIE
                            ? "outEnd"
                            : type == ChartType.LINE || type == ChartType.SCATTER ? "t" : null);
            x.val("c:showLegendKey", false);
            x.val("c:showVal", labels.contains(DataLabel.VALUE));
            x.val("c:showCatName", labels.contains(DataLabel.CATEGORY));
            x.val("c:showSerName", labels.contains(DataLabel.SERIES_NAME));
            x.val("c:showPercent", labels.contains(DataLabel.PERCENT));
            x.val("c:showBubbleSize", false);
        });
    }

    private void writeReference(String element, String kind, SheetRange range) {
        x.element(element, () -> x.element(kind, () -> x.element("c:f", range.absolute())));
    }
}
