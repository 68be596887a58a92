package dev.undies.spring;

import org.jspecify.annotations.Nullable;

/** A name as a controller returns it: {@code "orders"} or {@code "orders :: rows"}. */
record ViewName(String view, @Nullable String fragment) {
    private static final String SEPARATOR = "::";

    static ViewName of(String text) {
        int separator = text.indexOf(SEPARATOR);
        return separator < 0
                ? new ViewName(text, null)
                : new ViewName(
                        text.substring(0, separator).strip(),
                        text.substring(separator + SEPARATOR.length()).strip());
    }
}
