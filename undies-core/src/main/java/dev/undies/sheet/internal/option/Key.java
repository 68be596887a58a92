package dev.undies.sheet.internal.option;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names one setting, and gives its type and, if it has one, its default. */
public final class Key<T> {
    final @Nullable T fallback;

    private Key(@Nullable T fallback) {
        this.fallback = fallback;
    }

    public static <T> Key<T> optional() {
        return new Key<>(null);
    }

    public static <T> Key<T> of(T fallback) {
        return new Key<>(fallback);
    }

    public static Key<Boolean> flag() {
        return of(false);
    }

    public static <T> Key<List<T>> list() {
        return of(List.of());
    }
}
