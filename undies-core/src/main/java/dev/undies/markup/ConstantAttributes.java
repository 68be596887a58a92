package dev.undies.markup;

import dev.undies.output.internal.Digits;
import dev.undies.output.internal.Literal;
import dev.undies.output.internal.NeverInlined;
import dev.undies.output.internal.Output;
import org.jspecify.annotations.Nullable;

/**
 * Remembers start tags up to the end of a first attribute's value, for class lists and URL prefixes, which are nearly
 * always constants. The table is shared and needs no lock: its entries are immutable, and a lost one is only encoded again.
 */
@SuppressWarnings("serial")
final class ConstantAttributes extends NeverInlined {
    /** So that values which turn out not to be constants cost a document only so much. */
    static final int OFFERS_PER_DOCUMENT = 32;

    private static final int SIZE = 1024;
    private static final int LONGEST = 256;

    private record Entry(ElementName element, AttributeName attribute, String value, Literal encoded) {}

    private static final @Nullable Entry[] ENTRIES = new Entry[SIZE];

    private ConstantAttributes() {}

    /** If this very string is known there, writes {@code <element name="value"} and pins the attribute. */
    static boolean write(Output out, ElementName element, AttributeName attribute, String value) {
        Literal known = find(element, attribute, value);
        if (known == null) {
            return false;
        }
        endValue(out, begin(out, element, known));
        return true;
    }

    /** As {@link #write(Output, ElementName, AttributeName, String)}, with a number at the value's end. */
    static boolean write(Output out, ElementName element, AttributeName attribute, String prefix, long number) {
        Literal known = find(element, attribute, prefix);
        if (known == null) {
            return false;
        }
        int at = begin(out, element, known);
        endValue(out, Digits.whole(out.bytes, at, number));
        return true;
    }

    private static int begin(Output out, ElementName element, Literal known) {
        int at = out.reserve(known.length() + Digits.ROOM);
        out.pinAt(at + element.opening().length());
        return known.put(out.bytes, at);
    }

    private static void endValue(Output out, int at) {
        out.bytes[at] = '"';
        out.position = at + 1;
    }

    @SuppressWarnings("ReferenceEquality") // Constants are interned, and anything else is meant to miss.
    private static @Nullable Literal find(ElementName element, AttributeName attribute, String value) {
        Entry entry = ENTRIES[slot(element, value)];
        return entry != null && entry.value == value && entry.element == element && entry.attribute == attribute
                ? entry.encoded
                : null;
    }

    /** Takes a value that is safe for its attribute, unless it needs escaping. */
    static void offer(ElementName element, AttributeName attribute, String value) {
        if (!value.isEmpty() && value.length() <= LONGEST && value.chars().allMatch(ConstantAttributes::isPlain)) {
            Literal encoded = Literal.of("<" + element.name() + " " + attribute.name() + "=\"" + value);
            ENTRIES[slot(element, value)] = new Entry(element, attribute, value, encoded);
        }
    }

    private static int slot(ElementName element, String value) {
        return (value.hashCode() + element.hash()) & (SIZE - 1);
    }

    private static boolean isPlain(int c) {
        return c >= ' ' && c <= '~' && "&<>'\"".indexOf(c) < 0;
    }
}
