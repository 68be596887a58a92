package dev.undies.markup;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Text that the programmer vouches for, or that cannot do harm because it is escaped JSON.
 *
 * @param later gives the text in place of {@code known}, if that depends on where it is written
 */
record Trusted(String known, boolean json, @Nullable Supplier<String> later) implements Markup {
    String text() {
        return later == null ? known : later.get();
    }

    /** The text as a script must have it. */
    String code() {
        return json ? Json.asCode(text()) : known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trusted same && json == same.json && text().equals(same.text());
    }

    @Override
    public int hashCode() {
        return text().hashCode();
    }

    @Override
    public String toString() {
        return text();
    }
}
