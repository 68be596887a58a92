package dev.undies.markup;

import dev.undies.output.internal.Literal;
import dev.undies.output.internal.OutOfLine;
import org.jspecify.annotations.Nullable;

/**
 * Gives an element its text and ends it. These methods only choose by the value's type, which is nearly always known where
 * they are inlined. A leaf is an element without attributes, which needs no handle.
 */
final class ElementText {
    private ElementText() {}

    static void leaf(MarkupWriter writer, ElementName element, @Nullable Object value) {
        if (!writer.isPlain(element) || !writeCommon(writer, element.hash(), element.start(), value, element.end())) {
            text(writer, element, writer.start(element), value);
        }
    }

    static void leaf(MarkupWriter writer, ElementName element, long value) {
        if (writer.isPlain(element)) {
            writer.out.write(element.start(), value, element.end());
        } else {
            text(writer, element, writer.start(element), value);
        }
    }

    static void leaf(MarkupWriter writer, ElementName element, double value) {
        if (writer.isPlain(element)) {
            writer.out.write(element.start(), value, element.end());
        } else {
            text(writer, element, writer.start(element), value);
        }
    }

    static void leaf(MarkupWriter writer, ElementName element, float value) {
        leaf(writer, element, (Object) value);
    }

    static void leaf(MarkupWriter writer, ElementName element, char value) {
        leaf(writer, element, (Object) value);
    }

    static void leafParts(MarkupWriter writer, ElementName element, @Nullable Object @Nullable [] parts) {
        parts(writer, element, writer.start(element), parts);
    }

    static void text(MarkupWriter writer, ElementName element, int ticket, @Nullable Object value) {
        if (!writer.sealPlainStartTag(element, ticket)
                || !writeCommon(writer, element.hash(), writer.startTag.rest(element), value, element.end())) {
            OutOfLine.run(MarkupWriter::textInFull, writer, value);
        }
    }

    static void text(MarkupWriter writer, ElementName element, int ticket, long value) {
        if (writer.sealPlainStartTag(element, ticket)) {
            writer.out.write(writer.startTag.rest(element), value, element.end());
        } else {
            OutOfLine.run(MarkupWriter::textInFull, writer, value);
        }
    }

    static void text(MarkupWriter writer, ElementName element, int ticket, double value) {
        if (writer.sealPlainStartTag(element, ticket)) {
            writer.out.write(writer.startTag.rest(element), value, element.end());
        } else {
            OutOfLine.run(MarkupWriter::textInFull, writer, value);
        }
    }

    static void parts(MarkupWriter writer, ElementName element, int ticket, @Nullable Object @Nullable [] parts) {
        if (parts != null && FewParts.are(parts)) {
            TextWriter.parts(
                    writer, element, ticket, parts[0], parts[1], FewParts.third(parts), FewParts.fourth(parts));
        } else {
            text(writer, element, ticket, parts);
        }
    }

    /** Writes a value of a common type between two short literals; for any other, returns false. */
    static boolean writeCommon(MarkupWriter writer, int site, Literal before, @Nullable Object value, Literal after) {
        if (!(value instanceof String text)) {
            return writer.out.writeCommon(before, value, writer.escaping, after);
        } else if (writer.constants.isWorthLooking(site)) {
            writeConstant(writer, site, before, text, after);
        } else {
            writeText(writer, site, before, text, after);
        }
        return true;
    }

    // These two only forward, for the reason that NeverInlined gives.

    private static void writeConstant(MarkupWriter writer, int site, Literal before, String text, Literal after) {
        TextWriter.constant(writer, site, before, text, after);
    }

    private static void writeText(MarkupWriter writer, int site, Literal before, String text, Literal after) {
        TextWriter.text(writer, site, before, text, after);
    }
}
