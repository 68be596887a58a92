package dev.undies.markup;

import dev.undies.Block;
import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Literal;
import dev.undies.output.internal.OutOfLine;
import dev.undies.output.internal.Output;
import dev.undies.output.internal.live.LiveStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Writes elements for both HTML and XML, and keeps track of which are open.
 *
 * <p>The common case, an ordinary element in an ordinary place, takes a short path, in {@link Nesting} or {@link ElementText}. All that
 * is rare sets a bit in {@link #state}, so that one test rules it all out.
 */
@SuppressWarnings("ReferenceEquality") // Only to skip a store that would change nothing.
final class MarkupWriter {
    static final int MAX_DEPTH = 512;

    /** The last element's start tag is still open. */
    static final int PENDING = 1;

    private static final int PRETTY = 1 << 1;
    private static final int IN_CODE = 1 << 2;
    private static final int GUARDS_NEWLINE = 1 << 3;

    /** A block threw, and its elements are still open. */
    private static final int ABANDONED = 1 << 4;

    private static final int FINISHED = 1 << 5;

    /** In XML: an element below the root has declared a namespace that matters. */
    private static final int IN_NAMESPACE = 1 << 6;

    /** In XML: no element is open. */
    private static final int AT_TOP = 1 << 7;

    static final Literal SELF_CLOSING = Literal.of(" />");

    final Output out;
    final boolean html;
    final StartTag startTag;
    final ContentWriter content;
    final Constants constants = new Constants();
    final Escaping escaping;
    final XmlOutline outline = new XmlOutline();

    /** Runs before the body, or the document, ends. */
    @Nullable
    Runnable beforeEnd;

    private final Namespaces namespaces;
    private final @Nullable Indenter indenter;

    /** The open elements, from index 1 on, and then that of the latest start tag. */
    ElementName[] open = new ElementName[16];

    int state;
    int depth;

    /** The depth of the innermost block, below which {@link #pop} must not go. */
    int floor;

    /** The depth of the outermost open element whose content is raw text, or zero. */
    private int rawTextDepth;

    private int depthBeforeFailure;
    private long droppedNewlineAt;

    MarkupWriter(OutputStream stream, Options options, boolean html) {
        this.html = html;
        out = new Output(stream, options.values.bufferSize);
        escaping = html ? Escapes.HTML_TEXT : Escapes.XML_TEXT;
        namespaces = new Namespaces(html);
        startTag = new StartTag(out, html, new AttributeRules(this, namespaces, options), constants);
        content = new ContentWriter(this, escaping, LiveStream.of(stream) != null);
        int spaces = options.values.indent;
        indenter = spaces == 0 ? null : new Indenter(out, html, spaces, options.values.level);
        state = (spaces == 0 ? 0 : PRETTY) | (html ? 0 : AT_TOP);
    }

    ElementName name(String name) {
        return html ? ElementName.html(name) : ElementName.xml(name);
    }

    /** Begins a start tag, and returns the ticket for its handle. */
    int start(ElementName element) {
        if (needsPreparing(element)) {
            prepare(element);
        }
        // Rows repeat their elements, and skipping the store skips the garbage collector's barrier.
        if (open[depth + 1] != element) {
            open[depth + 1] = element;
        }
        state |= PENDING;
        return startTag.begin();
    }

    /** Whether content needs nothing but escaping here. */
    boolean isInOrdinaryPlace() {
        return state == 0;
    }

    <X extends Exception> void nest(ElementName element, Block<X> block) throws X {
        nest(element, start(element), block);
    }

    <X extends Exception> void nest(ElementName element, int ticket, Block<X> block) throws X {
        int outerFloor = enterBlock(element, ticket);
        try {
            block.run();
        } catch (Throwable failure) {
            abandon(outerFloor);
            throw failure;
        }
        leaveBlock(element, outerFloor);
    }

    void push(ElementName element, int ticket) {
        if (sealPlainStartTag(element, ticket)) {
            out.writeShort(startTag.rest(element));
            descend();
        } else {
            OutOfLine.run(MarkupWriter::pushInFull, this, element);
        }
    }

    void pop() {
        settle();
        if (depth > floor) {
            end();
        } else if (depth > 0) {
            throw new IllegalStateException("pop() would end " + open[depth] + ", which ends with its block. "
                    + "Pair each pop() with a push() in the same block.");
        }
    }

    /** Ends whatever was left hanging, so that something new can be written. */
    void settle() {
        if ((state & (PENDING | ABANDONED | FINISHED)) != 0) {
            OutOfLine.runWithInt((writer, unused) -> writer.settleInFull(), this, 0);
        }
    }

    private void settleInFull() {
        if ((state & FINISHED) != 0) {
            throw new IllegalStateException("The document is finished; write everything before finish().");
        }
        if ((state & PENDING) != 0) {
            endEmpty(open[depth + 1]);
        }
        if ((state & ABANDONED) != 0) {
            state &= ~ABANDONED;
            while (depth > depthBeforeFailure) {
                end();
            }
        }
    }

    /** As {@link #settle}, but a failed block's elements stay open, so that a flush cannot complete the document. */
    void settleUnlessFailed() {
        if ((state & ABANDONED) == 0) {
            settle();
        }
    }

    /** Lets a live stream send what is written. An XML declaration could not follow filler, so none comes first. */
    void mark() {
        out.mark(rawTextDepth == 0
                && (state & (GUARDS_NEWLINE | IN_CODE)) == 0
                && content.isBetweenNodes()
                && (html || depth > 0));
    }

    /** Whether an open element deeper than {@code below} has this trait. */
    boolean isInside(int trait, int below) {
        for (int level = below + 1; level <= depth; level++) {
            if (open[level].is(trait)) {
                return true;
            }
        }
        return false;
    }

    /** The name of the innermost open element in lower case, or "". */
    String parent() {
        return depth == 0 ? "" : NameSyntax.asciiLowerCase(open[depth].name());
    }

    /** The script or style element that is open, if any. */
    @Nullable
    ElementName code() {
        return (state & IN_CODE) != 0 ? open[depth] : null;
    }

    /** To be called before text that is not empty. */
    void beforeText(boolean startsWithNewline) {
        if (indenter != null) {
            indenter.beforeText(depth, depth == 0 || !open[depth].is(ElementName.INVISIBLE));
        }
        if ((state & GUARDS_NEWLINE) != 0) {
            state &= ~GUARDS_NEWLINE;
            if (startsWithNewline && out.size() == droppedNewlineAt) {
                out.write('\n');
            }
        }
    }

    /** To be called before a comment, doctype or processing instruction. */
    void beforeInvisible(String what) {
        settle();
        refuseInCode(what);
        if (indenter != null) {
            indenter.beforeInvisible(depth);
        }
    }

    void suspendIndenting(boolean suspend) {
        if (indenter != null) {
            indenter.suspend(suspend);
        }
    }

    int depth() {
        return depth;
    }

    /** After a failure: leaves the deeper elements open, and ends them only if anything more is written. */
    void abandonTo(int outerDepth) {
        startTag.giveUp();
        state |= ABANDONED;
        depthBeforeFailure = outerDepth;
    }

    void finish() {
        if ((state & FINISHED) != 0) {
            return;
        }
        settle();
        if (floor > 0) {
            throw new IllegalStateException(
                    "finish() was called inside the block of " + open[floor] + "; call it after the outermost block.");
        }
        while (depth > 0) {
            end();
        }
        runBeforeEnd();
        if (indenter != null) {
            indenter.endDocument();
        }
        state = FINISHED;
        out.mute(false);
        out.flush();
        out.release();
    }

    boolean isFinished() {
        return (state & FINISHED) != 0;
    }

    boolean isPlain(ElementName element) {
        return (state | (element.traits() & ElementName.SPECIAL)) == 0;
    }

    /** If nothing about the element or its place is special, leaves only the rest of its tag to be written. */
    boolean sealPlainStartTag(ElementName element, int ticket) {
        startTag.check(element, ticket);
        if (state != PENDING || element.is(ElementName.SPECIAL) || !startTag.isInBuffer()) {
            return false;
        }
        state = 0;
        startTag.giveUp();
        return true;
    }

    void prepareFor(ElementName element) {
        if (isFinished()) {
            throw new IllegalStateException(
                    element + " comes after the document is finished; write it before finish().");
        }
        settle();
        refuseInCode(element);
        if (!html) {
            if (depth == 0) {
                outline.beforeRoot(element);
            }
            namespaces.beforeStart(element, depth);
            state &= namespaces.hasInnerBindings() ? ~0 : ~IN_NAMESPACE;
        } else if (element.is(ElementName.SCRIPT) && isInside(ElementName.SCRIPT, 0)) {
            throw new IllegalStateException(
                    "A <script> cannot stand inside another, which its end tag would end. Use a <template>.");
        }
        if (indenter != null) {
            indenter.beforeStart(element, depth);
        }
    }

    void declareNamespace(AttributeName attribute, String uri) {
        namespaces.declare(attribute, uri, depth);
        state |= namespaces.hasInnerBindings() ? IN_NAMESPACE : 0;
    }

    private void refuseInCode(Object what) {
        if ((state & IN_CODE) != 0) {
            throw new IllegalStateException(what + " cannot stand inside " + open[depth] + ", which holds only code. "
                    + "Write it after that element.");
        }
    }

    /** Gives the element of the unfinished start tag any content, in any place. */
    void textInFull(@Nullable Object value) {
        ElementName element = open[depth + 1];
        pushInFull(element);
        int outerFloor = floor;
        floor = depth;
        try {
            content.write(value);
        } catch (RuntimeException | Error failure) {
            abandon(outerFloor);
            throw failure;
        }
        leaveBlock(element, outerFloor);
    }

    private void pushInFull(ElementName element) {
        if (element.is(ElementName.VOID)) {
            throw new IllegalStateException(
                    element + " is a void element and cannot have content. Give it attributes only.");
        }
        state &= ~(PENDING | AT_TOP);
        startTag.seal();
        out.write(startTag.rest(element));
        descend();
        if (element.is(ElementName.CODE)
                && namespaces.isNearBrowser()
                && startTag.scriptType() != ScriptType.TEMPLATE) {
            state |= IN_CODE;
        }
        if (element.is(ElementName.RAW_TEXT) && rawTextDepth == 0) {
            rawTextDepth = depth;
        }
        if (element.is(ElementName.BODY)) {
            mark();
        }
        if (element.is(ElementName.DROPS_FIRST_NEWLINE)) {
            state |= GUARDS_NEWLINE;
            droppedNewlineAt = out.size();
        }
        if (indenter != null) {
            indenter.entered(element, namespaces.of(element), depth, startTag.keepsWhitespace());
        }
    }

    private void descend() {
        if (++depth + 1 == open.length) {
            OutOfLine.runWithInt((writer, unused) -> writer.grow(), this, 0);
        }
    }

    private void grow() {
        if (depth > MAX_DEPTH) {
            out.write(open[depth].end());
            throw new IllegalStateException(open[depth--] + " is nested deeper than " + MAX_DEPTH + " elements. "
                    + "Look for a push() without pop(), or a template that renders itself.");
        }
        open = Arrays.copyOf(open, Math.min(open.length * 2, MAX_DEPTH + 2));
    }

    /** Returns the floor to go back to. */
    private int enterBlock(ElementName element, int ticket) {
        return Nesting.enterBlock(this, element, ticket);
    }

    private void leaveBlock(ElementName element, int outerFloor) {
        Nesting.leaveBlock(this, element, outerFloor);
    }

    void enterBlockInFull(ElementName element) {
        pushInFull(element);
        floor = depth;
    }

    boolean needsPreparing(ElementName element) {
        return (state | (element.traits() & ElementName.SPECIAL & ~ElementName.VOID)) != 0;
    }

    private void prepare(ElementName element) {
        Nesting.prepare(this, element);
    }

    void leaveBlockInFull(int outerFloor) {
        try {
            settle();
            if (depth != floor) {
                throw new IllegalStateException("The block of " + open[floor] + " ends while " + open[depth]
                        + " is still pushed. Call pop() before the block ends.");
            }
            end();
        } catch (RuntimeException | Error failure) {
            abandon(outerFloor);
            throw failure;
        }
        floor = outerFloor;
    }

    private void abandon(int outerFloor) {
        abandonTo(floor - 1);
        floor = outerFloor;
    }

    private void end() {
        ElementName element = open[depth];
        if (element.is(ElementName.BODY)) {
            runBeforeEnd();
        }
        if (indenter != null) {
            indenter.beforeEnd(element, depth);
        }
        state &= ~(IN_CODE | GUARDS_NEWLINE);
        if (depth == rawTextDepth) {
            rawTextDepth = 0;
        }
        depth--;
        state |= html || depth > 0 ? 0 : AT_TOP;
        out.write(element.end());
    }

    private void endEmpty(ElementName element) {
        state &= ~PENDING;
        startTag.writeOpening(element);
        startTag.seal();

        if (html && !element.is(ElementName.VOID)) {
            out.write('>');
            out.write(element.end());
        } else {
            out.writeShort(SELF_CLOSING);
        }
    }

    private void runBeforeEnd() {
        if (beforeEnd != null) {
            beforeEnd.run();
            settle();
        }
    }
}
