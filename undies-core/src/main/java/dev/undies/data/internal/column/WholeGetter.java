package dev.undies.data.internal.column;

import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** A getter that a sheet can call without boxing. {@code isInt} says which box everyone else gets. */
public record WholeGetter<T>(ToLongFunction<? super T> unboxed, boolean isInt)
        implements Function<T, @Nullable Object> {
    @Override
    public Object apply(T row) {
        long value = unboxed.applyAsLong(row);
        return isInt ? (Object) (int) value : (Object) value;
    }
}
