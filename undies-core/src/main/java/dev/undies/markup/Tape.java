package dev.undies.markup;

import dev.undies.markup.Call.Verb;
import org.jspecify.annotations.Nullable;

/**
 * Calls that a template once made in a row, checked and with their bytes. It holds the names of elements and
 * attributes, and of the values only the program's literals.
 */
final class Tape {
    /** Has no call. */
    static final Tape BLANK = new Recorder(0, 0, Standing.atStart(OpenTag.NONE, Verb.END)).tape();

    /** Tells the loops of different templates apart, so that each has tapes of its own. */
    final int loop;

    /** The rules under which it was checked; see {@link AttributeName#cautions}. */
    final int cautions;

    /** The last is {@link Verb#END}. */
    final Step[] steps;

    /** About how many bytes of heap it takes, with its branches. Only {@link Tapes} changes this. */
    int weight;

    Tape(int loop, int cautions, Step[] steps, int weight) {
        this.loop = loop;
        this.cautions = cautions;
        this.steps = steps;
        this.weight = weight;
    }

    boolean begins(int inLoop, int underCautions, OpenTag tag, Call call, @Nullable Object value) {
        return loop == inLoop
                && cautions == underCautions
                && steps[0].is(call, value)
                && steps[0].before.tag().isLike(tag);
    }
}
