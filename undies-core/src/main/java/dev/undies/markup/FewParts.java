package dev.undies.markup;

import org.jspecify.annotations.Nullable;

/**
 * Takes a short array of arguments apart. Where that is inlined and nothing else sees the array, the JIT does not make
 * it; a loop over it would.
 */
final class FewParts {
    private FewParts() {}

    static boolean are(@Nullable Object[] parts) {
        return parts.length >= 2 && parts.length <= 4;
    }

    static @Nullable Object third(@Nullable Object[] parts) {
        return parts.length > 2 ? parts[2] : null;
    }

    static @Nullable Object fourth(@Nullable Object[] parts) {
        return parts.length > 3 ? parts[3] : null;
    }
}
