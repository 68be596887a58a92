package dev.undies.sheet.internal.rule;

import dev.undies.sheet.choice.Alert;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.option.Key;
import java.util.List;

/** The settings of a data validation. */
public final class ValidationKeys {
    public enum Kind {
        NONE,
        WHOLE,
        DECIMAL,
        LIST,
        DATE,
        TIME,
        TEXT_LENGTH,
        CUSTOM
    }

    public static final Key<Kind> KIND = Key.optional();
    public static final Key<ConditionSpec> CONDITION = Key.optional();
    public static final Key<List<String>> ITEMS = Key.list();
    public static final Key<RangeSpec> SOURCE = Key.optional();
    public static final Key<String> FORMULA = Key.optional();
    public static final Key<Boolean> REJECT_BLANK = Key.flag();
    public static final Key<Boolean> HIDE_DROP_DOWN = Key.flag();
    public static final Key<String> PROMPT_TITLE = Key.optional();
    public static final Key<String> PROMPT = Key.optional();
    public static final Key<Alert> ALERT = Key.of(Alert.STOP);
    public static final Key<String> ERROR_TITLE = Key.optional();
    public static final Key<String> ERROR = Key.optional();

    private ValidationKeys() {}
}
