package dev.undies.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.undies.markup.Call.Verb;
import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a tape, call by call. It takes only calls to which no rule applies but escaping. */
final class Recorder {
    /** How many elements a tape may hold open. */
    static final int DEEPEST = 32;

    static final int LONGEST_LITERAL = 2048;

    private static final int MOST_STEPS = 160;
    private static final int MOST_BYTES = 4096;

    private static final int HEAP_PER_STEP = 160;
    private static final int HEAP_PER_LETTER = 6;

    private final int loop;
    private final int cautions;
    private final boolean html;
    private final List<Step> steps = new ArrayList<>();

    /** Only ever added to, so that the steps so far can share it. */
    private byte[] bytes;

    private int size;
    private int nameLengths;
    private @Nullable Opened opened;
    private OpenTag tag;
    private boolean owesQuote;

    /** Where the bytes begin that follow the last varying value. */
    private int from;

    private int pin;

    Recorder(int loop, int cautions, Standing start) {
        this.loop = loop;
        this.cautions = cautions;
        html = (cautions & AttributeName.IN_XML) == 0;
        Run due = start.due();
        size = due.length();
        bytes = Arrays.copyOfRange(due.bytes(), due.from(), due.from() + size + Literal.SHORT);
        pin = due.pin();
        owesQuote = start.owesQuote();
        tag = start.tag();
        opened = start.opened();
    }

    /**
     * What a tape may keep of a value. Literals are interned and users' data is not. Interning a copy leaves the string
     * itself as it was: a new one would otherwise become the interned one.
     */
    @SuppressWarnings("ReferenceEquality") // That is the test.
    static @Nullable Object keepable(@Nullable Object value) {
        return value instanceof String text
                        && (text.isEmpty() || text.length() > LONGEST_LITERAL || new String(text).intern() != text)
                ? Step.VARYING
                : value;
    }

    /** Records a tape again, without its branches, and lets the value of one step vary. */
    static Tape withVarying(Tape tape, int index) {
        Recorder again = new Recorder(tape.loop, tape.cautions, tape.steps[0].before);
        for (int i = 0; i < tape.steps.length - 1; i++) {
            again.add(tape.steps[i].call, i == index ? Step.VARYING : tape.steps[i].value);
        }
        return again.tape();
    }

    /** Returns false, and adds nothing, if the tape must end before this call. */
    boolean add(Call call, @Nullable Object given) {
        Object value = keepable(given);
        if (steps.size() >= MOST_STEPS || size >= MOST_BYTES || !isPlain(call, value)) {
            return false;
        }
        Standing before = standing();
        boolean inTag = call instanceof AttributeName || call == Verb.CLASSES || call == Verb.PART;
        Escaping escaping = inTag ? Escapes.attribute(html) : call == Verb.RAW ? Escapes.raw(html) : Escapes.text(html);
        ElementName ended = call == Verb.TEXT ? tag.element() : call instanceof ElementName leaf ? leaf : null;
        Object said = inTag ? beginValue(call, value) : beginContent(call, value);
        Run lead = before.due();
        if (said instanceof String text) {
            write(escaping.encode(text));
        } else if (said == Step.VARYING) {
            lead = Run.of(bytes, from, size, pin);
            from = size;
            pin = inTag ? Run.EARLIER_TAG : Run.NO_TAG;
        }
        if (ended != null) {
            write(ended.end().bytes());
        }
        steps.add(new Step(call, value, lead, escaping, before));
        // A name may have been made from data, and then only this tape may still hold it.
        nameLengths += call instanceof AttributeName attribute
                ? attribute.name().length()
                : call instanceof ElementName element
                        ? element.name().length()
                        : value instanceof ElementName element ? element.name().length() : 0;
        return true;
    }

    private Step[] steps() {
        Step[] all = steps.toArray(new Step[steps.size() + 1]);
        Standing last = standing();
        all[steps.size()] = new Step(Verb.END, null, last.due(), Escaping.NONE, last);
        return all;
    }

    /** The steps also hold the shorter arrays that came before the last. */
    Tape tape() {
        return new Tape(
                loop,
                cautions,
                steps(),
                (steps.size() + 1) * HEAP_PER_STEP + nameLengths * HEAP_PER_LETTER + 2 * bytes.length);
    }

    private Standing standing() {
        return new Standing(Run.of(bytes, from, size, pin), owesQuote, tag, opened);
    }

    private boolean isPlain(Call call, @Nullable Object value) {
        if (tag.element() != null && !NameCache.keeps(tag.element().name())) {
            return false;
        } else if (tag.isContinuedBy(call) || call == Verb.CONTENT) {
            return true;
        } else if (call == Verb.RAW) {
            return value instanceof String markup && RawMarkup.endsBetweenNodes(markup);
        } else if (opened != null && (call == Verb.EXIT || opened.depth() >= DEEPEST)) {
            return false;
        } else if (call == Verb.LEAVE || call == Verb.POP) {
            return opened != null && opened.block() == (call == Verb.LEAVE);
        } else if (call instanceof AttributeName || call == Verb.CLASSES) {
            AttributeName attribute = call instanceof AttributeName named ? named : AttributeName.CLASS;
            return attribute.isNewAmong(tag.attributeBits())
                    && attribute.isPlainOn(requireNonNull(tag.element()), cautions)
                    && NameCache.keeps(attribute.name());
        }
        ElementName element = (ElementName) requireNonNull(
                call instanceof ElementName ? call : value instanceof ElementName ? value : tag.element());
        int harmless =
                call == Verb.START ? ElementName.VOID : call == Verb.TEXT || call == element ? ElementName.RAW_TEXT : 0;
        return !element.is(ElementName.SPECIAL & ~harmless) && NameCache.keeps(element.name());
    }

    /** Writes up to the value, and returns what is to be written for that. */
    private @Nullable Object beginContent(Call call, @Nullable Object value) {
        ElementName open = tag.element();
        if (open != null) {
            // An element without content, such as an image, is ended by whatever follows it.
            boolean empty = call != Verb.ENTER && call != Verb.PUSH && call != Verb.TEXT;
            endAttribute(open);
            write(!empty ? ">" : html && !open.is(ElementName.VOID) ? "></" + open.name() + ">" : " />");
            tag = OpenTag.NONE;
            pin = Run.NO_TAG;
        }
        if (call instanceof ElementName leaf) {
            write(leaf.start().bytes());
        } else if (call == Verb.START) {
            tag = new OpenTag((ElementName) value, 0, false);
        } else if (call == Verb.ENTER || call == Verb.PUSH) {
            opened = new Opened(opened, requireNonNull(open), call == Verb.ENTER);
        } else if (call == Verb.LEAVE || call == Verb.POP) {
            write(requireNonNull(opened).element().end().bytes());
            opened = opened.outer();
        } else if (call == Verb.EXIT) {
            write(((ElementName) requireNonNull(value)).end().bytes());
        }
        return value;
    }

    /** As the above, within the start tag. */
    private @Nullable Object beginValue(Call call, @Nullable Object value) {
        if (tag.isContinuedBy(call)) {
            write(call == Verb.CLASSES ? " " : "");
            return value;
        }
        ElementName element = requireNonNull(tag.element());
        AttributeName attribute = call instanceof AttributeName named ? named : AttributeName.CLASS;
        Object said = value instanceof Boolean flag
                ? (html ? attribute.booleans().say(flag, element) : flag.toString())
                : value;
        if (said != null) {
            endAttribute(element);
            owesQuote = said != BooleanForm.BARE;
            write(" " + attribute.name() + (owesQuote ? "=\"" : ""));
            tag = new OpenTag(element, tag.attributeBits() | attribute.bits(), call == Verb.CLASSES);
        }
        return said;
    }

    /** Ends the last attribute. Before the first, the element's name is still to be written. */
    private void endAttribute(ElementName element) {
        if (tag.attributeBits() == 0) {
            write(element.opening().bytes());
            pin = size - from;
        }
        write(owesQuote ? "\"" : "");
        owesQuote = false;
    }

    private void write(String markup) {
        write(markup.getBytes(UTF_8));
    }

    private void write(byte[] encoded) {
        int needed = size + encoded.length + Literal.SHORT;
        if (needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(needed, 2 * bytes.length));
        }
        System.arraycopy(encoded, 0, bytes, size, encoded.length);
        size += encoded.length;
    }
}
