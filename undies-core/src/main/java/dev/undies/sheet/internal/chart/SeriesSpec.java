package dev.undies.sheet.internal.chart;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.Marker;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.style.Look;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One series of a chart. What is null follows from its type.
 *
 * @param points by their number, from 1
 */
@RecordBuilder
public record SeriesSpec(
        RangeSpec values,
        @Nullable RangeSpec categories,
        @Nullable ChartText name,
        @Nullable ChartType type,
        boolean secondary,
        @Nullable String color,
        Look look,
        List<String> pointColors,
        SortedMap<Integer, Look> points,
        LabelSpec labels,
        SortedMap<Integer, LabelSpec> pointLabels,
        @Nullable Marker marker,
        int markerSize,
        Look markerLook,
        @Nullable Boolean joined,
        boolean smooth,
        List<TrendSpec> trends,
        List<ErrorBarSpec> errorBars,
        @Nullable String negativeColor,
        @Nullable Integer gap,
        @Nullable Integer overlap)
        implements SeriesSpecBuilder.With {

    public static SeriesSpec of(RangeSpec values) {
        return SeriesSpecBuilder.builder()
                .values(values)
                .look(Look.USUAL)
                .pointColors(List.of())
                .points(Collections.emptySortedMap())
                .labels(LabelSpec.NONE)
                .pointLabels(Collections.emptySortedMap())
                .markerSize(6)
                .markerLook(Look.USUAL)
                .trends(List.of())
                .errorBars(List.of())
                .build();
    }

    /** The ranges whose cells become points. */
    public Stream<RangeSpec> plotted() {
        return Stream.concat(Stream.of(values), Stream.ofNullable(categories));
    }

    Stream<RangeSpec> ranges() {
        return Stream.of(
                        plotted(),
                        ChartText.rangeOf(name),
                        pointLabels.values().stream().flatMap(label -> ChartText.rangeOf(label.text())),
                        errorBars.stream()
                                .flatMap(bars ->
                                        Stream.concat(Stream.ofNullable(bars.plus()), Stream.ofNullable(bars.minus()))))
                .flatMap(ranges -> ranges);
    }
}
