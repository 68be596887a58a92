package dev.undies.sheet.internal.backend;

import org.jspecify.annotations.Nullable;

/** Spells flags and numbers as the attributes of a file have them. */
public final class AttributeValues {
    private AttributeValues() {}

    /** The value of a boolean attribute that is off by default. */
    public static @Nullable Integer ifSet(boolean flag) {
        return flag ? 1 : null;
    }

    /** The value of a boolean attribute that is on by default. */
    public static @Nullable Integer unlessSet(boolean flag) {
        return flag ? null : 0;
    }

    public static int bit(boolean flag) {
        return flag ? 1 : 0;
    }

    /** A number without a needless ".0". */
    public static @Nullable Object compact(@Nullable Double number) {
        return number != null && number == Math.rint(number) && Math.abs(number) < 1e15
                ? (Object) number.longValue()
                : number;
    }
}
