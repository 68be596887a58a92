package dev.undies.markup;

import dev.undies.output.internal.Literal;
import dev.undies.output.internal.NeverInlined;
import dev.undies.output.internal.OutOfLine;
import dev.undies.output.internal.Output;

/**
 * The short paths by which a {@link MarkupWriter} starts and ends elements. Like those of {@link AttributeWriter}, they
 * make no call but their last.
 */
@SuppressWarnings("serial")
final class Nesting extends NeverInlined {
    private Nesting() {}

    static void prepare(MarkupWriter writer, ElementName element) {
        endEmptyElement(writer);
        if (writer.needsPreparing(element)) {
            OutOfLine.run(MarkupWriter::prepareFor, writer, element);
        }
    }

    /** Returns the floor to go back to. */
    static int enterBlock(MarkupWriter writer, ElementName element, int ticket) {
        int outerFloor = writer.floor;
        if (writer.out.hasRoom(0)
                && writer.depth + 2 < writer.open.length
                && writer.sealPlainStartTag(element, ticket)) {
            writer.floor = ++writer.depth;
            writer.out.putShort(writer.startTag.rest(element));
        } else {
            writer.startTag.check(element, ticket);
            OutOfLine.run(MarkupWriter::enterBlockInFull, writer, element);
        }
        return outerFloor;
    }

    static void leaveBlock(MarkupWriter writer, ElementName element, int outerFloor) {
        endEmptyElement(writer);
        if (writer.isPlain(element)
                && writer.depth == writer.floor
                && (writer.html || writer.depth > 1)
                && writer.out.hasRoom(0)) {
            writer.floor = outerFloor;
            writer.depth--;
            writer.out.putShort(element.end());
        } else {
            OutOfLine.runWithInt(MarkupWriter::leaveBlockInFull, writer, outerFloor);
        }
    }

    /** An element without content, such as an image, is ended by whatever follows it. */
    private static void endEmptyElement(MarkupWriter writer) {
        if (writer.state != MarkupWriter.PENDING) {
            return;
        }
        ElementName element = writer.open[writer.depth + 1];
        Output out = writer.out;
        if (writer.startTag.isInBuffer() && !element.is(ElementName.LONG_NAME) && out.hasRoom(2 * Literal.SHORT)) {
            writer.state = 0;
            writer.startTag.giveUp();
            out.putShort(writer.startTag.rest(element));
            if (writer.html && !element.is(ElementName.VOID)) {
                out.putShort(element.end());
            } else {
                out.position--;
                out.putShort(MarkupWriter.SELF_CLOSING);
            }
        }
    }
}
