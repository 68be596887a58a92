package dev.undies.output.internal.deflate;

import dev.undies.output.internal.Output;
import dev.undies.output.internal.Words;
import java.util.Arrays;

/**
 * Deflate for rows, which are short values between long runs of the same markup. It takes the first match that it
 * finds, and never looks inside one, so its work grows with the number of values and hardly with the markup.
 */
public final class FastCompressor implements Compressor {
    private static final int WINDOW = 32 * 1024;
    private static final int CAPACITY = WINDOW + 128 * 1024;
    private static final int MIN_MATCH = 4;
    private static final int MAX_MATCH = 258;

    private static final int HASH_BITS = 13;
    private static final long MIX = 0x9E37_79B9_7F4A_7C15L;

    /** Numbers hardly repeat, and text repeats from a character's first byte, so looking there would only cost time. */
    private static final boolean[] NEVER_STARTS_A_MATCH = new boolean[256];

    static {
        Arrays.fill(NEVER_STARTS_A_MATCH, '-', '9' + 1, true);
        Arrays.fill(NEVER_STARTS_A_MATCH, 0x80, 0xC0, true);
    }

    /** Matching may read one match's length past the data. */
    private final byte[] window = new byte[CAPACITY + MAX_MATCH];

    /**
     * Where these next bytes last stood, counted from the start of all input. An entry is only a guess that is then
     * compared, so the tables need no clearing, and it does no harm when the count wraps.
     */
    private final int[] byLongHash = new int[1 << HASH_BITS];

    private final int[] byShortHash = new int[1 << HASH_BITS];
    private final int[] tokens = new int[24 * 1024];
    private final BlockEncoder blocks;
    private int windowStart;
    private int matched;
    private int filled;

    public FastCompressor(Output out) {
        blocks = new BlockEncoder(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        int done = 0;
        while (done < length) {
            if (filled == CAPACITY) {
                match();
                System.arraycopy(window, CAPACITY - WINDOW, window, 0, WINDOW);
                windowStart += CAPACITY - WINDOW;
                matched = WINDOW;
                filled = WINDOW;
            }
            int count = Math.min(length - done, CAPACITY - filled);
            System.arraycopy(bytes, offset + done, window, filled, count);
            filled += count;
            done += count;
        }
    }

    @Override
    public void sync() {
        match();
        blocks.sync(false);
    }

    @Override
    public void end() {
        match();
        blocks.sync(true);
        matched = 0;
        filled = 0;
    }

    @Override
    public void release() {}

    /** Turns all that has not been matched yet into blocks. */
    private void match() {
        while (matched < filled) {
            blocks.write(tokens, findTokens());
        }
    }

    private int findTokens() {
        byte[] data = window;
        int[] found = tokens;
        int end = filled;
        int at = matched;
        int count = 0;
        while (at < end && count < found.length) {
            int token = data[at] & 0xFF;
            int length = 1;
            if (!NEVER_STARTS_A_MATCH[token]) {
                int distance = guessDistance(data, at);
                int common = distance == 0 ? 0 : Math.min(matchLength(data, at, distance), end - at);
                if (common >= MIN_MATCH) {
                    length = common;
                    token = BlockEncoder.match(length, distance);
                }
            }
            found[count++] = token;
            at += length;
        }
        matched = at;
        return count;
    }

    /**
     * How far back these bytes last stood; zero if out of reach. Records this place. Tags and non-Latin words are looked
     * up by sixteen bytes first, because their first four hardly tell them apart.
     */
    private int guessDistance(byte[] data, int at) {
        long word = Words.getLong(data, at);
        if ((byte) word == '<' || (byte) word < 0) {
            int distance = swap(byLongHash, word ^ Long.rotateLeft(Words.getLong(data, at + 8), 29), at);
            if (distance != 0 && Words.getLong(data, at - distance) == word) {
                return distance;
            }
        }
        return swap(byShortHash, word << 32, at);
    }

    /** Makes this the key's place, and returns the distance to its last one, or zero. */
    private int swap(int[] places, long key, int at) {
        int hash = (int) ((key * MIX) >>> (64 - HASH_BITS));
        int distance = windowStart + at - places[hash];
        places[hash] = windowStart + at;
        return distance > 0 && distance <= Math.min(at, WINDOW) ? distance : 0;
    }

    private static int matchLength(byte[] data, int at, int distance) {
        int length = Arrays.mismatch(data, at, at + MAX_MATCH, data, at - distance, at - distance + MAX_MATCH);
        return length < 0 ? MAX_MATCH : length;
    }
}
