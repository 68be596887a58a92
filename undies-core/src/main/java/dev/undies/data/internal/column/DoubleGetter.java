package dev.undies.data.internal.column;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A getter that a sheet can call without boxing. */
public record DoubleGetter<T>(ToDoubleFunction<? super T> unboxed) implements Function<T, @Nullable Object> {
    @Override
    public Object apply(T row) {
        return unboxed.applyAsDouble(row);
    }
}
