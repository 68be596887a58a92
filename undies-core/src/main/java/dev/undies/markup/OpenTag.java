package dev.undies.markup;

import dev.undies.markup.Call.Verb;
import org.jspecify.annotations.Nullable;

/**
 * All that the bytes of a call depend on: the start tag that is still open, if any.
 *
 * @param attributeBits as in {@link StartTag}
 * @param endsWithClasses whether more classes can be joined to the last attribute
 */
record OpenTag(@Nullable ElementName element, long attributeBits, boolean endsWithClasses) {
    static final OpenTag NONE = new OpenTag(null, 0, false);

    @SuppressWarnings("ReferenceEquality") // Names are cached, and a miss does no harm.
    boolean isLike(OpenTag other) {
        return element == other.element
                && attributeBits == other.attributeBits
                && endsWithClasses == other.endsWithClasses;
    }

    int hash() {
        return element == null ? 0 : element.hash() + Long.hashCode(attributeBits);
    }

    /** Whether the call writes before the closing quote of the last attribute. */
    boolean isContinuedBy(Call call) {
        return call == Verb.PART || (call == Verb.CLASSES && endsWithClasses);
    }
}
