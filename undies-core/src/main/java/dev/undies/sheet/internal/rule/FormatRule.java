package dev.undies.sheet.internal.rule;

import dev.undies.sheet.choice.DatePeriod;
import dev.undies.sheet.internal.option.Checks;
import java.util.List;

/** What a conditional format looks for, or what it draws. */
public sealed interface FormatRule {
    record Compares(ConditionSpec condition) implements FormatRule {}

    /** An A1 formula, as for the range's first cell. */
    record Expression(String formula) implements FormatRule {}

    record Text(TextTest test, String text) implements FormatRule {}

    record Period(DatePeriod period) implements FormatRule {}

    record Rank(int count, boolean percent, boolean smallest) implements FormatRule {
        public Rank {
            Checks.within(percent ? "The percentage" : "The number of values", count, 1, percent ? 100 : 1000);
        }
    }

    record Average(boolean below, boolean orEqual, int deviations) implements FormatRule {}

    enum TextTest {
        CONTAINS,
        LACKS,
        STARTS_WITH,
        ENDS_WITH
    }

    enum Content implements FormatRule {
        DUPLICATES,
        UNIQUE,
        BLANKS,
        NO_BLANKS,
        ERRORS,
        NO_ERRORS
    }

    /** Draws something of its own, instead of applying a style. */
    sealed interface Graphic extends FormatRule permits ColorScale, DataBar, Icons {
        List<ThresholdSpec> thresholds();

        Graphic withThresholds(List<ThresholdSpec> thresholds);
    }

    record ColorScale(List<String> colors, List<ThresholdSpec> thresholds) implements Graphic {
        public static ColorScale of(List<String> colors) {
            return new ColorScale(
                    colors,
                    colors.size() == 2
                            ? List.of(ThresholdSpec.LOWEST, ThresholdSpec.HIGHEST)
                            : List.of(ThresholdSpec.LOWEST, ThresholdSpec.MEDIAN, ThresholdSpec.HIGHEST));
        }

        @Override
        public ColorScale withThresholds(List<ThresholdSpec> thresholds) {
            return new ColorScale(colors, thresholds);
        }
    }
}
