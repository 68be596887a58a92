package dev.undies.markup;

import dev.undies.output.internal.OutOfLine;
import java.util.Arrays;

/** The elements that are open, and which of them end with a block. Those of a playing tape are added when it stops. */
final class OpenElements {
    static final int MAX_DEPTH = 512;

    /** From index 1 on, and then the element of the latest start tag. */
    private ElementName[] names = new ElementName[16];

    /** By depth, for an element with a block: the floor outside it. */
    private int[] outerFloors = new int[16];

    private int depth;
    private int floor;

    int depth() {
        return depth;
    }

    /** The depth of the innermost block, below which a pop must not go. */
    int floor() {
        return floor;
    }

    ElementName innermost() {
        return names[depth];
    }

    ElementName ofInnermostBlock() {
        return names[floor];
    }

    /** The element whose start tag has begun last, if it is not open yet. */
    ElementName started() {
        return names[depth + 1];
    }

    void start(ElementName element) {
        names[depth + 1] = element;
    }

    /** Opens the element that has started. The caller has looked at the depth. */
    void push() {
        if (++depth + 1 == names.length) {
            OutOfLine.runWithInt(OpenElements::grow, this, 2 * names.length);
        }
    }

    void pop() {
        depth--;
    }

    /** Gives the innermost element a block. */
    void beginBlock() {
        outerFloors[depth] = floor;
        floor = depth;
    }

    void endBlock() {
        floor = outerFloors[floor];
    }

    void addAll(Opened opened) {
        if (opened.outer() != null) {
            addAll(opened.outer());
        }
        start(opened.element());
        push();
        if (opened.block()) {
            beginBlock();
        }
    }

    /** Whether one that is deeper than {@code below} has this trait. */
    boolean any(int trait, int below) {
        for (int level = below + 1; level <= depth; level++) {
            if (names[level].is(trait)) {
                return true;
            }
        }
        return false;
    }

    private void grow(int length) {
        names = Arrays.copyOf(names, length);
        outerFloors = Arrays.copyOf(outerFloors, length);
    }
}
