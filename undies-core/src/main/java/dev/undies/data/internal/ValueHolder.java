package dev.undies.data.internal;

import org.jspecify.annotations.Nullable;

/** A value with decoration that only a workbook can show. An HTML table formats and totals the value alone. */
public abstract class ValueHolder {
    private final @Nullable Object held;

    protected ValueHolder(@Nullable Object held) {
        this.held = held;
    }

    public static @Nullable Object unwrap(@Nullable Object value) {
        return value instanceof ValueHolder holder ? holder.held : value;
    }
}
