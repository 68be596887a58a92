package dev.undies.sheet.xlsx.internal.chart;

import dev.undies.data.internal.format.NamedFormats;
import dev.undies.markup.Xml;
import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.DataLabel;
import dev.undies.sheet.choice.Marker;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.chart.ChartKeys;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.formula.SheetRange;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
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

    private final Xml x;
    private final Function<RangeSpec, SheetRange> ranges;
    private final Reporter reporter;

    ChartSeries(Xml x, Function<RangeSpec, SheetRange> ranges, Reporter reporter) {
        this.x = x;
        this.ranges = ranges;
        this.reporter = reporter;
    }

    void write(int index, Settings series, ChartType type, int seriesCount) {
        String color = Objects.requireNonNullElse(series.find(ChartKeys.COLOR), COLORS.get(index % COLORS.size()));
        SheetRange values = ranges.apply(series.get(ChartKeys.VALUES));
        boolean scatter = type == ChartType.SCATTER;
        x.element("c:ser", () -> {
            Ooxml.val(x, "c:idx", index);
            Ooxml.val(x, "c:order", index);
            if (series.has(ChartKeys.NAME)) {
                x.element("c:tx", () -> x.element("c:v", reporter.forXml(Ooxml.text(series.get(ChartKeys.NAME)))));
            }
            if (DRAWN_AS_LINES.contains(type)) {
                writeLine(series, type, color, type == ChartType.STOCK && seriesCount == 3 && index == 2);
            } else {
                writeArea(series, type, color, values.area());
            }
            writeLabels(series, type);
            if (series.has(ChartKeys.CATEGORIES)) {
                writeReference(
                        scatter ? "c:xVal" : "c:cat",
                        scatter ? "c:numRef" : "c:strRef",
                        ranges.apply(series.get(ChartKeys.CATEGORIES)));
            }
            writeReference(scatter ? "c:yVal" : "c:val", "c:numRef", values);
            Ooxml.val(
                    x,
                    "c:smooth",
                    (DRAWN_AS_LINES.contains(type) && type != ChartType.RADAR) ? series.is(ChartKeys.SMOOTH) : null);
        });
    }

    private void writeLine(Settings series, ChartType type, String color, boolean closingPrice) {
        boolean joined = Objects.requireNonNullElse(
                series.find(ChartKeys.LINE), type == ChartType.LINE || type == ChartType.RADAR);
        Marker marker = Objects.requireNonNullElse(
                series.find(ChartKeys.MARKER),
                closingPrice ? Marker.DASH : type == ChartType.SCATTER ? Marker.CIRCLE : Marker.NONE);
        x.element("c:spPr", () -> DrawingMl.line(x, joined ? color : null, 2.25));
        x.element("c:marker", () -> {
            Ooxml.val(x, "c:symbol", AttributeValues.lowerCamel(marker));
            if (marker != Marker.NONE) {
                Ooxml.val(x, "c:size", 6);
                writeFill(color, color);
            }
        });
        List<String> chosen = series.get(ChartKeys.POINT_COLORS);
        IntStream.range(0, chosen.size())
                .forEach(point -> x.element("c:dPt", () -> {
                    Ooxml.val(x, "c:idx", point);
                    x.element("c:marker", () -> {
                        Ooxml.val(
                                x,
                                "c:symbol",
                                AttributeValues.lowerCamel(marker == Marker.NONE ? Marker.CIRCLE : marker));
                        Ooxml.val(x, "c:size", 6);
                        writeFill(chosen.get(point), chosen.get(point));
                    });
                    Ooxml.val(x, "c:bubble3D", false);
                }));
    }

    private void writeArea(Settings series, ChartType type, String color, Area values) {
        boolean round = ChartKeys.isRound(type);
        boolean bars = type == ChartType.BAR || type == ChartType.COLUMN;
        writeFill(color, round ? "FFFFFF" : null);
        Ooxml.val(x, "c:invertIfNegative", bars ? false : null);
        List<String> chosen = series.get(ChartKeys.POINT_COLORS);
        int slices = round && !series.has(ChartKeys.COLOR)
                ? Math.min(MAX_COLORED_SLICES, values.bottom() - values.top() + values.right() - values.left() + 1)
                : 0;
        IntStream.range(0, Math.max(chosen.size(), slices))
                .forEach(point -> x.element("c:dPt", () -> {
                    Ooxml.val(x, "c:idx", point);
                    Ooxml.val(x, "c:invertIfNegative", bars ? false : null);
                    Ooxml.val(x, "c:bubble3D", false);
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

    private void writeLabels(Settings series, ChartType type) {
        List<DataLabel> labels = series.get(ChartKeys.LABELS);
        if (labels.isEmpty()) {
            return;
        }
        x.element("c:dLbls", () -> {
            if (series.has(ChartKeys.FORMAT)) {
                x.element("c:numFmt")
                        .attr("formatCode", Ooxml.text(NamedFormats.codesOf(series.get(ChartKeys.FORMAT))))
                        .attr("sourceLinked", 0);
            }
            // Only positions that every form of the type takes: for any other, Excel refuses the file.
            Ooxml.val(
                    x,
                    "c:dLblPos",
                    type == ChartType.PIE
                            ? "outEnd"
                            : type == ChartType.LINE || type == ChartType.SCATTER ? "t" : null);
            Ooxml.val(x, "c:showLegendKey", false);
            Ooxml.val(x, "c:showVal", labels.contains(DataLabel.VALUE));
            Ooxml.val(x, "c:showCatName", labels.contains(DataLabel.CATEGORY));
            Ooxml.val(x, "c:showSerName", labels.contains(DataLabel.SERIES_NAME));
            Ooxml.val(x, "c:showPercent", labels.contains(DataLabel.PERCENT));
            Ooxml.val(x, "c:showBubbleSize", false);
        });
    }

    private void writeReference(String element, String kind, SheetRange range) {
        x.element(element, () -> x.element(kind, () -> x.element("c:f", range.absolute())));
    }
}
