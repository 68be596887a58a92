package dev.undies.output.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * Constant text, encoded once. Its first sixteen bytes are also held as two words: the JIT trusts a record's fields, so
 * writing a {@code static final} literal compiles to one or two stores of constants.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the array is never changed.
public record Literal(long first, long second, int length, byte[] bytes) {
    public static Literal of(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        byte[] padded = Arrays.copyOf(bytes, 2 * Long.BYTES);
        return new Literal(Words.getLong(padded, 0), Words.getLong(padded, Long.BYTES), bytes.length, bytes);
    }

    /** Writes this at {@code at} and returns the position after it. Up to seven bytes past that are overwritten. */
    public int put(byte[] target, int at) {
        if (length > 2 * Long.BYTES) {
            System.arraycopy(bytes, 0, target, at, length);
        } else {
            Words.putLong(target, at, first);
            if (length > Long.BYTES) {
                Words.putLong(target, at + Long.BYTES, second);
            }
        }
        return at + length;
    }
}
