package dev.undies.markup.internal;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lends {@code json(…)} the application's mapper on this thread, until closed. */
public final class JsonMapping implements AutoCloseable {
    private static final ThreadLocal<@Nullable Function<Object, String>> CURRENT = new ThreadLocal<>();

    private final @Nullable Function<Object, String> outer = CURRENT.get();

    /** The mapper returns a value as JSON text. */
    public JsonMapping(@Nullable Function<Object, String> mapper) {
        CURRENT.set(mapper);
    }

    public static @Nullable Function<Object, String> current() {
        return CURRENT.get();
    }

    @Override
    public void close() {
        CURRENT.set(outer);
    }
}
