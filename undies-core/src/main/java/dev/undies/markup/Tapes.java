package dev.undies.markup;

import dev.undies.markup.Call.Verb;
import org.jspecify.annotations.Nullable;

/**
 * The tapes of all documents, found by their first call, in a fixed amount of memory. Reading needs no lock: a tape is
 * complete when it is added, and one that a thread does not see is only recorded again.
 */
final class Tapes {
    private static final int SLOTS = 16 * 1024;
    private static final int MOST_BYTES = 8 << 20;
    private static final int MOST_BYTES_WITH_BRANCHES = 48 << 10;

    /** A tape stands in its slot or in the one beside it. */
    private static final @Nullable Tape[] TAPES = new Tape[SLOTS];

    private static int weight;
    private static int nextToDrop;

    private Tapes() {}

    static @Nullable Tape find(int loop, int cautions, OpenTag tag, Call call, @Nullable Object value) {
        int slot = slotOf(loop, tag, call, value);
        Tape tape = TAPES[slot];
        if (tape == null || !tape.begins(loop, cautions, tag, call, value)) {
            tape = TAPES[slot ^ 1];
            return tape != null && tape.begins(loop, cautions, tag, call, value) ? tape : null;
        }
        return tape;
    }

    /** Replaces one that begins alike. The newest tape gets the slot, since it is the likeliest to be asked for. */
    static synchronized void add(Tape tape) {
        int slot = slotOf(tape);
        Step first = tape.steps[0];
        Tape older = find(tape.loop, tape.cautions, first.before.tag(), first.call, first.value);
        if (older != null) {
            drop(TAPES[slot] == older ? slot : slot ^ 1);
        }
        while (weight + tape.weight > MOST_BYTES) {
            drop(nextToDrop++ & (SLOTS - 1));
        }
        if (TAPES[slot] != null) {
            drop(slot ^ 1);
            TAPES[slot ^ 1] = TAPES[slot];
        }
        TAPES[slot] = tape;
        weight += tape.weight;
    }

    /** Branches only save a search, so they get no room that other tapes may need. */
    static boolean hasRoomForBranch(Tape trunk) {
        return trunk.weight < MOST_BYTES_WITH_BRANCHES && weight < MOST_BYTES / 2;
    }

    /** A branch lives as long as the tape from which it stems. */
    static synchronized void addBranch(Tape trunk, Step fork, Tape branch) {
        int slot = slotOf(trunk);
        if (fork.branch == null && hasRoomForBranch(trunk) && (TAPES[slot] == trunk || TAPES[slot ^ 1] == trunk)) {
            fork.branch = branch;
            trunk.weight += branch.weight;
            weight += branch.weight;
        }
    }

    /** About how many bytes all tapes take. */
    static synchronized int weight() {
        return weight;
    }

    private static void drop(int slot) {
        Tape tape = TAPES[slot];
        weight -= tape == null ? 0 : tape.weight;
        TAPES[slot] = null;
    }

    private static int slotOf(Tape tape) {
        Step first = tape.steps[0];
        return slotOf(tape.loop, first.before.tag(), first.call, first.value);
    }

    private static int slotOf(int loop, OpenTag tag, Call call, @Nullable Object value) {
        int called = call instanceof Verb verb
                ? verb.hashCode()
                : call instanceof ElementName element ? element.hash() : ((AttributeName) call).hash();
        int given = value instanceof String text
                ? text.hashCode()
                : value instanceof ElementName element ? element.hash() : value == Boolean.TRUE ? 1 : 0;
        int hash = loop + 31 * (tag.hash() + 31 * called) + given;
        return ((hash * 0x9E37_79B9) >>> 16) & (SLOTS - 1);
    }
}
