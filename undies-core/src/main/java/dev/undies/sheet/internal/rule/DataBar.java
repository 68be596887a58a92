package dev.undies.sheet.internal.rule;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;

/** A bar in each cell. */
@RecordBuilder
public record DataBar(String color, List<Threshold> thresholds, boolean hideValues)
        implements FormatRule.Graphic, DataBarBuilder.With {

    public static DataBar of(String color) {
        return DataBarBuilder.builder()
                .color(color)
                .thresholds(List.of(Threshold.LOWEST, Threshold.HIGHEST))
                .build();
    }

    @Override
    public DataBar withThresholds(List<Threshold> thresholds) {
        return DataBarBuilder.With.super.withThresholds(thresholds);
    }
}
