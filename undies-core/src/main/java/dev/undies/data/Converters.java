package dev.undies.data;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns an application's own value types into ones that a cell can hold: {@code Converters.NONE.add(Money.class,
 * Money::amount)}. Strings, boxed numbers, booleans, {@code BigDecimal} and the local dates and times of {@code
 * java.time} are never converted; give their column a format or a function. Immutable.
 */
public final class Converters {
    /** Converts nothing. */
    public static final Converters NONE = new Converters(List.of());

    private static final Set<Class<?>> NEVER_CONVERTED = Set.of(
            String.class,
            Boolean.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            BigDecimal.class,
            LocalDate.class,
            LocalDateTime.class,
            LocalTime.class,
            Optional.class);

    private record Entry<T>(Class<T> type, Function<? super T, ? extends @Nullable Object> converter) {
        @Nullable
        Object apply(Object value) {
            return converter.apply(type.cast(value));
        }
    }

    private final List<Entry<?>> entries;

    private Converters(List<Entry<?>> entries) {
        this.entries = entries;
    }

    /**
     * Returns these converters and one for {@code type} and its subtypes. Where two fit a value, the later wins.
     *
     * @throws IllegalArgumentException if the type is one that is never converted
     */
    public <T> Converters add(Class<T> type, Function<? super T, ? extends @Nullable Object> converter) {
        if (requireNonNull(type, "type").isPrimitive() || NEVER_CONVERTED.contains(type)) {
            throw new IllegalArgumentException(
                    "A converter for " + type.getName() + " would never run, since cells hold "
                            + "that type as it is. Give the column a format, or convert in its function.");
        }
        List<Entry<?>> more = new ArrayList<>(entries);
        more.add(new Entry<>(type, requireNonNull(converter, "converter")));
        return new Converters(List.copyOf(more));
    }

    /** Returns what the fitting converter makes of {@code value}, or the value itself if none fits. */
    public @Nullable Object convert(Object value) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (entries.get(i).type.isInstance(value)) {
                return entries.get(i).apply(value);
            }
        }
        return value;
    }
}
