package dev.undies.markup;

import dev.undies.Block;
import dev.undies.markup.Call.Verb;
import dev.undies.output.internal.OutOfLine;
import dev.undies.output.internal.Output;
import org.jspecify.annotations.Nullable;

/**
 * Takes a template's calls, and follows them on a {@link Tape}. A call that comes as recorded costs a comparison, and
 * writes nothing: the bytes are copied in one piece when a value varies, or the template leaves the tape. Any other
 * call goes to the {@link Deck}.
 *
 * <p>All of this is inlined into templates, so it is kept small and shallow.
 */
@SuppressWarnings("ReferenceEquality") // Anything but the same literal is meant to miss.
final class Player {
    final MarkupWriter writer;
    final Output out;
    final Deck deck;

    Step[] steps = Tape.BLANK.steps;

    /** When no tape plays, this is the place of an end. */
    int next;

    /** Even while a start tag can take attributes. Handles hold only even ones. */
    private int ticket = 1;

    Player(MarkupWriter writer) {
        this.writer = writer;
        out = writer.out;
        deck = new Deck(this);
    }

    /** Begins a start tag, and returns the ticket by which its handle proves that it is still the current one. */
    int start(ElementName element) {
        Step step = steps[next];
        if (step.value == element && step.call == Verb.START) {
            next++;
        } else {
            startUnexpected(element);
        }
        return nextTicket();
    }

    int nextTicket() {
        ticket = (ticket | 1) + 1;
        return ticket;
    }

    /** That of the latest start tag. */
    int ticket() {
        return ticket & ~1;
    }

    Player checking(ElementName element, int held) {
        if (held != ticket) {
            throw stale(element);
        }
        return this;
    }

    /** Ends the use of the latest handle. */
    Player afterTag() {
        ticket |= 1;
        return this;
    }

    /** The start tag is still open after all. */
    void undoAfterTag() {
        ticket &= ~1;
    }

    /** Gives the open start tag its block. */
    <X extends Exception> void nest(Block<X> block) throws X {
        if (!afterTag().follows(Verb.ENTER)) {
            enterUnexpected(Verb.ENTER);
        }
        try {
            block.run();
            if (!afterTag().follows(Verb.LEAVE)) {
                endUnexpected(Verb.LEAVE);
            }
        } catch (Throwable failure) {
            writer.abandonBlock();
            throw failure;
        }
    }

    void push() {
        if (!afterTag().follows(Verb.PUSH)) {
            enterUnexpected(Verb.PUSH);
        }
    }

    void pop() {
        if (!afterTag().follows(Verb.POP)) {
            endUnexpected(Verb.POP);
        }
    }

    /** Takes the call, if it is the next on the tape. */
    boolean follows(Call call, @Nullable Object value) {
        Step step = steps[next];
        if (step.value != value || step.call != call) {
            return false;
        }
        next++;
        return true;
    }

    /** As the above, for a call that has no value. */
    boolean follows(Verb verb) {
        if (steps[next].call != verb) {
            return false;
        }
        next++;
        return true;
    }

    /** As {@link #follows}, also on the first branch. */
    boolean branches(Call call, @Nullable Object value) {
        if (expecting(call, value) == null) {
            return false;
        }
        next++;
        return true;
    }

    /** Returns the next step if it is this call, also on the first branch. The caller then counts it. */
    @Nullable
    Step expecting(Call call, @Nullable Object value) {
        Step step = steps[next];
        if (step.is(call, value)) {
            return step;
        }
        Tape branch = step.branch;
        if (branch == null || !branch.steps[0].is(call, value) || writer.state != MarkupWriter.ON_TAPE) {
            return null;
        }
        steps = branch.steps;
        next = 0;
        return branch.steps[0];
    }

    /** The type is nearly always known where this is inlined, and a number then needs no box. */
    void write(Call call, @Nullable Object value) {
        if (value instanceof String text) {
            if (!follows(call, text)) {
                writeVarying(call, text);
            }
        } else if (value instanceof Integer number) {
            write(call, number.longValue());
        } else if (value instanceof Long number) {
            write(call, number.longValue());
        } else {
            writeOther(call, value);
        }
    }

    private static IllegalStateException stale(ElementName element) {
        return new IllegalStateException(element + " can take nothing more: its content or the next element has "
                + "begun. Set its attributes first, then call one of text(…), with(…) or push().");
    }

    // The rest only forward, for the reason that NeverInlined gives.

    void write(Call call, long value) {
        VaryingValues.whole(this, call, value);
    }

    void write(Call call, double value) {
        VaryingValues.floating(this, call, value);
    }

    void writeUrl(AttributeName attribute, String url) {
        VaryingValues.url(this, attribute, url);
    }

    private void writeVarying(Call call, String text) {
        VaryingValues.string(this, call, text);
    }

    private void writeOther(Call call, @Nullable Object value) {
        VaryingValues.other(this, call, value);
    }

    private void startUnexpected(ElementName element) {
        Nesting.start(this, element);
    }

    private void enterUnexpected(Verb verb) {
        OutOfLine.run(Deck::write, deck, verb, null);
    }

    private void endUnexpected(Verb verb) {
        Nesting.end(this, verb);
    }
}
