package dev.undies.data.internal;

import org.jspecify.annotations.Nullable;

/** A value with decoration that only a workbook can show. It gives its subclass no member that users could see. */
public abstract class ValueHolder {
    final @Nullable Object held;

    protected ValueHolder(@Nullable Object held) {
        this.held = held;
    }
}
