package dev.undies.markup;

import dev.undies.output.internal.Output;
import java.util.BitSet;

/** Pretty printing: adds a line break wherever one cannot change what the document says or the page shows. */
final class Indenter {
    private final Output out;

    private final int spaces;
    private final int level;

    /** By depth: nothing more may be added in that element, or in those inside it. */
    private final BitSet frozen = new BitSet();

    /** By depth: a child of that element began a line, so its end tag should too. */
    private final BitSet multiline = new BitSet();

    /** By depth: that element is laid out as HTML is, so whitespace between its inline children shows. */
    private final BitSet flowing = new BitSet();

    /** The last visible thing was the edge of a block, after which a browser ignores whitespace. */
    private boolean atBlockEdge = true;

    private int suspended;

    Indenter(Output out, boolean html, int spaces, int level) {
        this.out = out;
        flowing.set(0, html);
        this.spaces = spaces;
        this.level = level;
    }

    void beforeStart(ElementName element, int depth) {
        beforeNode(element.is(ElementName.BLOCK), depth);
        passEdge(element);
    }

    /** A comment, doctype or processing instruction. */
    void beforeInvisible(int depth) {
        beforeNode(false, depth);
    }

    /** The content of the element at {@code depth} begins. */
    void entered(ElementName element, Namespaces.Vocabulary vocabulary, int depth, boolean preserved) {
        boolean foreign = vocabulary == Namespaces.Vocabulary.OTHER;
        frozen.set(depth, preserved || frozen.get(depth - 1) || (!foreign && element.is(ElementName.KEEPS_WHITESPACE)));
        flowing.set(depth, vocabulary == Namespaces.Vocabulary.XHTML || (foreign && flowing.get(depth - 1)));
        multiline.clear(depth);
    }

    void beforeText(int depth, boolean visible) {
        frozen.set(depth);
        atBlockEdge &= !visible;
    }

    void beforeEnd(ElementName element, int depth) {
        if (multiline.get(depth) && mayBreak(element.is(ElementName.BLOCK), depth)) {
            newLine(depth - 1);
        }
        passEdge(element);
    }

    void suspend(boolean suspend) {
        suspended += suspend ? 1 : -1;
    }

    void endDocument() {
        if (out.size() > 0) {
            out.write('\n');
        }
    }

    private void beforeNode(boolean block, int depth) {
        if (mayBreak(block, depth)) {
            newLine(depth);
            multiline.set(depth);
        }
        // The root has no end tag to keep in step with, so text there holds back only the node right after it.
        frozen.clear(0);
    }

    private boolean mayBreak(boolean beforeBlockEdge, int depth) {
        return suspended == 0 && !frozen.get(depth) && (!flowing.get(depth) || atBlockEdge || beforeBlockEdge);
    }

    private void passEdge(ElementName element) {
        if (!element.is(ElementName.INVISIBLE)) {
            atBlockEdge = element.is(ElementName.BLOCK);
        }
    }

    private void newLine(int depth) {
        if (out.size() > 0) {
            out.write('\n');
        }
        for (int i = (level + depth) * spaces; i > 0; i--) {
            out.write(' ');
        }
    }
}
