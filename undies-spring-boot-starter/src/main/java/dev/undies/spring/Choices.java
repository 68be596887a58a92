package dev.undies.spring;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Form} offers in a list, or in a group of radio buttons or checkboxes. Immutable.
 *
 * <p>By default, a choice's value is its text as Spring formats it for the field, and an enum's is its name. Its label is that text too, or an enum's message, such as {@code Status.OPEN}.
 *
 * <pre>{@code
 * form.select(h, "city", Choices.of(cities).value(City::id).label(City::name).blank("Choose…"));
 * }</pre>
 *
 * @param <T> the type of a choice
 */
public final class Choices<T> {
    final Iterable<? extends T> items;
    final @Nullable Function<? super T, ?> value;
    final @Nullable Function<? super T, ?> label;
    final @Nullable String blank;

    private Choices(
            Iterable<? extends T> items,
            @Nullable Function<? super T, ?> value,
            @Nullable Function<? super T, ?> label,
            @Nullable String blank) {
        this.items = items;
        this.value = value;
        this.label = label;
        this.blank = blank;
    }

    /** Returns these choices, in their order. */
    public static <T> Choices<T> of(Iterable<? extends T> items) {
        return new Choices<>(requireNonNull(items, "items"), null, null, null);
    }

    /** Returns an enum's constants. */
    public static <E extends Enum<E>> Choices<E> of(Class<E> type) {
        return of(EnumSet.allOf(type));
    }

    /** Sets what the browser sends for a choice. */
    public Choices<T> value(Function<? super T, ?> value) {
        return new Choices<>(items, requireNonNull(value, "value"), label, blank);
    }

    /** Sets what the user sees of a choice: text or markup. */
    public Choices<T> label(Function<? super T, ?> label) {
        return new Choices<>(items, value, requireNonNull(label, "label"), blank);
    }

    /** Puts a choice with this label and an empty value first. Checkboxes have none. */
    public Choices<T> blank(String label) {
        return new Choices<>(items, value, this.label, requireNonNull(label, "label"));
    }
}
