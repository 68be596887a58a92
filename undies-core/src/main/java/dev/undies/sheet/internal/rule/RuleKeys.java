package dev.undies.sheet.internal.rule;

import dev.undies.sheet.choice.DatePeriod;
import dev.undies.sheet.choice.IconSet;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import java.util.List;

/** The settings of a conditional format. */
public final class RuleKeys {
    public enum Kind {
        CELL,
        FORMULA,
        CONTAINS_TEXT,
        NOT_CONTAINS_TEXT,
        BEGINS_WITH,
        ENDS_WITH,
        PERIOD,
        RANK,
        AVERAGE,
        DUPLICATE_VALUES,
        UNIQUE_VALUES,
        CONTAINS_BLANKS,
        NOT_CONTAINS_BLANKS,
        CONTAINS_ERRORS,
        NOT_CONTAINS_ERRORS,
        COLOR_SCALE,
        DATA_BAR,
        ICON_SET;

        /** Whether the rule draws something of its own, instead of applying a style. */
        public boolean isGraphic() {
            return this == COLOR_SCALE || this == DATA_BAR || this == ICON_SET;
        }
    }

    public static final Key<Kind> KIND = Key.optional();
    public static final Key<Settings> STYLE = Key.of(Settings.NONE);
    public static final Key<ConditionSpec> CONDITION = Key.optional();
    public static final Key<String> TEXT = Key.optional();
    public static final Key<DatePeriod> PERIOD = Key.optional();
    public static final Key<Integer> COUNT = Key.optional();
    public static final Key<Boolean> PERCENT = Key.flag();
    public static final Key<Boolean> LOW_END = Key.flag();
    public static final Key<List<String>> COLORS = Key.list();
    public static final Key<IconSet> ICONS = Key.optional();
    public static final Key<List<Double>> THRESHOLDS = Key.list();
    public static final Key<Boolean> REVERSED = Key.flag();
    public static final Key<Boolean> HIDE_VALUES = Key.flag();
    public static final Key<Boolean> STOP_IF_TRUE = Key.flag();

    private RuleKeys() {}

    public static int iconCount(IconSet icons) {
        return icons.name().charAt(icons.name().length() - 1) - '0';
    }
}
