package dev.undies.markup;

import static java.util.Objects.requireNonNull;

import dev.undies.output.internal.NeverInlined;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers parsed names in a fixed space, so that names made from data cannot fill the heap. It needs no lock, since
 * its entries are immutable, and it is a record because the JIT trusts a record's fields.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record NameCache<T>(Function<String, T> parser, @Nullable Entry<T>[] entries) {
    private static final int SIZE = 4096;
    private static final int WAYS = 4;
    private static final int LONGEST = 128;

    record Entry<T>(String name, T parsed) {}

    @SuppressWarnings("unchecked") // An array of a generic type.
    NameCache(Function<String, T> parser) {
        this(parser, (Entry<T>[]) new Entry<?>[SIZE]);
    }

    @SuppressWarnings(
            "ReferenceEquality") // A literal is the same each time, and any other name is found by the search.
    T get(String name) {
        Entry<T> entry = entries[requireNonNull(name, "name").hashCode() & (SIZE - 1)];
        return entry != null && entry.name == name ? entry.parsed : search(name);
    }

    /** Whether the name is short enough to be remembered. */
    static boolean keeps(String name) {
        return name.length() <= LONGEST;
    }

    private T search(String name) {
        return Search.in(this, name);
    }

    @SuppressWarnings("serial")
    private static final class Search extends NeverInlined {
        /**
         * Also looks in the slots beside the name's own, so that two names with one slot do not keep evicting each
         * other.
         */
        static <T> T in(NameCache<T> cache, String name) {
            int home = name.hashCode() & (SIZE - 1);
            int way = 0;
            for (Entry<T> entry; way < WAYS && (entry = cache.entries[home ^ way]) != null; way++) {
                if (entry.name.equals(name)) {
                    return entry.parsed;
                }
            }
            T parsed = cache.parser.apply(name);
            if (keeps(name)) {
                cache.entries[
                        home ^ (way < WAYS ? way : ThreadLocalRandom.current().nextInt(WAYS))] = new Entry<>(
                        new String(name).intern(), parsed);
            }
            return parsed;
        }
    }
}
