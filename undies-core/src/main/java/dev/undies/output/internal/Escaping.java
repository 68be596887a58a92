package dev.undies.output.internal;

import java.util.function.IntFunction;

/** Which characters one context cannot take as they are, and what stands in for each. Immutable. */
public final class Escaping {
    /** The most bytes that one {@code char} can become. */
    public static final int MAX_BYTES_PER_CHAR = 7;

    static final long REPLACEMENT_CHARACTER = pack("\uFFFD");

    /** Plain UTF-8. */
    public static final Escaping NONE = new Escaping(new long[128], pack("\uFFFE"), pack("\uFFFF"));

    /** For each ASCII character: zero, or its stand-in with the length in the top byte. */
    final long[] ascii;

    final long forFffe;
    final long forFfff;

    private Escaping(long[] ascii, long forFffe, long forFfff) {
        this.ascii = ascii;
        this.forFffe = forFffe;
        this.forFfff = forFfff;
    }

    /** Also replaces {@code c}, which is ASCII, U+FFFE or U+FFFF. */
    public Escaping with(char c, String standIn) {
        long packed = pack(standIn);
        if (c >= 0xFFFE) {
            return new Escaping(ascii, c == 0xFFFE ? packed : forFffe, c == 0xFFFF ? packed : forFfff);
        }
        long[] table = ascii.clone();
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

    private static long pack(String standIn) {
        Literal literal = Literal.of(standIn);
        if (literal.length() == 0 || literal.length() > MAX_BYTES_PER_CHAR) {
            throw new IllegalArgumentException("A stand-in has 1 to 7 bytes: " + standIn);
        }
        return literal.first() | (long) literal.length() << 56;
    }
}
