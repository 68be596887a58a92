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

    /**
     * Past this many bytes, finding a repeated attribute in the buffer would take long, and the buffer would have to
     * grow.
     */
    private static final int LARGEST_IN_BUFFER = 4096;

    private static final Literal TAG_END = Literal.of(">");
    private static final Literal QUOTE = Literal.of("\"");

    private final Player player;
    private final Output out;
    private final boolean html;
    private final Escaping escaping;

    private final AttributeRules rules;

    /** The {@link AttributeName#cautions} that hold for the whole document. */
    final int cautions;

    /**
     * The {@link AttributeName#bits} so far. While there are none, even {@code <name} waits, to be written with what
     * follows.
     */
    private long attributeBits;

    private @Nullable CollectedAttributes collected;

    /** The size of the document after the latest classes, to which more can be joined in place. */
    private long endOfClasses;

    StartTag(Player player, boolean html, AttributeRules rules) {
        cautions = AttributeName.ANYWHERE
                | (html ? 0 : AttributeName.IN_XML)
                | (rules.isStrict() ? AttributeName.WHEN_STRICT : 0);
        this.player = player;
        out = player.out;
        this.html = html;
        this.rules = rules;
        escaping = Escapes.attribute(html);
    }

    /** Nothing is written yet. */
    void begin() {
        attributeBits = 0;
    }

    long attributeBits() {
        return attributeBits;
    }

    /** Takes over a tag that a tape has written. */
    void resume(OpenTag tag) {
        attributeBits = tag.attributeBits();
        endOfClasses = tag.endsWithClasses() ? out.size() : 0;
    }

    /** Adds to the value of an attribute that a tape has just written. */
    void append(Object part) {
        out.position--;
        out.writeValue(part, escaping);
        out.write('"');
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
        player.afterTag();
        out.unpin();
    }

    /** Whether the latest tag has {@code xml:space="preserve"}. */
    boolean keepsWhitespace() {
        return rules.keepsWhitespace(player.ticket());
    }

    ScriptType scriptType() {
        return rules.scriptTypeOf(player.ticket());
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
            put(element, attribute, rules.resolve(element, player.ticket(), attribute, value), false);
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
        boolean repeated = !attribute.isNewAmong(attributeBits);
        int offset = out.position - out.pinned();
        attributeBits |= attribute.bits();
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
            out.write(text, escaping, QUOTE);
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
