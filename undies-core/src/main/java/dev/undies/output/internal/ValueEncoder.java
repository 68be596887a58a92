package dev.undies.output.internal;

import java.math.BigDecimal;
import java.time.LocalDate;

/** Writes one value and a short literal after it, with one check for room. */
@SuppressWarnings("serial")
final class ValueEncoder extends NeverInlined {

    private ValueEncoder() {}

    static void text(Output out, String text, Escaping escaping, Literal after) {
        int length = text.length();
        if (length > Output.SHORT_TEXT) {
            OutOfLine.run(ValueEncoder::textInChunks, out, text, escaping);
            out.write(after);
            return;
        }
        int at = out.reserve(length * Escaping.MAX_BYTES_PER_CHAR);
        int end = out.encode(text, escaping, at);
        out.position = after.putShort(out.bytes, end);
    }

    static void whole(Output out, long value, Literal after) {
        int at = out.reserve(Digits.ROOM);
        byte[] target = out.bytes;
        out.position = after.putShort(target, Digits.whole(target, at, value));
    }

    static void floating(Output out, double value, Literal after) {
        int at = out.reserve(Digits.ROOM);
        byte[] target = out.bytes;
        int end = Digits.shortDouble(target, at, value);
        out.position = after.putShort(
                target, end != Digits.UNSUITED ? end : copyAscii(out.scratch().append(value), target, at));
    }

    static void decimal(Output out, BigDecimal value, Literal after) {
        int at = out.reserve(Digits.ROOM);
        byte[] target = out.bytes;
        int end = Digits.shortDecimal(target, at, value);
        if (end != Digits.UNSUITED) {
            out.position = after.putShort(target, end);
        } else {
            text(out, Output.plainText(value), Escaping.NONE, after);
        }
    }

    static void date(Output out, LocalDate date, Literal after) {
        int at = out.reserve(Digits.ROOM);
        byte[] target = out.bytes;
        int end = Digits.date(target, at, date);
        if (end != Digits.UNSUITED) {
            out.position = after.putShort(target, end);
        } else {
            text(out, date.toString(), Escaping.NONE, after);
        }
    }

    private static void textInChunks(Output out, String text, Escaping escaping) {
        int from = 0;
        while (from < text.length()) {
            int to = from + Math.min(Output.SHORT_TEXT, text.length() - from);
            if (to < text.length() && Character.isHighSurrogate(text.charAt(to - 1))) {
                to--;
            }
            int at = out.reserve((to - from) * Escaping.MAX_BYTES_PER_CHAR);
            out.position = encode(out, text, from, to, escaping, at);
            from = to;
        }
    }

    private static int encode(Output out, String text, int from, int to, Escaping escaping, int at) {
        int end = escaping.encode(text, from, to, out.bytes, at);
        if (end < 0) {
            out.noteReplaced();
        }
        return end & ~Escaping.LOSSY;
    }

    private static int copyAscii(StringBuilder text, byte[] target, int at) {
        for (int i = 0; i < text.length(); i++) {
            target[at + i] = (byte) text.charAt(i);
        }
        return at + text.length();
    }
}
