package dev.undies.sheet.internal.chart;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.SparklinePoint;
import dev.undies.sheet.choice.SparklineType;
import dev.undies.sheet.internal.formula.RangeSpec;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A small chart inside one cell. */
@RecordBuilder
public record SparklineSpec(
        SparklineType type,
        RangeSpec data,
        String color,
        String highlightColor,
        List<SparklinePoint> highlights,
        boolean axis,
        @Nullable Double min,
        @Nullable Double max)
        implements SparklineSpecBuilder.With {

    public static SparklineSpec of(SparklineType type, RangeSpec data) {
        return SparklineSpecBuilder.builder()
                .type(requireNonNull(type, "type"))
                .data(data)
                .color("376092")
                .highlightColor("D00000")
                .highlights(List.of())
                .build();
    }
}
