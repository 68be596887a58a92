package dev.undies.markup;

import static java.util.Objects.requireNonNull;

import dev.undies.markup.Call.Verb;
import dev.undies.output.internal.OutOfLine;
import dev.undies.output.internal.Output;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds, records and stops the tapes of one document. A call for which there is no tape is left to the full rules; a
 * random one of some hundred such calls begins a recording, which is soon for any template that matters.
 *
 * <p>While a tape plays, the writer's state says only that, and its open elements and its start tag are out of date.
 * {@link #stop} mends them, and must come before anything else is written.
 */
final class Deck {
    /** A tag stays in the buffer until it ends, so longer values are for {@link StartTag} to hold. */
    static final int LONGEST_IN_TAG = 2048;

    private static final int MISSES_PER_RECORDING = 256;
    private static final int MOST_BRANCHES = 3;
    private static final int SHORT_LITERAL = 24;

    /** Only the full rules look at the depth, so no tape may be able to reach its limit. */
    static final int DEEPEST = OpenElements.MAX_DEPTH - Recorder.DEEPEST;

    /** A hash of the innermost loop's action. Any number would give the same document. */
    int loop;

    int missesToSkip = nextGap();

    private final Player player;
    private final MarkupWriter writer;
    private final Output out;

    /** The tape that began last, as opposed to its branches. */
    private Tape trunk = Tape.BLANK;

    private @Nullable Recorder recorder;

    /** The step from which the recording branches off, if it does. */
    private @Nullable Step fork;

    Deck(Player player) {
        this.player = player;
        writer = player.writer;
        out = player.out;
    }

    /**
     * Makes the call on any tape, or else under the full rules. The value is a string, an element, or needs no
     * escaping.
     */
    void write(Call call, @Nullable Object value) {
        if (!takes(call, value)) {
            writer.writeInFull(call, value);
        }
    }

    /** As the above, but false leaves the call to the caller. */
    boolean takes(Call call, @Nullable Object value) {
        if (value instanceof String text
                && text.length() > LONGEST_IN_TAG
                && (call instanceof AttributeName || call == Verb.CLASSES)) {
            return false;
        }
        Object sought = asOnTape(call, value);
        if (!goesOn(call, sought) && !changesTape(call, sought)) {
            return false;
        }
        Step step = player.steps[player.next];
        pass(step);
        if (step.value == Step.VARYING) {
            out.writeValue(requireNonNull(value), step.escaping);
        }
        return true;
    }

    /** Writes all that comes before content which the caller then writes to the buffer. False if no tape takes that. */
    boolean reachesContent() {
        if (player.expecting(Verb.CONTENT, Step.VARYING) == null
                && !goesOn(Verb.CONTENT, Step.VARYING)
                && !changesTape(Verb.CONTENT, Step.VARYING)) {
            return false;
        }
        pass(player.steps[player.next]);
        return true;
    }

    /** Leaves the buffer and the writer as the full rules would have. */
    void stop() {
        Standing now = player.steps[player.next].before;
        if (recorder != null) {
            OutOfLine.run(Deck::publish, this, recorder);
        }
        player.next = player.steps.length - 1;
        writer.resume(now.opened(), now.tag().element());
        put(now.due());
        if (now.tag().element() != null) {
            if (now.owesQuote()) {
                out.write('"');
            }
            writer.startTag.resume(now.tag());
        }
    }

    /**
     * Begins an element with the tape that began last, as each item of a loop does, if nothing is open and no tape
     * plays.
     */
    boolean restarts(ElementName element) {
        if (writer.state != 0
                || writer.open.depth() > DEEPEST
                || !trunk.begins(loop, trunk.cautions, OpenTag.NONE, Verb.START, element)) {
            return false;
        }
        play(trunk, 1);
        return true;
    }

    /** Whether elements are open of which the writer does not know. */
    boolean hasOpened() {
        return writer.state == MarkupWriter.ON_TAPE && player.steps[player.next].before.opened() != null;
    }

    /** Makes the call the next step with nothing written: on a branch, or in a recording. */
    boolean goesOn(Call call, @Nullable Object value) {
        if (writer.state != MarkupWriter.ON_TAPE) {
            return false;
        } else if (recorder != null) {
            return records(recorder, call, value);
        }
        Step step = player.steps[player.next];
        Tape branch = null;
        for (int tried = 0;
                !step.is(call, value) && !(value instanceof String && step.is(call, Step.VARYING));
                tried++) {
            branch = step.branch;
            if (branch == null) {
                boolean branchFits = tried < MOST_BRANCHES && Tapes.hasRoomForBranch(trunk);
                return isTimeToRecord()
                        && (((tried > 0 || !branchFits) && letsVary(call, value))
                                || (branchFits && recordsBranch(step, call, value)));
            }
            step = branch.steps[0];
        }
        if (branch != null) {
            play(branch, 0);
        }
        return true;
    }

    /**
     * A string may or may not be a literal, and a boolean decides whether an attribute is there. Numbers and dates
     * always vary.
     */
    private static @Nullable Object asOnTape(Call call, @Nullable Object value) {
        if (value instanceof Boolean flag && call instanceof AttributeName) {
            return flag ? Boolean.TRUE : Boolean.FALSE;
        }
        return value == null || value instanceof String || value instanceof ElementName ? value : Step.VARYING;
    }

    /** Makes the call the first step of another tape, if it can. */
    private boolean changesTape(Call call, @Nullable Object value) {
        if (!writer.isPlain()) {
            return false;
        }
        OpenTag tag = writer.state == MarkupWriter.ON_TAPE ? player.steps[player.next].before.tag() : writer.openTag();
        writer.stopTape();
        // Joined classes could go from tape to tape without end, and the tag with them.
        if (writer.open.depth() > DEEPEST || (tag.endsWithClasses() && !writer.startTag.endsWithClasses())) {
            return false;
        }
        Tape found = Tapes.find(loop, writer.startTag.cautions, tag, call, value);
        if (found == null) {
            found = value instanceof String
                    ? Tapes.find(loop, writer.startTag.cautions, tag, call, Step.VARYING)
                    : null;
            if (isTimeToRecord() && (found == null || Recorder.keepable(value) != Step.VARYING)) {
                fork = null;
                found = record(Standing.atStart(tag, call), call, value);
            }
        }
        if (found != null) {
            out.position -= found.steps[0].before.owesQuote() ? 1 : 0;
            trunk = found;
            play(found, 0);
        }
        return found != null;
    }

    /**
     * Where a short literal gives way to several others, as a status does, escaping each is faster than a branch for
     * each.
     */
    @SuppressWarnings("ReferenceEquality") // Whether the trunk itself plays.
    private boolean letsVary(Call call, @Nullable Object value) {
        Step step = player.steps[player.next];
        if (player.steps != trunk.steps
                || player.next == 0
                || step.call != call
                || call == Verb.RAW
                || !(step.value instanceof String literal && literal.length() <= SHORT_LITERAL)
                || !(value instanceof String || value == Step.VARYING)) {
            return false;
        }
        trunk = Recorder.withVarying(trunk, player.next);
        Tapes.add(trunk);
        player.steps = trunk.steps;
        return true;
    }

    private boolean recordsBranch(Step at, Call call, @Nullable Object value) {
        Tape branch = record(at.before, call, value);
        if (branch != null) {
            fork = at;
            play(branch, 0);
        }
        return branch != null;
    }

    private @Nullable Tape record(Standing start, Call call, @Nullable Object value) {
        Recorder begun = new Recorder(loop, writer.startTag.cautions, start);
        recorder = begun.add(call, value) ? begun : null;
        return recorder == null ? null : begun.tape();
    }

    private boolean records(Recorder running, Call call, @Nullable Object value) {
        boolean added = running.add(call, value);
        if (added) {
            player.steps = running.tape().steps;
        }
        return added;
    }

    private void publish(Recorder ended) {
        recorder = null;
        if (fork != null) {
            Tapes.addBranch(trunk, fork, ended.tape());
        } else {
            trunk = ended.tape();
            Tapes.add(trunk);
        }
    }

    private boolean isTimeToRecord() {
        if (--missesToSkip >= 0) {
            return false;
        }
        missesToSkip = nextGap();
        return true;
    }

    @SuppressWarnings("ReferenceEquality") // Skipping a store skips the garbage collector's barrier.
    private void play(Tape tape, int at) {
        if (player.steps != tape.steps) {
            player.steps = tape.steps;
        }
        player.next = at;
        writer.state = MarkupWriter.ON_TAPE;
    }

    private void pass(Step step) {
        if (step.value == Step.VARYING) {
            put(step.lead);
        }
        player.next++;
    }

    private void put(Run run) {
        out.reserve(run.length());
        out.position = run.put(out);
    }

    private static int nextGap() {
        return ThreadLocalRandom.current().nextInt(2 * MISSES_PER_RECORDING);
    }
}
