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
    private static final int NO_TICKET = 0;

    /** Past this many bytes, finding a repeated attribute in the buffer would take long, and the buffer would have to grow. */
    private static final int LARGEST_IN_BUFFER = 4096;

    private static final Literal TAG_END = Literal.of(">");
    private static final Literal QUOTE = Literal.of("\"");

    private final Output out;
    private final boolean html;
    private final Escaping escaping;
    private final AttributeRules rules;

    /** Tickets are odd, so that none ever equals {@link #NO_TICKET}. */
    private int lastTicket = 1;

    private int openTicket = NO_TICKET;
    /** Whether {@code <name} is in the buffer. It waits for the first attribute, to be written together with it. */
    private boolean written;

    private long attributeBits;
    private @Nullable CollectedAttributes collected;
    private int offersLeft = ConstantAttributes.OFFERS_PER_DOCUMENT;

    StartTag(Output out, boolean html, AttributeRules rules) {
        this.out = out;
        this.html = html;
        this.rules = rules;
        escaping = html ? Escapes.HTML_ATTRIBUTE : Escapes.XML_ATTRIBUTE;
    }

    /** Returns the ticket by which a handle proves that it is still the current one. Nothing is written yet. */
    int begin() {
        written = false;
        lastTicket += 2;
        openTicket = lastTicket;
        return lastTicket;
    }

    void check(ElementName element, int ticket) {
        if (ticket != openTicket) {
            throw stale(element);
        }
    }

    private static IllegalStateException stale(ElementName element) {
        return new IllegalStateException(element + " can take nothing more: its content or the next element has "
                + "begun. Set its attributes first, then call one of text(…), with(…) or push().");
    }

    /** What is still missing of the tag. */
    Literal rest(ElementName element) {
        return written ? TAG_END : element.start();
    }

    /** Writes {@code <name}, unless that has happened. */
    void writeOpening(ElementName element) {
        if (!written) {
            out.write(element.opening());
            out.pin();
            opened(0);
        }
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
        openTicket = NO_TICKET;
        out.unpin();
    }

    /** Whether the latest tag has {@code xml:space="preserve"}. */
    boolean keepsWhitespace() {
        return rules.keepsWhitespace(lastTicket);
    }

    ScriptType scriptType() {
        return rules.scriptTypeOf(lastTicket);
    }

    void set(ElementName element, int ticket, AttributeName attribute, @Nullable Object value) {
        check(element, ticket);
        OutOfLine.run(StartTag::setAny, this, element, attribute, value);
    }

    void set(ElementName element, int ticket, AttributeName attribute, @Nullable String prefix, long number) {
        check(element, ticket);
        if (prefix != null && !written && ConstantAttributes.write(out, element, attribute, prefix, number)) {
            opened(attribute.bit());
        } else {
            OutOfLine.run(StartTag::setNumbered, this, element, attribute, new Object[] {prefix, number});
        }
    }

    void addClasses(ElementName element, int ticket, @Nullable String names) {
        check(element, ticket);
        if (names != null && !written && ConstantAttributes.write(out, element, AttributeName.CLASS, names)) {
            opened(AttributeName.CLASS.bit());
        } else {
            OutOfLine.run(StartTag::addAnyClasses, this, element, AttributeName.CLASS, names);
        }
    }

    private void opened(long firstAttributeBits) {
        written = true;
        attributeBits = firstAttributeBits;
    }

    private void writeCollected(CollectedAttributes attributes) {
        collected = null;
        attributes.writeTo(out, escaping);
    }

    private void addAnyClasses(ElementName element, AttributeName attribute, @Nullable String names) {
        if (names != null && !names.isEmpty()) {
            offer(element, attribute, names);
            put(element, attribute, names, true);
        }
    }

    private void setNumbered(ElementName element, AttributeName attribute, @Nullable Object[] parts) {
        if (parts[0] instanceof String prefix && rules.needsOnlyEscaping(element, attribute, prefix)) {
            offer(element, attribute, prefix);
        }
        setAny(element, attribute, parts);
    }

    private void offer(ElementName element, AttributeName attribute, String value) {
        if (!written && offersLeft > 0) {
            offersLeft--;
            ConstantAttributes.offer(element, attribute, value);
        }
    }

    private void setAny(ElementName element, AttributeName attribute, @Nullable Object given) {
        if (!html && !attribute.legalInXml()) {
            throw new IllegalArgumentException("\"" + attribute.name() + "\" on " + element + " is not a legal XML "
                    + "name. Start with a letter or '_', and go on with letters, digits, '-', '_', '.' or one ':'.");
        }
        // Strings are ruled out first, since testing for an interface that a class lacks is slow.
        Object value = given instanceof String ? given : Pieces.unwrap(given);
        if (!(value instanceof String) && value instanceof Map<?, ?> map) {
            AttributeMaps.expand(attribute, map, rules.isForBrowser(), (name, entry) -> setAny(element, name, entry));
        } else {
            put(element, attribute, rules.resolve(element, openTicket, attribute, value), false);
        }
    }

    /** {@code value} is as {@link AttributeRules#resolve} returns it. */
    private void put(ElementName element, AttributeName attribute, @Nullable Object value, boolean joins) {
        writeOpening(element);
        if (collected == null && out.position - out.pinned() + lengthOf(value) > LARGEST_IN_BUFFER) {
            collected = new WrittenAttributes(out, html).collect();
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
        boolean repeated = (attributeBits & attribute.bit()) != 0;
        int offset = out.position - out.pinned();
        attributeBits |= attribute.bit();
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
}
