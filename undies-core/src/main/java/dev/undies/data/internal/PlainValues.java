package dev.undies.data.internal;

import dev.undies.data.Converters;
import dev.undies.output.internal.Output;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Brings the many types that mean a number, a date or nothing down to the few that tables handle.
 *
 * @param isMarkup tells the pieces that a list must not be made text for
 */
public record PlainValues(Converters converters, ZoneId zone, Predicate<Object> isMarkup) {
    private static final int MAX_NESTING = 16;

    /**
     * Returns null, a String, Long, Integer, Double, BigDecimal, Boolean, LocalDate, LocalDateTime, LocalTime or
     * Duration; or, for a type that it does not know, the value itself. A list or an array becomes its items' texts, with
     * commas between them, or with markup among them a collection.
     */
    public @Nullable Object of(@Nullable Object value) {
        return value == null || isPlain(value) ? value : simplify(value);
    }

    /** As {@link #of}, without the decoration that only a workbook can show. */
    public @Nullable Object bare(@Nullable Object value) {
        Object plain = of(value);
        return plain instanceof ValueHolder holder ? bare(holder.held) : plain;
    }

    private static boolean isPlain(Object value) {
        return value instanceof String
                || value instanceof Long
                || value instanceof Integer
                || value instanceof BigDecimal
                || value instanceof Double
                || value instanceof LocalDate
                || value instanceof Boolean
                || value instanceof LocalDateTime
                || value instanceof LocalTime;
    }

    private @Nullable Object simplify(Object original) {
        if (original instanceof Optional<?> optional) {
            return of(optional.orElse(null));
        }
        Object value = original instanceof Float || original instanceof Short || original instanceof Byte
                ? original
                : converters.convert(original);
        if (value == null || isPlain(value)) {
            return value;
        } else if (value instanceof Optional<?>) {
            return of(value);
        } else if (value instanceof Number number) {
            return number(number);
        } else if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? (Object) optional.getAsInt() : null;
        } else if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? (Object) optional.getAsLong() : null;
        } else if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? (Object) optional.getAsDouble() : null;
        } else if (value instanceof CharSequence || value instanceof Character) {
            return value.toString();
        }
        Collection<?> items = itemsOf(value);
        if (items == null) {
            return moment(value);
        } else if (holdsMarkup(items, 0)) {
            return items;
        }
        List<String> texts = new ArrayList<>();
        addTexts(items, texts);
        return texts.isEmpty() ? null : String.join(", ", texts);
    }

    /** Null for a single value. Bytes are no list of numbers, and what is only iterable may have a better text of its own. */
    private static @Nullable Collection<?> itemsOf(@Nullable Object value) {
        if (value == null || !value.getClass().isArray() || value instanceof byte[] || value instanceof char[]) {
            return value instanceof Collection<?> items ? items : null;
        }
        return IntStream.range(0, Array.getLength(value))
                .mapToObj(i -> Array.get(value, i))
                .toList();
    }

    private boolean holdsMarkup(Collection<?> items, int depth) {
        if (depth > MAX_NESTING) {
            throw new IllegalArgumentException(
                    "A list holds itself, or more than " + MAX_NESTING + " levels of lists. Pass its text instead.");
        }
        for (Object item : items) {
            Collection<?> inner = itemsOf(item);
            if (inner != null ? holdsMarkup(inner, depth + 1) : item != null && isMarkup.test(item)) {
                return true;
            }
        }
        return false;
    }

    private void addTexts(Collection<?> items, List<String> texts) {
        for (Object item : items) {
            Object plain = bare(item);
            if (plain != null) {
                texts.add(plain instanceof BigDecimal number ? Output.plainText(number) : OwnText.of(plain));
            }
        }
    }

    /** The double that shows the same digits: 0.1f gives 0.1. */
    public static double widen(float value) {
        return Double.parseDouble(Float.toString(value));
    }

    private static Object number(Number number) {
        if (number instanceof Float single) {
            return widen(single);
        } else if (number instanceof Short || number instanceof Byte) {
            return number.longValue();
        }
        try {
            return new BigDecimal(number.toString());
        } catch (NumberFormatException notDecimal) {
            return number.doubleValue();
        }
    }

    @SuppressWarnings("JavaUtilDate") // Users still have them.
    private Object moment(Object value) {
        if (value instanceof Instant instant) {
            return local(instant);
        } else if (value instanceof ZonedDateTime zoned) {
            return zoned.toLocalDateTime();
        } else if (value instanceof OffsetDateTime offset) {
            return offset.toLocalDateTime();
        } else if (value instanceof OffsetTime offset) {
            return offset.toLocalTime();
        } else if (value instanceof java.sql.Timestamp timestamp) {
            return timestamp.toLocalDateTime();
        } else if (value instanceof java.sql.Date date) {
            return date.toLocalDate();
        } else if (value instanceof java.sql.Time time) {
            return time.toLocalTime().withNano(Math.floorMod(time.getTime(), 1000) * 1_000_000);
        } else if (value instanceof java.util.Date date) {
            return local(date.toInstant());
        } else if (value instanceof Calendar calendar) {
            return LocalDateTime.ofInstant(
                    calendar.toInstant(), calendar.getTimeZone().toZoneId());
        }
        return value;
    }

    private Object local(Instant instant) {
        try {
            return LocalDateTime.ofInstant(instant, zone);
        } catch (java.time.DateTimeException beyondAnyCalendar) {
            return instant.toString();
        }
    }
}
