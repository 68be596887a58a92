package dev.undies.markup;

import dev.undies.markup.Call.Verb;
import dev.undies.markup.internal.Urls;
import dev.undies.output.internal.Digits;
import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.NeverInlined;
import dev.undies.output.internal.OutOfLine;
import dev.undies.output.internal.Output;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value for which the tape has a gap, after the bytes that lead up to it. These paths leave all else to the
 * {@link Deck}, even making room in the buffer, so that the JIT need not keep their arguments on the stack.
 */
@SuppressWarnings("serial")
final class VaryingValues extends NeverInlined {
    private VaryingValues() {}

    static void string(Player player, Call call, String text) {
        if (!wrote(player, call, text) && !player.branches(call, text) && (call != Verb.CLASSES || !text.isEmpty())) {
            OutOfLine.run(Deck::write, player.deck, call, text);
        }
    }

    /** A whole URL is safe by its start, or if it has no scheme. */
    static void url(Player player, AttributeName attribute, String url) {
        if (Urls.startsSafely(url) || url.indexOf(':') < 0) {
            string(player, attribute, url);
        } else {
            OutOfLine.run(MarkupWriter::writeInFull, player.writer, attribute, url);
        }
    }

    static void whole(Player player, Call call, long value) {
        Step step = player.expecting(call, Step.VARYING);
        Output out = player.out;
        if (step != null && out.hasRoom(step.lead.length() + Digits.ROOM)) {
            player.next++;
            out.position = Digits.whole(out.bytes, step.lead.put(out), value);
        } else {
            OutOfLine.run(Deck::write, player.deck, call, value);
        }
    }

    static void floating(Player player, Call call, double value) {
        Step step = player.expecting(call, Step.VARYING);
        Output out = player.out;
        if (step != null && out.hasRoom(step.lead.length() + Digits.ROOM)) {
            player.next++;
            int at = step.lead.put(out);
            if (!out.endsAt(at, Digits.shortDouble(out.bytes, at, value))) {
                out.write(value);
            }
        } else {
            OutOfLine.run(Deck::write, player.deck, call, value);
        }
    }

    static void other(Player player, Call call, @Nullable Object value) {
        boolean attribute = call instanceof AttributeName;
        if (value == null && !attribute) {
            string(player, call, "");
        } else if (value == null || (attribute && value instanceof Boolean)) {
            if (!player.branches(call, value)) {
                OutOfLine.run(Deck::write, player.deck, call, value);
            }
        } else if (value.getClass() == BigDecimal.class || (value instanceof LocalDate && !attribute)) {
            decimalOrDate(player, call, value);
        } else if (value instanceof Double number) {
            floating(player, call, number);
        } else if (Values.isJustText(value)) {
            text(player, call, value);
        } else if (Values.isHarmless(value)) {
            OutOfLine.run(Deck::write, player.deck, call, value);
        } else {
            OutOfLine.run(MarkupWriter::writeInFull, player.writer, call, value);
        }
    }

    private static void text(Player player, Call call, Object value) {
        String text;
        try {
            text = Values.textOf(value);
        } catch (RuntimeException failure) {
            // The full rules meet the same failure, and leave the element open.
            OutOfLine.run(MarkupWriter::writeInFull, player.writer, call, value);
            return;
        }
        if (call instanceof AttributeName attribute && attribute.holdsUrl()) {
            url(player, attribute, text);
        } else {
            player.write(call, text);
        }
    }

    private static void decimalOrDate(Player player, Call call, Object value) {
        Step step = player.expecting(call, Step.VARYING);
        Output out = player.out;
        if (step != null && out.hasRoom(step.lead.length() + Digits.ROOM)) {
            player.next++;
            int at = step.lead.put(out);
            int end = value instanceof BigDecimal number
                    ? Digits.shortDecimal(out.bytes, at, number)
                    : Digits.date(out.bytes, at, (LocalDate) value);
            if (!out.endsAt(at, end)) {
                OutOfLine.run(Output::writeValue, out, value, step.escaping);
            }
        } else {
            OutOfLine.run(Deck::write, player.deck, call, value);
        }
    }

    static boolean wrote(Player player, Call call, String text) {
        Step step = player.expecting(call, Step.VARYING);
        Output out = player.out;
        int length = text.length();
        if (step == null
                || length > Output.SHORT_TEXT
                || (length == 0 && call == Verb.CLASSES)
                || !out.hasRoom(step.lead.length() + length * Escaping.MAX_BYTES_PER_CHAR)) {
            return false;
        }
        player.next++;
        out.position = out.encode(text, step.escaping, step.lead.put(out));
        return true;
    }
}
