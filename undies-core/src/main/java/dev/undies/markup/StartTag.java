package dev.undies.markup;

import dev.undies.markup.AttributeName.Kind;
import dev.undies.markup.internal.Urls;
import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Literal;
import dev.undies.output.internal.OutOfLine;
import dev.undies.output.internal.Output;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The start tag that is being written. It stays pinned in the buffer until content begins, so a repeated attribute can
 * be mended in place and nothing has to be collected beforehand.
 */
final class StartTag {
    private static final int NO_TICKET = 0;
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
    private boolean keepsWhitespace;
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
        openTicket = NO_TICKET;
        out.unpin();
    }

    /** Whether {@code xml:space="preserve"} was set since the last call. */
    boolean takeKeepsWhitespace() {
        boolean result = keepsWhitespace;
        keepsWhitespace = false;
        return result;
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

    private void addAnyClasses(ElementName element, AttributeName attribute, @Nullable String names) {
        if (names == null || names.isEmpty()) {
            return;
        }
        offer(element, attribute, names);
        writeOpening(element);
        boolean repeated = (attributeBits & attribute.bit()) != 0;
        int offset = out.position - out.pinned();
        write(attribute, names);
        if (repeated) {
            new WrittenAttributes(out, html).join(attribute, offset);
        }
    }

    private void setNumbered(ElementName element, AttributeName attribute, @Nullable Object[] parts) {
        if (parts[0] instanceof String prefix && needsOnlyEscaping(attribute, prefix)) {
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

    /** Whether any value with this start is allowed. */
    private boolean needsOnlyEscaping(AttributeName attribute, String start) {
        return attribute.kind() == Kind.PLAIN || (attribute.kind() == Kind.LINK && Urls.startsSafely(start));
    }

    private void write(AttributeName attribute, String value) {
        attributeBits |= attribute.bit();
        out.write(attribute.opening());
        out.write(Literal.EMPTY, value, escaping, QUOTE);
    }

    private void setAny(ElementName element, AttributeName attribute, @Nullable Object value) {
        if (!html && !attribute.legalInXml()) {
            throw new IllegalArgumentException("\"" + attribute.name() + "\" on " + element + " is not a legal XML "
                    + "name. Start with a letter or '_', and go on with letters, digits, '-', '_', '.' or one ':'.");
        }
        writeOpening(element);
        // Strings are ruled out first, since testing for an interface that a class lacks is slow.
        if (value instanceof Optional<?> optional) {
            setAny(element, attribute, optional.orElse(null));
        } else if (!(value instanceof String) && value instanceof Map<?, ?> map) {
            map.forEach((key, entry) -> setAny(element, AttributeName.of(attribute.name() + "-" + key), entry));
        } else {
            boolean repeated = (attributeBits & attribute.bit()) != 0;
            int offset = out.position - out.pinned();
            writeAny(element, attribute, value);
            attributeBits |= attribute.bit();
            if (repeated) {
                new WrittenAttributes(out, html).replace(attribute, offset);
            }
        }
    }

    private void writeAny(ElementName element, AttributeName attribute, @Nullable Object value) {
        if (value == null) {
            return;
        }
        if (value instanceof String text && needsOnlyEscaping(attribute, text)) {
            write(attribute, text);
        } else if (value instanceof Boolean present && html && !attribute.takesWords()) {
            if (present) {
                out.write(attribute.opening());
                out.position -= "=\"".length();
            }
        } else if (Parts.isHarmless(value)) {
            out.write(attribute.opening());
            out.writeValue(value, escaping);
            out.write('"');
        } else if (value instanceof Object[] parts && isSimple(attribute, parts)) {
            writeParts(attribute, parts);
        } else {
            List<Object> parts = Parts.flatten(value);
            if (!parts.isEmpty()) {
                writeParts(
                        attribute,
                        rules.apply(element, openTicket, attribute, parts).toArray());
                keepsWhitespace |= attribute.kind() == Kind.WHITESPACE && parts.equals(List.of("preserve"));
            }
        }
    }

    private boolean isSimple(AttributeName attribute, Object[] parts) {
        for (Object part : parts) {
            if (part == null || !(part instanceof String || Parts.isHarmless(part))) {
                return false;
            }
        }
        return parts.length > 0 && parts[0] instanceof String start && needsOnlyEscaping(attribute, start);
    }

    private void writeParts(AttributeName attribute, Object[] parts) {
        out.write(attribute.opening());
        for (Object part : parts) {
            out.writeValue(part, escaping);
        }
        out.write('"');
    }
}
