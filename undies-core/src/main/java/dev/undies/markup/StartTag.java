package dev.undies.markup;

import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Literal;
import dev.undies.output.internal.OutOfLine;
import dev.undies.output.internal.Output;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The start tag that is being written. It stays pinned in the buffer until content begins, so a repeated attribute can
 * be mended in place and nothing has to be collected beforehand.
 */
final class StartTag {

    /** Past this many bytes, finding a repeated attribute in the buffer would take long, and the buffer would have to grow. */
    private static final int LARGEST_IN_BUFFER = 4096;

    private static final Literal TAG_END = Literal.of(">");
    private static final Literal QUOTE = Literal.of("\"");

    final Output out;
    final boolean html;
    final Escaping escaping;
    final Constants constants;
    private final AttributeRules rules;

    /** The {@link AttributeName#cautions} that hold for the whole document, and the traits of elements that count in it. */
    private final int standingCautions;

    private final int heededTraits;

    /** Even while the tag can take attributes. Handles hold only even ones. */
    private int ticket = 1;

    /** The {@link AttributeName#bits} so far. While there are none, even {@code <name} waits, to be written with what follows. */
    private long attributeBits;

    private @Nullable CollectedAttributes collected;

    /** The size of the document after the latest classes, to which more can be joined in place. */
    private long endOfClasses;

    StartTag(Output out, boolean html, AttributeRules rules, Constants constants) {
        this.constants = constants;
        heededTraits = rules.isStrict() ? ~0 : ~ElementName.LOADS;
        standingCautions = AttributeName.ANYWHERE
                | (html ? 0 : AttributeName.IN_XML)
                | (rules.isStrict() ? AttributeName.WHEN_STRICT : 0);
        this.out = out;
        this.html = html;
        this.rules = rules;
        escaping = html ? Escapes.HTML_ATTRIBUTE : Escapes.XML_ATTRIBUTE;
    }

    /** Returns the ticket by which a handle proves that it is still the current one. Nothing is written yet. */
    int begin() {
        attributeBits = 0;
        ticket = (ticket | 1) + 1;
        return ticket;
    }

    void check(ElementName element, int held) {
        if (held != ticket) {
            throw stale(element);
        }
    }

    private static IllegalStateException stale(ElementName element) {
        return new IllegalStateException(element + " can take nothing more: its content or the next element has "
                + "begun. Set its attributes first, then call one of text(…), with(…) or push().");
    }

    /** What is still missing of the tag. */
    Literal rest(ElementName element) {
        return attributeBits != 0 ? TAG_END : element.start();
    }

    /** Writes {@code <name}, unless that has happened. */
    void writeOpening(ElementName element) {
        if (attributeBits == 0) {
            out.write(element.opening());
            out.pin();
            attributeBits = 1;
        }
    }

    /** Whether all attributes so far are written. */
    boolean isInBuffer() {
        return collected == null;
    }

    /** No more attributes can follow. */
    void seal() {
        giveUp();
        if (collected != null) {
            OutOfLine.run(StartTag::writeCollected, this, collected);
        }
    }

    /** As {@link #seal}, after a failure: nothing is written. */
    void giveUp() {
        ticket |= 1;
        out.unpin();
    }

    /** Whether the latest tag has {@code xml:space="preserve"}. */
    boolean keepsWhitespace() {
        return rules.keepsWhitespace(ticket & ~1);
    }

    ScriptType scriptType() {
        return rules.scriptTypeOf(ticket & ~1);
    }

    /** Whether the attribute can be appended, with no rule to follow but that for the start of a URL. */
    boolean isUsual(ElementName element, AttributeName attribute) {
        return isNew(attribute) && (attribute.cautions() & (standingCautions | (element.traits() & heededTraits))) == 0;
    }

    /** Notes a usual attribute for which there is room, and returns where it goes. */
    int open(ElementName element, AttributeName attribute) {
        int at = out.position;
        if (attributeBits == 0) {
            at = element.opening().putShort(out.bytes, at);
            out.pinAt(at);
        }
        added(attribute);
        return at;
    }

    /** False may be wrong, but true never is. */
    boolean isNew(AttributeName attribute) {
        return (~attributeBits & attribute.bits()) != 0;
    }

    private void added(AttributeName attribute) {
        attributeBits |= attribute.bits();
    }

    void classesEnded() {
        endOfClasses = out.size();
    }

    boolean endsWithClasses() {
        return attributeBits != 0 && endOfClasses == out.size() && out.position - out.pinned() <= LARGEST_IN_BUFFER;
    }

    void join(ElementName element, AttributeName attribute, String words) {
        put(element, attribute, words, true);
    }

    private void writeCollected(CollectedAttributes attributes) {
        collected = null;
        attributes.writeTo(out, escaping);
    }

    /** Sets any attribute to any value. */
    void setAny(ElementName element, AttributeName attribute, @Nullable Object given) {
        if (!html && !attribute.legalInXml()) {
            throw new IllegalArgumentException("\"" + attribute.name() + "\" on " + element + " is not a legal XML "
                    + "name. Start with a letter or '_', and go on with letters, digits, '-', '_', '.' or one ':'.");
        }
        // Strings are ruled out first, since testing for an interface that a class lacks is slow.
        Object value = given instanceof String ? given : Pieces.unwrap(given);
        if (!(value instanceof String) && value instanceof Map<?, ?> map) {
            AttributeMaps.expand(attribute, map, rules.isForBrowser(), (name, entry) -> setAny(element, name, entry));
        } else {
            put(element, attribute, rules.resolve(element, ticket, attribute, value), false);
        }
    }

    /** {@code value} is as {@link AttributeRules#resolve} returns it. */
    private void put(ElementName element, AttributeName attribute, @Nullable Object value, boolean joins) {
        writeOpening(element);
        endOfClasses = 0;
        if (collected == null && out.position - out.pinned() + lengthOf(value) > LARGEST_IN_BUFFER) {
            collected = new WrittenAttributes(out, html).collect();
            // From here on no attribute counts as new, so that each comes this way.
            attributeBits = ~0L;
        }
        if (collected == null) {
            putInBuffer(attribute, value, joins);
        } else if (joins) {
            collected.join(attribute, String.valueOf(value));
        } else {
            collected.set(attribute, value);
        }
    }

    private void putInBuffer(AttributeName attribute, @Nullable Object value, boolean joins) {
        boolean repeated = !isNew(attribute);
        int offset = out.position - out.pinned();
        added(attribute);
        if (value != null) {
            out.write(attribute.opening());
            writeValue(value);
        }
        if (repeated && joins) {
            new WrittenAttributes(out, html).join(attribute, offset);
        } else if (repeated) {
            new WrittenAttributes(out, html).replace(attribute, offset);
        }
    }

    private void writeValue(Object value) {
        if (value instanceof String text) {
            out.write(Literal.EMPTY, text, escaping, QUOTE);
        } else if (value == BooleanForm.BARE) {
            out.position -= "=\"".length();
        } else {
            if (value instanceof Object[] parts) {
                for (Object part : parts) {
                    out.writeValue(part, escaping);
                }
            } else {
                out.writeValue(value, escaping);
            }
            out.write('"');
        }
    }

    private static long lengthOf(@Nullable Object value) {
        long length = value instanceof String text ? text.length() : 1;
        if (value instanceof Object[] parts) {
            for (Object part : parts) {
                length += lengthOf(part);
            }
        }
        return length;
    }

    boolean mayBeConstant(ElementName element, AttributeName attribute) {
        return constants.isWorthLooking(siteOf(element, attribute));
    }

    static int siteOf(ElementName element, AttributeName attribute) {
        return element.hash() + attribute.hash();
    }

    // A handle calls AttributeWriter through these, for the reason that NeverInlined gives.

    void setConstant(ElementName element, AttributeName attribute, String value) {
        AttributeWriter.constant(this, element, attribute, value);
    }

    void setText(ElementName element, AttributeName attribute, String value) {
        AttributeWriter.text(this, element, attribute, value);
    }

    void setNumber(ElementName element, AttributeName attribute, long value) {
        AttributeWriter.number(this, element, attribute, value);
    }

    void setOther(ElementName element, AttributeName attribute, @Nullable Object value) {
        AttributeWriter.other(this, element, attribute, value);
    }

    void setNumbered(ElementName element, AttributeName attribute, @Nullable String prefix, long number) {
        AttributeWriter.numbered(this, element, attribute, prefix, number);
    }

    void setParts(
            ElementName element,
            AttributeName attribute,
            @Nullable Object first,
            @Nullable Object second,
            @Nullable Object third,
            @Nullable Object fourth) {
        AttributeWriter.parts(this, element, attribute, first, second, third, fourth);
    }

    void addClasses(ElementName element, String names) {
        AttributeWriter.classes(this, element, names);
    }
}
