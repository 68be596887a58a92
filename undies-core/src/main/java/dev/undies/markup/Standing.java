package dev.undies.markup;

import dev.undies.markup.Call.Verb;
import dev.undies.output.internal.Literal;
import org.jspecify.annotations.Nullable;

/**
 * What a tape has put off, between two of its steps.
 *
 * @param due the bytes that are still to be written
 * @param owesQuote whether the last attribute's closing quote must follow them
 * @param opened the innermost of the elements of which the writer does not know yet
 */
record Standing(
        Run due, boolean owesQuote, OpenTag tag, @Nullable Opened opened) {
    /** Where a tape begins with this call. It takes back the closing quote of a value that may go on. */
    static Standing atStart(OpenTag tag, Call call) {
        return new Standing(
                Run.of(new byte[Literal.SHORT], 0, 0, tag.attributeBits() == 0 ? Run.NO_TAG : Run.EARLIER_TAG),
                call == Verb.PART || tag.endsWithClasses(),
                tag,
                null);
    }
}
