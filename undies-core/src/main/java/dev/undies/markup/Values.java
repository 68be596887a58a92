package dev.undies.markup;

import dev.undies.Block;
import dev.undies.data.Rows;
import dev.undies.data.internal.OwnText;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells what a single value of content or of an attribute stands for. */
final class Values {
    /** Templates come from a package that builds on this one, so they are known by name. */
    private static final ClassValue<Boolean> IS_TEMPLATE = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return (type.isInterface() && type.getPackageName().equals("dev.undies.template"))
                    || Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                            .anyMatch(this::get);
        }
    };

    private Values() {}

    /** A copy that later changes to the value cannot reach: one {@link #fixed} value, or a flat array of them. */
    static @Nullable Object snapshot(@Nullable Object given) {
        Object value = Pieces.unwrap(given);
        if (value == null) {
            return null;
        } else if (value instanceof String || !Pieces.holdsSeveral(value)) {
            return fixed(value);
        }
        List<Object> pieces = new ArrayList<>();
        Pieces.each(value, piece -> pieces.add(fixed(piece)));
        return pieces.toArray();
    }

    /**
     * The value if it cannot change, and otherwise its text. Taken once, the text that is checked is the text that is
     * written.
     */
    static Object fixed(Object piece) {
        return isFixed(piece) ? piece : textOf(piece);
    }

    static boolean isFixed(Object value) {
        return value instanceof String || isHarmless(value) || value instanceof LocalDate || value instanceof Markup;
    }

    /** Whether the value's text is digits or a word of Undies' own making, which is harmless anywhere. */
    static boolean isHarmless(Object value) {
        return value instanceof Integer
                || value instanceof Long
                || value instanceof Double
                || value instanceof Boolean
                || value instanceof Float
                || value instanceof Short
                || value instanceof Byte
                || value.getClass() == BigDecimal.class;
    }

    /** Whether the value is of a common kind that stands for nothing but its own text. */
    static boolean isJustText(Object value) {
        return value instanceof Enum<?>
                ? !Pieces.holdsSeveral(value)
                : value instanceof UUID
                        || value instanceof Character
                        || value instanceof LocalDateTime
                        || value instanceof Instant;
    }

    /** The value's own text. Throws for the things whose {@code toString()} is never what the caller meant to show. */
    static String textOf(Object value) {
        if (value instanceof Enum<?>) {
            return String.valueOf(value.toString());
        }
        checkIsValue(value);
        if (value instanceof Map<?, ?> map) {
            Pieces.eachInMap(map, Values::fixed);
        }
        return OwnText.of(value);
    }

    static void checkIsValue(Object value) {
        if (value instanceof Rows<?> || value instanceof BaseStream<?, ?> || value instanceof Iterator<?>) {
            throw new IllegalArgumentException(
                    "A " + value.getClass().getName() + " is a source, not content; write its items with each(…).");
        } else if (value instanceof Element element) {
            throw new IllegalArgumentException("The streamed element " + element + " was already written, and cannot "
                    + "be content. Use the static method of Tags, or write it inside a block.");
        } else if (value instanceof Block<?> || (value instanceof Runnable && !OwnText.exists(value.getClass()))) {
            throw new IllegalArgumentException("A block is not content; pass it to with(…).");
        } else if (value instanceof Future<?> || value instanceof CompletionStage<?>) {
            throw new IllegalArgumentException(
                    "A " + value.getClass().getName() + " is not content; pass it to defer(…).");
        } else if (IS_TEMPLATE.get(value.getClass())) {
            throw new IllegalArgumentException("A template is not content; call its render(…) inside a block.");
        }
    }
}
