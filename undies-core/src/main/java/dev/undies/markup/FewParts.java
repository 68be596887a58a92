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

    // These only forward, for the reason that NeverInlined gives.

    static void numbered(Player player, AttributeName attribute, @Nullable String prefix, long number) {
        Parts.numbered(player, attribute, prefix, number);
    }

    static void ofAttribute(
            Player player,
            AttributeName attribute,
            @Nullable Object first,
            @Nullable Object second,
            @Nullable Object third,
            @Nullable Object fourth) {
        Parts.ofAttribute(player, attribute, first, second, third, fourth);
    }

    static void ofText(
            Player player,
            ElementName element,
            @Nullable Object first,
            @Nullable Object second,
            @Nullable Object third,
            @Nullable Object fourth) {
        Parts.ofText(player, element, first, second, third, fourth);
    }
}
