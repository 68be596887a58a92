package dev.undies.markup;

import dev.undies.markup.internal.Urls;
import dev.undies.output.internal.Digits;
import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Literal;
import dev.undies.output.internal.NeverInlined;
import dev.undies.output.internal.OutOfLine;
import dev.undies.output.internal.Output;
import org.jspecify.annotations.Nullable;

/**
 * Writes the attributes of a streamed element. The usual one is new to its tag and needs only escaping, so it goes
 * straight into the buffer. Any other is left to {@link StartTag} and its rules, which give the same result more slowly.
 *
 * <p>The short paths make no call but their last, not even for room in the buffer, so that the JIT need not keep their
 * arguments on the stack.
 */
@SuppressWarnings("serial")
final class AttributeWriter extends NeverInlined {
    /** A tag stays in the buffer until it ends, so longer values are for {@link StartTag} to hold. */
    private static final int LONGEST = 512;

    /** For an element's name, and for what is overwritten past an end. */
    private static final int MARGIN = 3 * Literal.SHORT;

    private AttributeWriter() {}

    /** Writes a value that may well be a known constant. */
    static void constant(StartTag tag, ElementName element, AttributeName attribute, String value) {
        Constants.Entry known = Constants.find(attribute, value);
        if (known != null && fits(tag, element, attribute, known.length())) {
            tag.constants.found(StartTag.siteOf(element, attribute));
            write(tag, element, attribute, known);
        } else {
            OutOfLine.run(AttributeWriter::text, tag, element, attribute, value);
        }
    }

    static void text(StartTag tag, ElementName element, AttributeName attribute, String value) {
        if (!writeText(tag, element, attribute, value, true)) {
            OutOfLine.run(StartTag::setAny, tag, element, attribute, value);
        }
    }

    static void number(StartTag tag, ElementName element, AttributeName attribute, long value) {
        if (fits(tag, element, attribute, attribute.opening().length() + Digits.ROOM)) {
            byte[] target = tag.out.bytes;
            close(tag.out, Digits.whole(target, attribute.opening().put(target, tag.open(element, attribute)), value));
        } else {
            OutOfLine.run(StartTag::setAny, tag, element, attribute, value);
        }
    }

    static void numbered(
            StartTag tag, ElementName element, AttributeName attribute, @Nullable String prefix, long number) {
        if (prefix != null && begin(tag, element, attribute, prefix)) {
            int at = tag.out.reserve(Digits.ROOM) - 1;
            close(tag.out, Digits.whole(tag.out.bytes, at, number));
        } else {
            OutOfLine.run(StartTag::setAny, tag, element, attribute, new Object[] {prefix, number});
        }
    }

    /** Writes {@link FewParts}. */
    static void parts(
            StartTag tag,
            ElementName element,
            AttributeName attribute,
            @Nullable Object first,
            @Nullable Object second,
            @Nullable Object third,
            @Nullable Object fourth) {
        if (first instanceof String start
                && isSimple(second)
                && isSimple(third)
                && isSimple(fourth)
                && begin(tag, element, attribute, start)) {
            append(tag, second);
            if (third != null || fourth != null) {
                append(tag, third);
                append(tag, fourth);
            }
        } else {
            OutOfLine.run(StartTag::setAny, tag, element, attribute, new Object[] {first, second, third, fourth});
        }
    }

    static void other(StartTag tag, ElementName element, AttributeName attribute, @Nullable Object value) {
        Object said =
                value instanceof Boolean flag && tag.html ? attribute.booleans().say(flag, element) : value;
        if (!fits(tag, element, attribute, attribute.opening().length())) {
            OutOfLine.run(StartTag::setAny, tag, element, attribute, value);
        } else if (said instanceof String word) {
            constant(tag, element, attribute, word);
        } else if (said == BooleanForm.BARE) {
            tag.out.position = attribute.opening().put(tag.out.bytes, tag.open(element, attribute)) - "=\"".length();
        } else if (said != null) {
            OutOfLine.run(StartTag::setAny, tag, element, attribute, value);
        }
    }

    /** Classes are always looked up, since one list that varies says nothing about the next. */
    static void classes(StartTag tag, ElementName element, String names) {
        Constants.Entry known = Constants.find(AttributeName.CLASS, names);
        if (known != null && fits(tag, element, AttributeName.CLASS, known.length())) {
            int at = tag.open(element, AttributeName.CLASS);
            tag.out.position = at + known.length();
            tag.classesEnded();
            known.put(tag.out.bytes, at);
        } else {
            OutOfLine.run(AttributeWriter::otherClasses, tag, element, AttributeName.CLASS, names);
        }
    }

    private static void otherClasses(StartTag tag, ElementName element, AttributeName attribute, String names) {
        if (names.isEmpty()) {
            return;
        } else if (names.length() <= LONGEST && tag.endsWithClasses()) {
            joinClasses(tag, names);
        } else if (!writeText(tag, element, attribute, names, true)) {
            tag.join(element, attribute, names);
            return;
        }
        tag.classesEnded();
    }

    private static void joinClasses(StartTag tag, String names) {
        Output out = tag.out;
        out.bytes[out.position - 1] = ' ';
        Constants.Entry known = Constants.find(AttributeName.CLASS, names);
        if (known != null) {
            int opening = AttributeName.CLASS.opening().length();
            out.write(known.encoded(), opening, known.length() - opening);
        } else {
            out.write('"');
            append(tag, names);
            tag.constants.missed(AttributeName.CLASS.hash(), AttributeName.CLASS, names);
        }
    }

    /** Writes the attribute with the start of its value, unless the rules must see all of it. */
    private static boolean begin(StartTag tag, ElementName element, AttributeName attribute, String start) {
        Constants.Entry known = Constants.find(attribute, start);
        if (known == null || !fits(tag, element, attribute, known.length())) {
            return writeText(tag, element, attribute, start, false);
        }
        write(tag, element, attribute, known);
        return true;
    }

    private static boolean fits(StartTag tag, ElementName element, AttributeName attribute, int length) {
        return tag.isUsual(element, attribute) && tag.out.hasRoom(length + MARGIN);
    }

    private static void write(StartTag tag, ElementName element, AttributeName attribute, Constants.Entry known) {
        int at = tag.open(element, attribute);
        tag.out.position = at + known.length();
        known.put(tag.out.bytes, at);
    }

    /** A URL is safe by its start, or if it is {@code whole} and has no scheme. */
    private static boolean writeText(
            StartTag tag, ElementName element, AttributeName attribute, String value, boolean whole) {
        if (value.length() > LONGEST || !tag.isUsual(element, attribute)) {
            return false;
        } else if (!attribute.holdsUrl() || Urls.startsSafely(value)) {
            tag.constants.missed(StartTag.siteOf(element, attribute), attribute, value);
        } else if (!whole || value.indexOf(':') >= 0) {
            return false;
        }
        Output out = tag.out;
        out.reserve(attribute.opening().length() + value.length() * Escaping.MAX_BYTES_PER_CHAR + MARGIN);
        close(out, out.encode(value, tag.escaping, attribute.opening().put(out.bytes, tag.open(element, attribute))));
        return true;
    }

    private static boolean isSimple(@Nullable Object part) {
        return part == null || (part instanceof String text ? text.length() <= LONGEST : Values.isHarmless(part));
    }

    /** Writes over the closing quote, and then another. */
    private static void append(StartTag tag, @Nullable Object part) {
        Output out = tag.out;
        if (part instanceof String text) {
            close(out, out.encode(text, tag.escaping, out.reserve(text.length() * Escaping.MAX_BYTES_PER_CHAR) - 1));
        } else if (part != null) {
            out.position--;
            out.writeValue(part, tag.escaping);
            out.write('"');
        }
    }

    private static void close(Output out, int at) {
        out.bytes[at] = '"';
        out.position = at + 1;
    }
}
