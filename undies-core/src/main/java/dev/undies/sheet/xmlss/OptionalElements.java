package dev.undies.sheet.xmlss;

import dev.undies.markup.Xml;
import org.jspecify.annotations.Nullable;

/** Writes the elements that this format leaves out when they are not set. */
final class OptionalElements {
    private OptionalElements() {}

    static void flag(Xml x, String element, boolean set) {
        if (set) {
            x.element(element);
        }
    }

    static void value(Xml x, String element, @Nullable Object value) {
        if (value != null) {
            x.element(element, value);
        }
    }
}
