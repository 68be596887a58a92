package dev.undies.output.internal.deflate;

import dev.undies.output.internal.Output;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** A stretch of input, after the history that its matches may reach into. */
final class Chunk {
    static final int HISTORY = 32 * 1024;
    static final int CAPACITY = HISTORY + 128 * 1024;

    /** Matching may read one match's length past the data. */
    final byte[] bytes = new byte[CAPACITY + MatchFinder.MAX_MATCH];

    /** Where {@link #bytes} begin in all input. */
    int start;

    int filled;
    int matched;

    private @Nullable Output deflated;

    /** Takes the end of a full chunk, which may be itself, as its history. What it has deflated stays. */
    void follow(Chunk full) {
        System.arraycopy(full.bytes, CAPACITY - HISTORY, bytes, 0, HISTORY);
        start = full.start + CAPACITY - HISTORY;
        filled = HISTORY;
        matched = HISTORY;
    }

    /** A buffer that keeps its bytes until {@link #moveDeflatedTo}. */
    Output deflated() {
        if (deflated == null) {
            deflated = new Output(OutputStream.nullOutputStream(), HISTORY);
            deflated.pin();
        }
        return deflated;
    }

    void moveDeflatedTo(Output out) {
        if (deflated != null) {
            int length = deflated.position;
            deflated.position = 0;
            out.writeFirst(deflated.bytes, length);
        }
    }
}
