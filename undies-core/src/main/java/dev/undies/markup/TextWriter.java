package dev.undies.markup;

import dev.undies.output.internal.Literal;
import dev.undies.output.internal.NeverInlined;
import dev.undies.output.internal.Output;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Writes the usual content: strings and numbers in an ordinary place. Anything else is left to {@link ContentWriter}. */
@SuppressWarnings("serial")
final class TextWriter extends NeverInlined {
    private TextWriter() {}

    /** Writes a string that may well be a known constant, between two short literals. */
    static void constant(MarkupWriter writer, int site, Literal before, String text, Literal after) {
        Constants.Entry known = Constants.find(writer.escaping, text);
        Output out = writer.out;
        if (known != null && out.hasRoom(known.length() + Literal.SHORT + Constants.Entry.IN_WORDS)) {
            writer.constants.found(site);
            int at = before.putShort(out.bytes, out.position);
            known.put(out.bytes, at);
            out.position = after.putShort(out.bytes, at + known.length());
        } else {
            text(writer, site, before, text, after);
        }
    }

    static void text(MarkupWriter writer, int site, Literal before, String text, Literal after) {
        writer.constants.missed(site, writer.escaping, text);
        writer.out.write(before, text, writer.escaping, after);
    }

    /** Writes at the current place. Each position among parts counts as a site of its own. */
    static void any(MarkupWriter writer, int site, @Nullable Object value) {
        writer.settle();
        if (writer.isInOrdinaryPlace() && isCommon(value)) {
            ElementText.writeCommon(writer, site, Literal.EMPTY, value, Literal.EMPTY);
        } else if (value != null) {
            writer.content.write(value);
        }
    }

    /** Writes {@link FewParts} at the current place. */
    static void parts(
            MarkupWriter writer,
            @Nullable Object first,
            @Nullable Object second,
            @Nullable Object third,
            @Nullable Object fourth) {
        any(writer, 1, first);
        any(writer, 2, second);
        if (third != null || fourth != null) {
            any(writer, 3, third);
            any(writer, 4, fourth);
        }
    }

    /** Writes {@link FewParts} as an element's content. */
    static void parts(
            MarkupWriter writer,
            ElementName element,
            int ticket,
            @Nullable Object first,
            @Nullable Object second,
            @Nullable Object third,
            @Nullable Object fourth) {
        if (!isCommon(first)
                || !isCommon(second)
                || !(third == null || isCommon(third))
                || !(fourth == null || isCommon(fourth))
                || !writer.sealPlainStartTag(element, ticket)) {
            ElementText.text(writer, element, ticket, new Object[] {first, second, third, fourth});
            return;
        }
        ElementText.writeCommon(writer, element.hash() + 1, writer.startTag.rest(element), first, Literal.EMPTY);
        if (third == null && fourth == null) {
            ElementText.writeCommon(writer, element.hash() + 2, Literal.EMPTY, second, element.end());
        } else {
            any(writer, 2, second);
            any(writer, 3, third);
            any(writer, 4, fourth);
            writer.out.writeShort(element.end());
        }
    }

    private static boolean isCommon(@Nullable Object value) {
        return value instanceof String
                || value instanceof Integer
                || value instanceof Long
                || value instanceof Double
                || value instanceof LocalDate
                || (value != null && value.getClass() == BigDecimal.class);
    }
}
