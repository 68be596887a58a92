package dev.undies.markup;

import dev.undies.data.internal.OwnText;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Walks through content, which may be arrays, collections, optionals and captured text inside each other. It keeps its
 * own stack, so that no depth overflows the thread's.
 */
final class Pieces {
    /** Stands between the items of a collection. In an attribute it is a space, and in content nothing. */
    static final Markup GAP = Tags.raw(" ");

    private static final int MAX_DEPTH = 1_000_000;

    /** From this depth on, containers are remembered, to notice one that holds itself. */
    private static final int SUSPICIOUS_DEPTH = 16;

    private record Level(Object container, Iterator<?> items, boolean spaced, long piecesBefore) {}

    private final Predicate<Object> opensToo;
    private final Consumer<Object> action;
    private final ArrayDeque<Level> levels = new ArrayDeque<>(4);
    private @Nullable Set<Object> entered;
    private @Nullable Level owesGap;
    private long pieces;

    private Pieces(Predicate<Object> opensToo, Consumer<Object> action) {
        this.opensToo = opensToo;
        this.action = action;
    }

    /** Gives each single value but null, and the {@link #GAP}s. Captured markup counts as one value. */
    static void each(@Nullable Object value, Consumer<Object> action) {
        new Pieces(other -> false, action).walk(value);
    }

    /** As {@link #each}, but captured text without an element around it gives its own pieces. */
    static void eachUncaptured(@Nullable Object value, Consumer<Object> action) {
        new Pieces(other -> other instanceof Captured text && text.tag == null, action).walk(value);
    }

    /** As {@link #each}, through the keys and values of maps too. */
    static void eachInMap(Map<?, ?> map, Consumer<Object> action) {
        new Pieces(Map.class::isInstance, action).walk(map);
    }

    @SuppressWarnings("ReferenceEquality") // A program's own raw(" ") is a space anywhere.
    static boolean isGap(Object piece) {
        return piece == GAP;
    }

    /** What an optional holds, or any other value itself. */
    static @Nullable Object unwrap(@Nullable Object value) {
        Object inner = value;
        while (inner instanceof Optional<?> optional) {
            inner = optional.orElse(null);
        }
        if (inner instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        } else if (inner instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        } else if (inner instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        }
        return inner instanceof char[] letters ? new String(letters) : inner;
    }

    /** An iterable with a text of its own, such as a path, is a single value. Bytes have no one meaning as text. */
    static boolean holdsSeveral(Object value) {
        return (value.getClass().isArray() && !(value instanceof byte[]))
                || value instanceof Collection<?>
                || (value instanceof Iterable<?> && !OwnText.exists(value.getClass()));
    }

    @SuppressWarnings("ReferenceEquality") // Two levels can be equal and yet not the same.
    private void walk(@Nullable Object value) {
        visit(value);
        for (Level level = levels.peek(); level != null; level = levels.peek()) {
            if (level.items.hasNext()) {
                if (level.spaced && pieces > level.piecesBefore && owesGap == null) {
                    owesGap = level;
                }
                visit(level.items.next());
            } else {
                levels.pop();
                owesGap = owesGap == level ? null : owesGap;
                if (entered != null) {
                    entered.remove(level.container);
                }
            }
        }
    }

    private void visit(@Nullable Object wrapped) {
        Object value = unwrap(wrapped);
        if (value == null) {
            return;
        }
        if (!(value instanceof String) && (holdsSeveral(value) || opensToo.test(value))) {
            enter(value);
            return;
        }
        if (owesGap != null) {
            owesGap = null;
            action.accept(GAP);
        }
        pieces++;
        action.accept(value);
    }

    private void enter(Object container) {
        if (levels.size() >= SUSPICIOUS_DEPTH && !(container instanceof Captured)) {
            if (entered == null) {
                entered = Collections.newSetFromMap(new IdentityHashMap<>());
            }
            if (!entered.add(container) || levels.size() > MAX_DEPTH) {
                throw new IllegalArgumentException("A " + container.getClass().getTypeName()
                        + " contains itself, or is nested more than a million deep. Pass its values in a flat list.");
            }
        }
        boolean joined = container instanceof Object[] || container instanceof Captured;
        levels.push(new Level(container, itemsOf(container), !joined, pieces));
    }

    private static Iterator<?> itemsOf(Object container) {
        if (container instanceof Object[] parts) {
            return Arrays.asList(parts).iterator();
        } else if (container instanceof Captured text) {
            return text.content instanceof Object[] parts
                    ? itemsOf(parts)
                    : Stream.of(text.content).iterator();
        } else if (container instanceof Map<?, ?> map) {
            return List.of(map.keySet(), map.values()).iterator();
        }
        return container instanceof Iterable<?> items
                ? items.iterator()
                : IntStream.range(0, Array.getLength(container))
                        .mapToObj(i -> Array.get(container, i))
                        .iterator();
    }
}
