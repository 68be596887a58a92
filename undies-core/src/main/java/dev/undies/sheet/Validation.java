package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.Alert;
import dev.undies.sheet.internal.rule.Accepts;
import dev.undies.sheet.internal.rule.ValidationSpec;
import java.util.Collection;
import java.util.List;

/**
 * What users may type into cells: {@code Validation.wholeNumber(Condition.between(1, 10))}.
 *
 * <pre>{@code
 * sheet.validation("A2:A99", Validation.list("Open", "Paid"));
 * }</pre>
 */
public final class Validation {

    final ValidationSpec spec;

    private Validation(ValidationSpec spec) {
        this.spec = spec;
    }

    /** Takes anything; for a prompt alone. */
    public static Validation any() {
        return of(new Accepts.Anything());
    }

    /** Takes whole numbers that meet the condition. */
    public static Validation wholeNumber(Condition condition) {
        return of(new Accepts.Compared(Accepts.Measure.WHOLE_NUMBER, condition.spec));
    }

    /** Takes numbers that meet the condition. */
    public static Validation decimal(Condition condition) {
        return of(new Accepts.Compared(Accepts.Measure.DECIMAL, condition.spec));
    }

    /** Takes dates that meet the condition. */
    public static Validation date(Condition condition) {
        return of(new Accepts.Compared(Accepts.Measure.DATE, condition.spec));
    }

    /** Takes times of day that meet the condition. */
    public static Validation time(Condition condition) {
        return of(new Accepts.Compared(Accepts.Measure.TIME, condition.spec));
    }

    /** Takes text whose length meets the condition. */
    public static Validation textLength(Condition condition) {
        return of(new Accepts.Compared(Accepts.Measure.TEXT_LENGTH, condition.spec));
    }

    /** Takes one of these items, from a drop-down. They hold no comma, and 255 characters in all. */
    public static Validation list(String... items) {
        return list(List.of(items));
    }

    /** Takes one of these items, from a drop-down. They hold no comma, and 255 characters in all. */
    public static Validation list(Collection<String> items) {
        return of(new Accepts.Items(List.copyOf(items)));
    }

    /** Takes one of the values in a range, from a drop-down. A table that it names must already be written; a defined name may come later. */
    public static Validation list(DataRange items) {
        return of(new Accepts.FromRange(items.spec));
    }

    /** Takes input for which an A1 formula is true. Write it as for the range's first cell. */
    public static Validation formula(String formula) {
        return of(new Accepts.Custom(requireNonNull(formula, "formula")));
    }

    /** Shows a hint while a cell is selected: a title of up to 32 characters, and a text of up to 255. */
    public Validation prompt(String title, String text) {
        return new Validation(spec.withPrompt(ValidationSpec.Message.of("The prompt's", "The prompt", title, text)));
    }

    /** Sets the answer to invalid input: a title of up to 32 characters, and a text of up to 255. */
    public Validation error(Alert alert, String title, String text) {
        return new Validation(spec.withAlert(requireNonNull(alert, "alert"))
                .withError(ValidationSpec.Message.of("The error's", "The error message", title, text)));
    }

    /** Counts an empty entry as invalid. */
    public Validation rejectBlank() {
        return new Validation(spec.withRejectBlank(true));
    }

    /** Sets whether a list offers its items in a drop-down, as it does by default. */
    public Validation dropDown(boolean shown) {
        return new Validation(spec.withHideDropDown(!shown));
    }

    /** Takes one of the values in the cells that an A1 formula gives, such as {@code INDIRECT($A2)}. Write it as for the range's first cell. */
    public static Validation listFormula(String formula) {
        return of(new Accepts.FromFormula(requireNonNull(formula, "formula")));
    }

    /** Accepts any other input too, so that a list only suggests. */
    public Validation acceptOthers() {
        return new Validation(spec.withAcceptsOthers(true));
    }

    private static Validation of(Accepts accepts) {
        return new Validation(ValidationSpec.of(accepts));
    }
}
