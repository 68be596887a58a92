package dev.undies.sheet;

import dev.undies.sheet.choice.Alert;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.rule.ValidationKeys;
import dev.undies.sheet.internal.rule.ValidationKeys.Kind;
import java.util.Collection;
import java.util.List;

/** What users may type into cells: {@code Validation.wholeNumber(Condition.between(1, 10))}. */
public final class Validation {
    private static final int MAX_TITLE = 32;
    private static final int MAX_TEXT = 255;

    final Settings settings;

    private Validation(Settings settings) {
        this.settings = settings;
    }

    /** Takes anything; for a prompt alone. */
    public static Validation any() {
        return of(Kind.NONE);
    }

    /** Takes whole numbers that meet the condition. */
    public static Validation wholeNumber(Condition condition) {
        return of(Kind.WHOLE, condition);
    }

    /** Takes numbers that meet the condition. */
    public static Validation decimal(Condition condition) {
        return of(Kind.DECIMAL, condition);
    }

    /** Takes dates that meet the condition. */
    public static Validation date(Condition condition) {
        return of(Kind.DATE, condition);
    }

    /** Takes times of day that meet the condition. */
    public static Validation time(Condition condition) {
        return of(Kind.TIME, condition);
    }

    /** Takes text whose length meets the condition. */
    public static Validation textLength(Condition condition) {
        return of(Kind.TEXT_LENGTH, condition);
    }

    /** Takes one of these items, from a drop-down. They hold no comma, and 255 characters in all. */
    public static Validation list(String... items) {
        return list(List.of(items));
    }

    /** Takes one of these items, from a drop-down. They hold no comma, and 255 characters in all. */
    public static Validation list(Collection<String> items) {
        String joined = String.join(",", items);
        if (joined.isEmpty() || joined.length() > MAX_TEXT || items.stream().anyMatch(item -> item.contains(","))) {
            throw new IllegalArgumentException(
                    "The list " + Checks.quote(joined) + " has " + joined.length() + " characters. "
                            + "Excel takes 1 to 255, and no comma in an item; put the items in cells and use list(DataRange).");
        }
        return of(Kind.LIST).with(ValidationKeys.ITEMS, List.copyOf(items));
    }

    /** Takes one of the values in a range, from a drop-down. A table that it names must already be written. */
    public static Validation list(DataRange items) {
        return of(Kind.LIST).with(ValidationKeys.SOURCE, items.spec);
    }

    /** Takes input for which an A1 formula is true. Write it as for the range's first cell. */
    public static Validation formula(String formula) {
        return of(Kind.CUSTOM).with(ValidationKeys.FORMULA, formula);
    }

    /** Shows a hint while a cell is selected: a title of up to 32 characters, and a text of up to 255. */
    public Validation prompt(String title, String text) {
        return with(ValidationKeys.PROMPT_TITLE, Checks.atMost("The prompt's title", title, MAX_TITLE))
                .with(ValidationKeys.PROMPT, Checks.atMost("The prompt", text, MAX_TEXT));
    }

    /** Sets the answer to invalid input: a title of up to 32 characters, and a text of up to 255. */
    public Validation error(Alert alert, String title, String text) {
        return with(ValidationKeys.ALERT, alert)
                .with(ValidationKeys.ERROR_TITLE, Checks.atMost("The error's title", title, MAX_TITLE))
                .with(ValidationKeys.ERROR, Checks.atMost("The error message", text, MAX_TEXT));
    }

    /** Counts an empty entry as invalid. */
    public Validation rejectBlank() {
        return with(ValidationKeys.REJECT_BLANK, true);
    }

    /** Sets whether a list offers its items in a drop-down, as it does by default. */
    public Validation dropDown(boolean shown) {
        return with(ValidationKeys.HIDE_DROP_DOWN, !shown);
    }

    private static Validation of(Kind kind) {
        return new Validation(Settings.NONE.with(ValidationKeys.KIND, kind));
    }

    private static Validation of(Kind kind, Condition condition) {
        for (Object operand : condition.spec.operands()) {
            if (operand instanceof CharSequence text) {
                throw new IllegalArgumentException("This validation compares numbers or dates, but "
                        + Checks.quote(text.toString()) + " is text. Pass a number, a date, or Cell.formula(…).");
            }
        }
        return of(kind).with(ValidationKeys.CONDITION, condition.spec);
    }

    private <T> Validation with(Key<T> key, T value) {
        return new Validation(settings.with(key, value));
    }
}
