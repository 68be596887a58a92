package dev.undies.markup;

import dev.undies.Block;
import dev.undies.data.Rows;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks inside content and attribute values, which may be arrays, collections, maps and optionals of each other. */
final class Parts {
    private Parts() {}

    /** A copy that later changes to the value cannot reach. */
    static @Nullable Object snapshot(@Nullable Object value) {
        if (value == null || value instanceof Markup || isImmutable(value)) {
            return value;
        } else if (value instanceof Object[] parts) {
            return Arrays.stream(parts).map(Parts::snapshot).toArray();
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(Parts::snapshot).toList();
        } else if (value instanceof Optional<?> optional) {
            return snapshot(optional.orElse(null));
        } else if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> copy = new LinkedHashMap<>();
            map.forEach((key, entry) -> copy.put(String.valueOf(key), snapshot(entry)));
            return copy;
        }
        checkIsValue(value);
        return value.toString();
    }

    /** The single values in {@code value}, without nulls, and with a space between the items of a collection. */
    static List<Object> flatten(@Nullable Object value) {
        List<Object> flat = new ArrayList<>();
        flatten(value, flat);
        return flat;
    }

    /** Replaces captured text that has no element around it by its pieces. */
    static List<Object> uncapture(List<Object> parts) {
        return parts.stream()
                .flatMap(part -> part instanceof Captured text && text.tag == null
                        ? uncapture(flatten(text.content)).stream()
                        : Stream.of(part))
                .toList();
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

    /** Catches the things whose {@code toString()} is never what the caller meant to show. */
    static void checkIsValue(Object value) {
        if (value instanceof Rows<?> || value instanceof BaseStream<?, ?> || value instanceof Iterator<?>) {
            throw new IllegalArgumentException(
                    "A " + value.getClass().getName() + " is a source, not content; write its items with each(…).");
        } else if (value instanceof Element element) {
            throw new IllegalArgumentException("The streamed element " + element + " was already written, and cannot "
                    + "be content. Use the static method of Tags, or write it inside a block.");
        } else if (value instanceof Block<?>) {
            throw new IllegalArgumentException("A block is not content; pass it to with(…).");
        }
    }

    private static boolean isImmutable(Object value) {
        return value instanceof String || isHarmless(value) || value instanceof LocalDate;
    }

    private static void flatten(@Nullable Object value, List<Object> into) {
        if (value instanceof Object[] parts) {
            for (Object part : parts) {
                flatten(part, into);
            }
        } else if (value instanceof Collection<?> items) {
            int first = into.size();
            for (Object item : items) {
                List<Object> parts = flatten(item);
                if (!parts.isEmpty() && into.size() > first) {
                    into.add(new Trusted(" ", false));
                }
                into.addAll(parts);
            }
        } else if (value instanceof Optional<?> optional) {
            flatten(optional.orElse(null), into);
        } else if (value != null) {
            checkIsValue(value);
            // Taken once, so that the text that is checked is the text that is written.
            into.add(value instanceof Markup || isImmutable(value) ? value : String.valueOf(value.toString()));
        }
    }
}
