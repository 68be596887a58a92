package dev.undies.sheet.internal.chart;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.Blanks;
import dev.undies.sheet.choice.SparklinePoint;
import dev.undies.sheet.choice.SparklineType;
import dev.undies.sheet.internal.formula.RangeSpec;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A small chart inside one cell, or a group of them.
 *
 * @param plotsHidden null to plot hidden cells only if the program has hidden some of them itself
 */
@RecordBuilder
public record SparklineSpec(
        SparklineType type,
        RangeSpec data,
        String color,
        String highlightColor,
        List<SparklinePoint> highlights,
        boolean axis,
        @Nullable Double min,
        @Nullable Double max,
        boolean sameScale,
        @Nullable Double weight,
        @Nullable RangeSpec dates,
        boolean rightToLeft,
        Blanks blanks,
        @Nullable Boolean plotsHidden)
        implements SparklineSpecBuilder.With {

    public static SparklineSpec of(SparklineType type, RangeSpec data) {
        return SparklineSpecBuilder.builder()
                .type(requireNonNull(type, "type"))
                .data(data)
                .color("376092")
                .highlightColor("D00000")
                .highlights(List.of())
                .blanks(Blanks.GAP)
                .build();
    }
}
