package dev.undies.markup;

import dev.undies.output.internal.Literal;
import dev.undies.output.internal.Output;
import dev.undies.output.internal.Words;

/**
 * Bytes of a tape that are written in one piece. The first sixteen are also held as words.
 *
 * @param pin where in them the attributes of a tag begin that is still open after them, or {@link #NO_TAG} or {@link
 *     #EARLIER_TAG}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and these bytes are never changed.
record Run(long first, long second, byte[] bytes, int from, int length, int pin) {
    static final int NO_TAG = -1;
    static final int EARLIER_TAG = -2;

    /** The array must reach sixteen bytes past {@code from}. */
    static Run of(byte[] bytes, int from, int to, int pin) {
        return new Run(
                Words.getLong(bytes, from), Words.getLong(bytes, from + Long.BYTES), bytes, from, to - from, pin);
    }

    /** Writes into room that is known to be there, and returns the place after it. */
    int put(Output out) {
        int at = out.position;
        if (pin == NO_TAG) {
            out.unpin();
        } else if (pin != EARLIER_TAG) {
            out.pinAt(at + pin);
        }
        if (length <= Literal.SHORT) {
            Words.putLong(out.bytes, at + Long.BYTES, second);
            Words.putLong(out.bytes, at, first);
        } else {
            System.arraycopy(bytes, from, out.bytes, at, length);
        }
        return at + length;
    }
}
