package dev.undies.markup;

import static java.util.Objects.requireNonNull;

import dev.undies.markup.Call.Verb;
import dev.undies.output.OutputException;
import dev.undies.output.internal.Literal;
import dev.undies.output.internal.OutOfLine;
import dev.undies.output.internal.Output;
import dev.undies.output.internal.live.LiveStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes elements under the full rules, for both HTML and XML.
 *
 * <p>The common case, an ordinary element in an ordinary place, is taken by the {@link Player}. All that is rare sets a
 * bit in {@link #state}, so that one test rules it all out.
 */
final class MarkupWriter {

    /** The last element's start tag is still open. */
    private static final int PENDING = 1;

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

    /** The {@link Player} knows the rest of the state, and no other bit is set. */
    static final int ON_TAPE = 1 << 8;

    private static final Literal SELF_CLOSING = Literal.of(" />");

    final Output out;
    final boolean html;
    final StartTag startTag;
    final ContentWriter content;
    final Player player;
    final OpenElements open = new OpenElements();

    final XmlOutline outline = new XmlOutline();

    /** Runs before the body, or the document, ends. */
    @Nullable
    Runnable beforeEnd;

    private final Namespaces namespaces;
    private final @Nullable Indenter indenter;

    int state;

    /** The depth of the outermost open element whose content is raw text, or zero. */
    private int rawTextDepth;

    private int depthBeforeFailure;
    private long droppedNewlineAt;

    MarkupWriter(OutputStream stream, Options options, boolean html) {
        this.html = html;
        out = new Output(stream, options.values.bufferSize);

        player = new Player(this);
        namespaces = new Namespaces(html);
        startTag = new StartTag(player, html, new AttributeRules(this, namespaces, options));
        content = new ContentWriter(this, Escapes.text(html), LiveStream.of(stream) != null);
        int spaces = options.values.indent;
        indenter = spaces == 0 ? null : new Indenter(out, html, spaces, options.values.level);
        state = (spaces == 0 ? 0 : PRETTY) | (html ? 0 : AT_TOP);
    }

    ElementName name(String name) {
        return html ? ElementName.html(name) : ElementName.xml(name);
    }

    /** Does what the call asks for, under all rules. */
    void writeInFull(Call call, @Nullable Object value) {
        stopTape();
        if (call instanceof AttributeName attribute) {
            startTag.setAny(open.started(), attribute, value);
        } else if (call instanceof ElementName leaf) {
            startInFull(leaf);
            player.nextTicket();
            textInFull(value);
        } else {
            switch ((Verb) call) {
                case START -> startInFull((ElementName) requireNonNull(value));
                case CLASSES -> startTag.join(open.started(), AttributeName.CLASS, (String) requireNonNull(value));
                case PART -> startTag.append(requireNonNull(value));
                case ENTER -> enterInFull(OpenElements.MAX_DEPTH);
                case LEAVE -> leaveInFull();
                case PUSH -> pushInFull(OpenElements.MAX_DEPTH);
                case POP -> popInFull();
                case TEXT -> textInFull(value);
                case RAW -> content.write(Tags.raw((String) value));
                case CONTENT -> content.write(value);
                default -> throw new IllegalStateException(call + " has come this far");
            }
        }
    }

    private void startInFull(ElementName element) {
        if (state != 0 || element.is(ElementName.SPECIAL)) {
            prepareFor(element);
        }
        open.start(element);
        state |= PENDING;
        startTag.begin();
    }

    /** For when no tape plays. */
    OpenTag openTag() {
        return state == PENDING
                ? new OpenTag(open.started(), startTag.attributeBits(), startTag.endsWithClasses())
                : OpenTag.NONE;
    }

    void stopTape() {
        if (state == ON_TAPE) {
            Nesting.stop(player.deck);
        }
    }

    /** Takes over from the player. */
    void resume(@Nullable Opened opened, @Nullable ElementName pending) {
        if (opened != null) {
            open.addAll(opened);
        }
        state = pending == null ? 0 : PENDING;
        if (pending != null) {
            open.start(pending);
        }
    }

    /** Whether a tape may play here. */
    boolean isPlain() {
        return (state & ~(PENDING | ON_TAPE)) == 0 && startTag.isInBuffer();
    }

    private void popInFull() {
        settle();
        if (open.depth() > open.floor()) {
            end();
        } else if (open.depth() > 0) {
            throw new IllegalStateException("pop() would end " + open.innermost() + ", which ends with its block. "
                    + "Pair each pop() with a push() in the same block.");
        }
    }

    /** Ends whatever was left hanging, so that something new can be written. */
    void settle() {
        stopTape();
        if ((state & (PENDING | ABANDONED | FINISHED)) != 0) {
            OutOfLine.runWithInt((writer, unused) -> writer.settleInFull(), this, 0);
        }
    }

    private void settleInFull() {
        if ((state & FINISHED) != 0) {
            throw new IllegalStateException("The document is finished; write everything before finish().");
        }
        if ((state & PENDING) != 0) {
            endEmpty(open.started());
        }
        if ((state & ABANDONED) != 0) {
            state &= ~ABANDONED;
            while (open.depth() > depthBeforeFailure) {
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
        stopTape();
        out.mark(rawTextDepth == 0
                && (state & (GUARDS_NEWLINE | IN_CODE)) == 0
                && content.isBetweenNodes()
                && (html || open.depth() > 0));
    }

    /** Whether an open element deeper than {@code below} has this trait. */
    boolean isInside(int trait, int below) {
        stopTape();
        return open.any(trait, below);
    }

    /** The name of the innermost open element in lower case, or "". */
    String parent() {
        stopTape();
        return open.depth() == 0
                ? ""
                : NameSyntax.asciiLowerCase(open.innermost().name());
    }

    /** The script or style element that is open, if any. */
    @Nullable
    ElementName code() {
        return (state & IN_CODE) != 0 ? open.innermost() : null;
    }

    /** To be called before text that is not empty. */
    void beforeText(boolean startsWithNewline) {
        stopTape();
        if (indenter != null) {
            indenter.beforeText(
                    open.depth(), open.depth() == 0 || !open.innermost().is(ElementName.INVISIBLE));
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
            indenter.beforeInvisible(open.depth());
        }
    }

    void suspendIndenting(boolean suspend) {
        if (indenter != null) {
            indenter.suspend(suspend);
        }
    }

    int depth() {
        stopTape();
        return open.depth();
    }

    /** After a failure: leaves the deeper elements open, and ends them only if anything more is written. */
    void abandonTo(int outerDepth) {
        stopTapeAfterFailure();
        startTag.giveUp();
        state |= ABANDONED;
        depthBeforeFailure = outerDepth;
    }

    void finish() {
        if ((state & FINISHED) != 0) {
            return;
        }
        settle();
        if (open.floor() > 0) {
            throw new IllegalStateException("finish() was called inside the block of " + open.ofInnermostBlock()
                    + "; call it after the outermost block.");
        }
        while (open.depth() > 0) {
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

    private void prepareFor(ElementName element) {
        if (isFinished()) {
            throw new IllegalStateException(
                    element + " comes after the document is finished; write it before finish().");
        }
        settle();
        refuseInCode(element);
        if (!html) {
            if (open.depth() == 0) {
                outline.beforeRoot(element);
            }
            namespaces.beforeStart(element, open.depth());
            state &= namespaces.hasInnerBindings() ? ~0 : ~IN_NAMESPACE;
        } else if (element.is(ElementName.SCRIPT) && isInside(ElementName.SCRIPT, 0)) {
            throw new IllegalStateException(
                    "A <script> cannot stand inside another, which its end tag would end. Use a <template>.");
        }
        if (indenter != null) {
            indenter.beforeStart(element, open.depth());
        }
    }

    void declareNamespace(AttributeName attribute, String uri) {
        namespaces.declare(attribute, uri, open.depth());
        state |= namespaces.hasInnerBindings() ? IN_NAMESPACE : 0;
    }

    private void refuseInCode(Object what) {
        if ((state & IN_CODE) != 0) {
            throw new IllegalStateException(what + " cannot stand inside " + open.innermost()
                    + ", which holds only code. " + "Write it after that element.");
        }
    }

    /** Gives the element of the unfinished start tag any content, in any place. */
    private void textInFull(@Nullable Object value) {
        // Text alone opens nothing further, so it may stand in an element below the deepest.
        enterInFull(OpenElements.MAX_DEPTH + 1);
        try {
            content.write(value);
            leaveInFull();
        } catch (RuntimeException | Error failure) {
            abandonBlock();
            throw failure;
        }
    }

    private void pushInFull(int deepest) {
        ElementName element = open.started();
        if (element.is(ElementName.VOID)) {
            player.undoAfterTag();
            throw new IllegalStateException(
                    element + " is a void element and cannot have content. Give it attributes only.");
        }
        state &= ~(PENDING | AT_TOP);
        startTag.seal();
        out.write(startTag.rest(element));
        if (open.depth() >= deepest) {
            out.write(element.end());
            throw new IllegalStateException(element + " is nested deeper than " + OpenElements.MAX_DEPTH + " elements. "
                    + "Look for a push() without pop(), or a template that renders itself.");
        }
        open.push();
        if (element.is(ElementName.CODE)
                && namespaces.isNearBrowser()
                && startTag.scriptType() != ScriptType.TEMPLATE) {
            state |= IN_CODE;
        }
        if (element.is(ElementName.RAW_TEXT) && rawTextDepth == 0) {
            rawTextDepth = open.depth();
        }
        if (element.is(ElementName.BODY)) {
            mark();
        }
        if (element.is(ElementName.DROPS_FIRST_NEWLINE)) {
            state |= GUARDS_NEWLINE;
            droppedNewlineAt = out.size();
        }
        if (indenter != null) {
            indenter.entered(element, namespaces.of(element), open.depth(), startTag.keepsWhitespace());
        }
    }

    private void enterInFull(int deepest) {
        pushInFull(deepest);
        open.beginBlock();
    }

    /** If this fails, the caller abandons the block. */
    private void leaveInFull() {
        settle();
        if (open.depth() != open.floor()) {
            throw new IllegalStateException("The block of " + open.ofInnermostBlock() + " ends while "
                    + open.innermost() + " is still pushed. Call pop() before the block ends.");
        }
        end();
        open.endBlock();
    }

    void abandonBlock() {
        stopTapeAfterFailure();
        abandonTo(open.floor() - 1);
        open.endBlock();
    }

    private void stopTapeAfterFailure() {
        try {
            stopTape();
        } catch (OutputException alsoGone) {
            // The first failure is the one to report, and the buffer refuses whatever follows.
        }
    }

    private void end() {
        ElementName element = open.innermost();
        if (element.is(ElementName.BODY)) {
            runBeforeEnd();
        }
        if (indenter != null) {
            indenter.beforeEnd(element, open.depth());
        }
        state &= ~(IN_CODE | GUARDS_NEWLINE);
        if (open.depth() == rawTextDepth) {
            rawTextDepth = 0;
        }
        open.pop();
        state |= html || open.depth() > 0 ? 0 : AT_TOP;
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
