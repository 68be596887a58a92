package dev.undies.output.internal;

import java.util.Arrays;
import java.util.List;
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

    /**
     * A bit for each group of characters that some context does not take as they are. This table is static and has every
     * character, so that a loop over it needs no check of bounds; that makes it two fifths faster than one over the packed bytes.
     */
    private static final byte[] GROUPS = new byte[Character.MAX_VALUE + 1];

    private static final int NEVER_PLAIN = 1;

    static {
        Arrays.fill(GROUPS, (byte) NEVER_PLAIN);
        Arrays.fill(GROUPS, ' ', 0x7F, (byte) 0);
        List<String> groups = List.of("&<>", "\"", "'", "/", ",", ";|", "_");
        for (int i = 0; i < groups.size(); i++) {
            for (char c : groups.get(i).toCharArray()) {
                GROUPS[c] = (byte) (2 << i);
            }
        }
    }

    /** Plain UTF-8. */
    public static final Escaping NONE = new Escaping(
            IntStream.range(0, TABLE_SIZE)
                    .mapToLong(c -> c < 0x80 ? 1L << 56 | c : 2L << 56 | 0x80C0 | c >> 6 | (c & 0x3F) << 8)
                    .toArray(),
            pack("\uFFFE"),
            pack("\uFFFF"));

    /** The bytes of each character in the table. The top byte holds their count, and the sign says that they are U+FFFD. */
    private final long[] packedBytes;

    /** The groups that hold a character which is replaced. */
    private final int stops;

    private final long forFffe;
    private final long forFfff;

    private Escaping(long[] packedBytes, long forFffe, long forFfff) {
        this.packedBytes = packedBytes;
        this.forFffe = forFffe;
        stops = IntStream.range(0, 0x80)
                .filter(c -> packedBytes[c] != (1L << 56 | c))
                .map(c -> GROUPS[c])
                .reduce(NEVER_PLAIN, (a, b) -> a | b);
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

    /** Returns the bytes of a short text. */
    public byte[] encode(String text) {
        byte[] room = new byte[text.length() * MAX_BYTES_PER_CHAR + Long.BYTES];
        return Arrays.copyOf(room, encode(text, 0, text.length(), room, 0) & ~LOSSY);
    }

    /** Writes the text, and returns the position after it, with {@link #LOSSY}. */
    int encode(String text, byte[] target, int at) {
        int length = text.length();
        int groups = stops;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if ((GROUPS[c] & groups) != 0) {
                return encode(text, i, length, target, at + i);
            }
            target[at + i] = (byte) c;
        }
        return at + length;
    }

    /**
     * As the above, for the characters from {@code from} to {@code to}. This is one long method, so that the JIT leaves it out
     * of the loop above, whose registers it would take.
     */
    int encode(String text, int from, int to, byte[] target, int at) {
        long[] table = packedBytes;
        int p = at;
        int i = from;
        for (; i < to; i++) {
            char c = text.charAt(i);
            long packed = c < table.length ? table[c] : -1;
            if (packed < 0) {
                break;
            }
            Words.putLong(target, p, packed);
            p += (int) (packed >>> 56);
        }
        int lossy = 0;
        for (; i < to; i++) {
            char c = text.charAt(i);
            if (c >= TABLE_SIZE && c < Character.MIN_SURROGATE) {
                Words.putLong(target, p, threeBytes(c));
                p += 3;
                continue;
            }
            long packed;
            if (c < table.length) {
                packed = table[c];
            } else if (!Character.isSurrogate(c)) {
                packed = c == 0xFFFE ? forFffe : c == 0xFFFF ? forFfff : 3L << 56 | threeBytes(c);
            } else if (i + 1 < to && Character.isSurrogatePair(c, text.charAt(i + 1))) {
                int point = text.codePointAt(i);
                packed = 4L << 56
                        | 0x808080F0L
                        | point >> 18
                        | (point >> 12 & 0x3F) << 8
                        | (point >> 6 & 0x3F) << 16
                        | (point & 0x3F) << 24;
            } else {
                // A pair is written by its first half.
                packed = i > from && Character.isSurrogatePair(text.charAt(i - 1), c) ? 0 : REPLACEMENT_CHARACTER;
            }
            Words.putLong(target, p, packed);
            p += (int) (packed >>> 56) & 7;
            lossy |= (int) (packed >> 32);
        }
        return p | (lossy & LOSSY);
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
