package dev.undies.markup;

import dev.undies.markup.AttributeName.Kind;
import dev.undies.markup.internal.Urls;
import dev.undies.output.internal.Escaping;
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

    private final Output out;
    private final boolean html;
    private final Escaping escaping;
    private final AttributeRules rules;

    /** Tickets are odd, so that none ever equals {@link #NO_TICKET}. */
    private int lastTicket = 1;

    private int openTicket = NO_TICKET;
    private long attributeBits;
    private boolean keepsWhitespace;

    StartTag(Output out, boolean html, AttributeRules rules) {
        this.out = out;
        this.html = html;
        this.rules = rules;
        escaping = html ? Escapes.HTML_ATTRIBUTE : Escapes.XML_ATTRIBUTE;
    }

    /** Writes {@code <name}, and returns the ticket by which its handle proves that it is still the current one. */
    int begin(ElementName element) {
        out.write(element.opening());
        out.pin();
        attributeBits = 0;
        lastTicket += 2;
        openTicket = lastTicket;
        return lastTicket;
    }

    void check(ElementName element, int ticket) {
        if (ticket != openTicket) {
            throw new IllegalStateException(element + " can take nothing more: its content or the next element has "
                    + "begun. Set its attributes first, then call one of text(…), with(…) or push().");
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
        if (value instanceof String text && isSimple(attribute, text)) {
            write(attribute, text);
        } else {
            setAny(element, attribute, value);
        }
    }

    void set(ElementName element, int ticket, AttributeName attribute, @Nullable String prefix, long number) {
        check(element, ticket);
        if (prefix != null && isSimple(attribute, prefix)) {
            attributeBits |= attribute.bit();
            out.write(attribute.opening());
            out.write(prefix, escaping);
            out.write(number);
            out.write('"');
        } else {
            setAny(element, attribute, new Object[] {prefix, number});
        }
    }

    void addClasses(ElementName element, int ticket, @Nullable String names) {
        check(element, ticket);
        if (names == null || names.isEmpty()) {
            return;
        }
        if ((attributeBits & AttributeName.CLASS.bit()) == 0) {
            write(AttributeName.CLASS, names);
        } else {
            int offset = out.position - out.pinned();
            write(AttributeName.CLASS, names);
            new WrittenAttributes(out, html).join(AttributeName.CLASS, offset);
        }
    }

    /** Whether the attribute is new to this tag, and any value with this start needs nothing but escaping. */
    private boolean isSimple(AttributeName attribute, String start) {
        return (attributeBits & attribute.bit()) == 0
                && (attribute.legalInXml() || html)
                && (attribute.kind() == Kind.PLAIN || (attribute.kind() == Kind.LINK && Urls.startsSafely(start)));
    }

    private void write(AttributeName attribute, String value) {
        attributeBits |= attribute.bit();
        out.write(attribute.opening());
        out.write(value, escaping);
        out.write('"');
    }

    private void setAny(ElementName element, AttributeName attribute, @Nullable Object value) {
        if (!html && !attribute.legalInXml()) {
            throw new IllegalArgumentException("\"" + attribute.name() + "\" on " + element + " is not a legal XML "
                    + "name. Start with a letter or '_', and go on with letters, digits, '-', '_', '.' or one ':'.");
        }
        if (value instanceof Optional<?> optional) {
            setAny(element, attribute, optional.orElse(null));
        } else if (value instanceof Map<?, ?> map) {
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
        if (value instanceof Boolean present && html && !attribute.takesWords()) {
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
                writeParts(attribute, rules.apply(element, attribute, parts).toArray());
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
        return parts.length > 0 && parts[0] instanceof String start && isSimple(attribute, start);
    }

    private void writeParts(AttributeName attribute, Object[] parts) {
        out.write(attribute.opening());
        for (Object part : parts) {
            out.writeValue(part, escaping);
        }
        out.write('"');
    }
}
