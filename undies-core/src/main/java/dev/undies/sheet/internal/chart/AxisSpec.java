package dev.undies.sheet.internal.chart;

import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/** One axis of a chart. What is null is left to Excel. */
@RecordBuilder
public record AxisSpec(
        @Nullable String title,
        @Nullable String format,
        @Nullable Double min,
        @Nullable Double max,
        @Nullable Double step,
        @Nullable Integer logBase,
        boolean reversed,
        boolean hidden,
        @Nullable Boolean gridLines)
        implements AxisSpecBuilder.With {

    public static final AxisSpec AUTOMATIC = AxisSpecBuilder.builder().build();

    public static AxisSpec orAutomatic(@Nullable AxisSpec axis) {
        return axis != null ? axis : AUTOMATIC;
    }

    public boolean hasScale() {
        return min != null || max != null || step != null || logBase != null;
    }
}
