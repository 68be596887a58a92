package dev.undies.markup;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Remembers parsed names in a fixed space, so that names made from data cannot fill the heap. */
final class NameCache<T> {
    private static final int SIZE = 1024;
    private static final int LONGEST = 128;

    private record Entry<T>(String name, T parsed) {}

    private final AtomicReferenceArray<@Nullable Entry<T>> entries = new AtomicReferenceArray<>(SIZE);
    private final Function<String, T> parser;

    NameCache(Function<String, T> parser) {
        this.parser = parser;
    }

    T get(String name) {
        int slot = requireNonNull(name, "name").hashCode() & (SIZE - 1);
        Entry<T> entry = entries.getAcquire(slot);
        if (entry != null && entry.name.equals(name)) {
            return entry.parsed;
        }
        T parsed = parser.apply(name);
        if (name.length() <= LONGEST) {
            entries.setRelease(slot, new Entry<>(name, parsed));
        }
        return parsed;
    }
}
