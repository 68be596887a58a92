package dev.undies.sheet.xlsx.internal.chart;

import static java.util.Objects.requireNonNullElse;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.Marker;
import dev.undies.sheet.internal.chart.ChartFamily;
import dev.undies.sheet.internal.chart.ChartSpec;
import dev.undies.sheet.internal.chart.ChartText;
import dev.undies.sheet.internal.chart.SeriesSpec;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.style.FillSpec;
import dev.undies.sheet.internal.style.LineSpec;
import dev.undies.sheet.internal.style.Look;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.style.DrawingMl;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One series of a chart. The schema orders its children slightly differently for each type. */
final class ChartSeries {
    private static final int MAX_COLORED_SLICES = 48;

    private final PartXml x;
    private final ChartLooks looks;
    private final ChartData data;
    private final SeriesSpec series;
    private final ChartType type;
    private final int index;
    private final @Nullable String color;

    ChartSeries(PartXml x, ChartLooks looks, ChartData data, ChartSpec chart, int index) {
        this.x = x;
        this.looks = looks;
        this.data = data;
        this.index = index;
        series = chart.series().get(index);
        type = chart.typeOf(series);
        LineSpec line = series.look().line();
        color = series.color() != null
                ? series.color()
                : line != null && line.color() != null && ChartFamily.hasMarkers(type)
                        ? line.color()
                        : looks.seriesColor(index);
    }

    /** {@code closingPrice} says that it is the last of three stock series, which only its marker shows. */
    void write(boolean closingPrice) {
        boolean scatter = type == ChartType.SCATTER;
        x.element("c:ser", () -> {
            x.val("c:idx", index);
            x.val("c:order", index);
            if (series.name() instanceof ChartText.Own own) {
                x.element("c:tx", () -> x.element("c:v", own.text()));
            } else if (series.name() instanceof ChartText.FromCell linked) {
                data.writeText(linked.cell());
            } else if (series.values() instanceof RangeSpec.TableColumn column) {
                x.element("c:tx", () -> x.element("c:v", data.headerOf(column)));
            }
            if (ChartFamily.hasMarkers(type)) {
                writeLine(closingPrice);
            } else {
                writeArea();
            }
            new ChartLabels(x, looks, type).write(series);
            ChartStatistics statistics = new ChartStatistics(x, looks, data);
            series.trends().forEach(trend -> statistics.write(trend, color));
            series.errorBars().stream()
                    .sorted(Comparator.comparing(bars -> !bars.horizontal()))
                    .forEach(bars -> statistics.write(bars, type));
            if (series.categories() != null) {
                data.writeCategories(scatter ? "c:xVal" : "c:cat", series.categories(), scatter);
            }
            data.writeNumbers(scatter ? "c:yVal" : "c:val", series.values());
            x.val("c:smooth", ChartFamily.of(type) == ChartFamily.LINES ? series.smooth() : null);
            if (ChartFamily.of(type) == ChartFamily.BARS && series.negativeColor() != null) {
                writeNegativeColor(series.negativeColor());
            }
        });
    }

    private void writeLine(boolean closingPrice) {
        LineSpec own = series.look().line();
        boolean joined =
                requireNonNullElse(series.joined(), own != null || type == ChartType.LINE || type == ChartType.RADAR);
        Marker marker = requireNonNullElse(
                series.marker(),
                closingPrice
                        ? Marker.DASH
                        : type == ChartType.SCATTER || series.look().fill() != null ? Marker.CIRCLE : Marker.NONE);
        looks.writeShape(Look.of(
                null,
                !joined
                        ? LineSpec.NONE
                        : requireNonNullElse(own, LineSpec.USUAL)
                                .over(color == null ? null : LineSpec.of(color, 2.25))));
        Look mark =
                series.markerLook().over(Look.of(series.look().fill(), null)).over(marked(color));
        writeMarker(marker, mark);
        points(ChartSeries::marked)
                .forEach((number, look) -> x.element("c:dPt", () -> {
                    x.val("c:idx", number - 1);
                    writeMarker(marker == Marker.NONE ? Marker.CIRCLE : marker, look.over(mark));
                    x.val("c:bubble3D", false);
                }));
    }

    private static Look marked(@Nullable String in) {
        return in == null ? Look.USUAL : Look.of(FillSpec.solid(in), LineSpec.of(in, 0.75));
    }

    private void writeMarker(Marker marker, Look look) {
        x.element("c:marker", () -> {
            x.val("c:symbol", ChartWords.of(marker));
            if (marker != Marker.NONE) {
                x.val("c:size", series.markerSize());
                looks.writeShape(look);
            }
        });
    }

    private void writeArea() {
        boolean round = ChartFamily.of(type) == ChartFamily.SLICES;
        Boolean inverted = ChartFamily.of(type) == ChartFamily.BARS ? series.negativeColor() != null : null;
        Look whole = series.look()
                .over(Look.of(color == null ? null : FillSpec.solid(color), null))
                .over(looks.usual(null, round ? LineSpec.of("FFFFFF", 0.75) : LineSpec.NONE));
        looks.writeShape(whole);
        x.val("c:invertIfNegative", inverted);
        SortedMap<Integer, Look> points = points(own -> Look.of(FillSpec.solid(own), null));
        if (round && series.color() == null && series.look().fill() == null) {
            int count = data.of(series.values()).count();
            for (int slice = 0;
                    slice < (count == 0 ? MAX_COLORED_SLICES : Math.min(MAX_COLORED_SLICES, count));
                    slice++) {
                String own = looks.seriesColor(slice);
                if (own != null) {
                    points.putIfAbsent(slice + 1, Look.of(FillSpec.solid(own), null));
                }
            }
        }
        points.forEach((number, look) -> x.element("c:dPt", () -> {
            x.val("c:idx", number - 1);
            x.val("c:invertIfNegative", inverted == null ? null : false);
            x.val("c:bubble3D", false);
            looks.writeShape(look.over(whole));
        }));
    }

    private SortedMap<Integer, Look> points(Function<String, Look> colored) {
        SortedMap<Integer, Look> points = new TreeMap<>(series.points());
        IntStream.range(0, series.pointColors().size())
                .forEach(i -> points.putIfAbsent(
                        i + 1, colored.apply(series.pointColors().get(i))));
        return points;
    }

    private void writeNegativeColor(String negative) {
        x.element(
                "c:extLst",
                () -> x.element("c:ext")
                        .attr("uri", "{6F2FDCE9-48DA-4B69-8628-5D25D57E5C99}")
                        .attr("xmlns:c14", "http://schemas.microsoft.com/office/drawing/2007/8/2/chart")
                        .with(() -> x.element(
                                "c14:invertSolidFillFmt",
                                () -> x.element("c14:spPr", () -> DrawingMl.fill(x, FillSpec.solid(negative))))));
    }
}
