package dev.undies.sheet.internal.rule;

import dev.undies.sheet.choice.BarAxis;
import dev.undies.sheet.choice.ReadingOrder;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bar in each cell. */
@RecordBuilder
public record DataBar(
        String color,
        List<ThresholdSpec> thresholds,
        boolean hideValues,
        boolean solid,
        @Nullable String border,
        @Nullable String negative,
        @Nullable String negativeBorder,
        @Nullable ReadingOrder direction,
        @Nullable BarAxis axis,
        @Nullable String axisColor)
        implements FormatRule.Graphic, DataBarBuilder.With {

    public static DataBar of(String color) {
        return DataBarBuilder.builder()
                .color(color)
                .thresholds(List.of(ThresholdSpec.LOWEST, ThresholdSpec.HIGHEST))
                .build();
    }

    /** Whether it has what came with Excel 2010. */
    public boolean isNewer() {
        return solid || border != null || negative != null || direction != null || axis != null;
    }

    @Override
    public DataBar withThresholds(List<ThresholdSpec> thresholds) {
        return DataBarBuilder.With.super.withThresholds(thresholds);
    }
}
