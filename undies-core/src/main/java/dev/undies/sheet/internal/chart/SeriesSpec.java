package dev.undies.sheet.internal.chart;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.DataLabel;
import dev.undies.sheet.choice.Marker;
import dev.undies.sheet.internal.formula.RangeSpec;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One series of a chart. What is null follows from its type. */
@RecordBuilder
public record SeriesSpec(
        RangeSpec values,
        @Nullable RangeSpec categories,
        @Nullable String name,
        @Nullable ChartType type,
        boolean secondary,
        @Nullable String color,
        List<String> pointColors,
        List<DataLabel> labels,
        @Nullable String labelFormat,
        @Nullable Marker marker,
        @Nullable Boolean joined,
        boolean smooth)
        implements SeriesSpecBuilder.With {

    public static SeriesSpec of(RangeSpec values) {
        return SeriesSpecBuilder.builder()
                .values(values)
                .pointColors(List.of())
                .labels(List.of())
                .build();
    }
}
