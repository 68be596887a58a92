package dev.undies.output.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * Constant text, encoded once. Its first sixteen bytes are also held as two words: the JIT trusts a record's fields, so
 * writing a {@code static final} literal compiles to one or two stores of constants.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the array is never changed.
public record Literal(long first, long second, int length, byte[] bytes) {
    public static final int SHORT = 2 * Long.BYTES;
    public static final Literal EMPTY = of("");

    public static Literal of(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        byte[] padded = Arrays.copyOf(bytes, 2 * Long.BYTES);
        return new Literal(Words.getLong(padded, 0), Words.getLong(padded, Long.BYTES), bytes.length, bytes);
    }

    /** Writes this at {@code at} and returns the position after it. Up to sixteen bytes past that are overwritten. */
    public int put(byte[] target, int at) {
        if (length <= SHORT) {
            return putShort(target, at);
        }
        System.arraycopy(bytes, 0, target, at, length);
        return at + length;
    }

    /** As {@link #put}, for a literal that is known to be short. */
    public int putShort(byte[] target, int at) {
        Words.putLong(target, at, first);
        Words.putLong(target, at + Long.BYTES, second);
        return at + length;
    }
}
