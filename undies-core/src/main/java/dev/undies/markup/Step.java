package dev.undies.markup;

import dev.undies.output.internal.Escaping;
import org.jspecify.annotations.Nullable;

/** One call on a tape, with the bytes that are due at it: all since the last value that varied. */
final class Step {
    /** Stands for any value that is written anew each time. */
    static final Object VARYING = new Object();

    final Call call;

    /** A literal, an element, a boolean, null, or {@link #VARYING}. */
    final @Nullable Object value;

    /** For a value that varies: the bytes up to it, and its escaping. */
    final Run lead;

    final Escaping escaping;

    /** How things stand if the template does not make this call after all. */
    final Standing before;

    /**
     * Begins with a call that a template has made instead of this one. Set once, by {@link Tapes}; until a thread sees
     * it, that thread only runs slower.
     */
    @Nullable
    Tape branch;

    Step(Call call, @Nullable Object value, Run lead, Escaping escaping, Standing before) {
        this.call = call;
        this.value = value;
        this.lead = lead;
        this.escaping = escaping;
        this.before = before;
    }

    @SuppressWarnings("ReferenceEquality") // Anything but the same literal is meant to miss.
    boolean is(Call otherCall, @Nullable Object otherValue) {
        return value == otherValue && call == otherCall;
    }
}
