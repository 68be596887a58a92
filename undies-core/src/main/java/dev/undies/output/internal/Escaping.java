package dev.undies.output.internal;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Turns text into UTF-8 for one context, replacing the characters that it cannot take as they are. Immutable. */
public final class Escaping {
    /** The most bytes that one {@code char} can become. */
    public static final int MAX_BYTES_PER_CHAR = 7;

    /** Set in the result of {@link #encode} if a character was lost to U+FFFD. */
    static final int LOSSY = Integer.MIN_VALUE;

    /** The characters that take one or two bytes, so that Greek, Cyrillic or Arabic text has no branch at each space. */
    private static final int TABLE_SIZE = 0x800;

    private static final long REPLACEMENT_CHARACTER = pack("\uFFFD");

    /** Plain UTF-8. */
    public static final Escaping NONE = new Escaping(
            IntStream.range(0, TABLE_SIZE)
                    .mapToLong(c -> c < 0x80 ? 1L << 56 | c : 2L << 56 | 0x80C0 | c >> 6 | (c & 0x3F) << 8)
                    .toArray(),
            pack("\uFFFE"),
            pack("\uFFFF"));

    /** The bytes of each character in the table. The top byte holds their count, and the sign says that they are U+FFFD. */
    private final long[] packedBytes;

    private final long forFffe;
    private final long forFfff;

    private Escaping(long[] packedBytes, long forFffe, long forFfff) {
        this.packedBytes = packedBytes;
        this.forFffe = forFffe;
        this.forFfff = forFfff;
    }

    /** Also replaces {@code c}, which is Latin-1, U+FFFE or U+FFFF. */
    public Escaping with(char c, String standIn) {
        long packed = pack(standIn);
        if (c >= 0xFFFE) {
            return new Escaping(packedBytes, c == 0xFFFE ? packed : forFffe, c == 0xFFFF ? packed : forFfff);
        }
        long[] table = packedBytes.clone();
        table[c] = packed;
        return new Escaping(table, forFffe, forFfff);
    }

    /** Also replaces each character that XML 1.0 forbids. */
    public Escaping withNonXml(IntFunction<String> standIn) {
        Escaping result = this;
        for (char c = 0; c < ' '; c++) {
            if (c != '\t' && c != '\n' && c != '\r') {
                result = result.with(c, standIn.apply(c));
            }
        }
        return result.with('\uFFFE', standIn.apply(0xFFFE)).with('\uFFFF', standIn.apply(0xFFFF));
    }

    /** Writes the characters from {@code from} to {@code to}, and returns the position after them, with {@link #LOSSY}. */
    int encode(String text, int from, int to, byte[] target, int at) {
        long[] table = packedBytes;
        int p = at;
        // On a table's short texts, this plain loop is as fast as any that takes four or eight characters at once.
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            long packed = c < table.length ? table[c] : -1;
            if (packed < 0) {
                return encodeAny(text, i, to, target, p);
            }
            Words.putLong(target, p, packed);
            p += (int) (packed >>> 56);
        }
        return p;
    }

    private int encodeAny(String text, int from, int to, byte[] target, int at) {
        long[] table = packedBytes;
        int lossy = 0;
        int p = at;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c >= TABLE_SIZE && c < Character.MIN_SURROGATE) {
                Words.putLong(target, p, threeBytes(c));
                p += 3;
            } else {
                long packed = c < table.length ? table[c] : packHigh(text, i, from, to);
                Words.putLong(target, p, packed);
                p += (int) (packed >>> 56) & 7;
                lossy |= (int) (packed >> 32);
            }
        }
        return p | (lossy & LOSSY);
    }

    /** A character from the surrogates on. A pair is written by its first half, and its second writes nothing. */
    private long packHigh(String text, int i, int from, int to) {
        char c = text.charAt(i);
        if (!Character.isSurrogate(c)) {
            return c == 0xFFFE ? forFffe : c == 0xFFFF ? forFfff : 3L << 56 | threeBytes(c);
        } else if (i + 1 < to && Character.isSurrogatePair(c, text.charAt(i + 1))) {
            int point = text.codePointAt(i);
            return 4L << 56
                    | 0x808080F0L
                    | point >> 18
                    | (point >> 12 & 0x3F) << 8
                    | (point >> 6 & 0x3F) << 16
                    | (point & 0x3F) << 24;
        }
        return i > from && Character.isSurrogatePair(text.charAt(i - 1), c) ? 0 : REPLACEMENT_CHARACTER;
    }

    private static int threeBytes(char c) {
        return 0x8080E0 | c >> 12 | (c >> 6 & 0x3F) << 8 | (c & 0x3F) << 16;
    }

    private static long pack(String bytes) {
        Literal literal = Literal.of(bytes);
        if (literal.length() == 0 || literal.length() > MAX_BYTES_PER_CHAR) {
            throw new IllegalArgumentException("A stand-in has 1 to 7 bytes: " + bytes);
        }
        return literal.first() | (long) literal.length() << 56 | (bytes.equals("\uFFFD") ? Long.MIN_VALUE : 0);
    }
}
