package dev.undies.sheet.internal.chart;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.LegendPosition;
import dev.undies.sheet.choice.Stacking;
import dev.undies.sheet.internal.formula.RangeSpec;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A chart. An axis is null unless the caller has set it. */
@RecordBuilder
public record ChartSpec(
        ChartType type,
        @Nullable String title,
        Stacking stacking,
        LegendPosition legend,
        List<SeriesSpec> series,
        @Nullable AxisSpec categoryAxis,
        @Nullable AxisSpec valueAxis,
        @Nullable AxisSpec secondaryAxis)
        implements ChartSpecBuilder.With {

    public static ChartSpec of(ChartType type) {
        return ChartSpecBuilder.builder()
                .type(requireNonNull(type, "type"))
                .stacking(Stacking.NONE)
                .legend(LegendPosition.BOTTOM)
                .series(List.of())
                .build();
    }

    public static boolean isRound(ChartType type) {
        return type == ChartType.PIE || type == ChartType.DOUGHNUT;
    }

    public ChartType typeOf(SeriesSpec one) {
        return requireNonNullElse(one.type(), type);
    }

    /** All the cells that it reads. */
    public List<RangeSpec> ranges() {
        return series.stream()
                .flatMap(one -> Stream.concat(Stream.of(one.values()), Stream.ofNullable(one.categories())))
                .toList();
    }
}
