package dev.undies.sheet.internal.rule;

import dev.undies.sheet.choice.IconSet;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.stream.IntStream;

/** An icon in each cell. The thresholds are those from which the second and each further icon is used. */
@RecordBuilder
public record Icons(IconSet set, List<ThresholdSpec> thresholds, boolean reversed, boolean hideValues)
        implements FormatRule.Graphic, IconsBuilder.With {

    public static Icons of(IconSet set) {
        int count = switch (set) {
            case ARROWS_3,
                    ARROWS_GRAY_3,
                    FLAGS_3,
                    TRAFFIC_LIGHTS_3,
                    TRAFFIC_LIGHTS_RIMMED_3,
                    SIGNS_3,
                    SYMBOLS_CIRCLED_3,
                    SYMBOLS_3 -> 3;
            case ARROWS_4, ARROWS_GRAY_4, RED_TO_BLACK_4, RATING_4, TRAFFIC_LIGHTS_4 -> 4;
            case ARROWS_5, ARROWS_GRAY_5, RATING_5, QUARTERS_5 -> 5;
        };
        List<ThresholdSpec> equalParts = IntStream.range(1, count)
                .mapToObj(i -> new ThresholdSpec(ThresholdSpec.Kind.PERCENT, (double) Math.round(100.0 * i / count)))
                .toList();
        return new Icons(set, equalParts, false, false);
    }

    @Override
    public Icons withThresholds(List<ThresholdSpec> thresholds) {
        return IconsBuilder.With.super.withThresholds(thresholds);
    }
}
