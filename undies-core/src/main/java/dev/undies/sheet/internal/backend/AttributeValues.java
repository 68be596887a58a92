package dev.undies.sheet.internal.backend;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the names of enum constants into the words of a file format. */
public final class AttributeValues {
    private AttributeValues() {}

    /** {@code DASH_DOT} gives {@code DashDot}. */
    public static String upperCamel(Enum<?> constant) {
        return Arrays.stream(constant.name().split("_"))
                .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining());
    }

    /** {@code DASH_DOT} gives {@code dashDot}. */
    public static String lowerCamel(Enum<?> constant) {
        String words = upperCamel(constant);
        return Character.toLowerCase(words.charAt(0)) + words.substring(1);
    }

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
