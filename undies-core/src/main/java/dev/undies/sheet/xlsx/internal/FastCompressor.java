package dev.undies.sheet.xlsx.internal;

import dev.undies.output.internal.Output;
import dev.undies.output.internal.Words;

/**
 * Deflate for sheet XML, which is short values between long runs of the same markup. It takes the first match that it
 * finds, and never looks inside one, so its work grows with the number of values and hardly with the markup.
 */
final class FastCompressor implements Compressor {
    private static final int WINDOW = 32 * 1024;
    private static final int CAPACITY = WINDOW + 128 * 1024;
    private static final int MIN_MATCH = 4;
    private static final int MAX_MATCH = 258;

    /** Matching reads whole words, and so a little past the data. */
    private static final int PADDING = MAX_MATCH + 32;

    private static final int HASH_BITS = 13;
    private static final long MIX = 0x9E37_79B9_7F4A_7C15L;

    private final byte[] window = new byte[CAPACITY + PADDING];

    /**
     * Where these next bytes last stood, counted from the start of all input. An entry is only a guess that is then
     * compared, so the tables need no clearing, and it does no harm when the count wraps.
     */
    private final int[] byLongHash = new int[1 << HASH_BITS];

    private final int[] byShortHash = new int[1 << HASH_BITS];
    private final BlockEncoder blocks;
    private int windowStart;
    private int matched;
    private int filled;

    FastCompressor(Output out) {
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

    private void match() {
        byte[] data = window;
        int end = filled;
        int at = matched;
        while (at < end) {
            long word = Words.getLong(data, at);
            int longHash = (int) (((word * MIX + Words.getLong(data, at + 8)) * MIX) >>> (64 - HASH_BITS));
            int shortHash = (int) (((word << 32) * MIX) >>> (64 - HASH_BITS));
            int here = windowStart + at;
            int distance = here - byLongHash[longHash];
            int reach = Math.min(at, WINDOW);
            if (distance <= 0 || distance > reach || Words.getLong(data, at - distance) != word) {
                distance = here - byShortHash[shortHash];
            }
            byLongHash[longHash] = here;
            byShortHash[shortHash] = here;
            int length = distance > 0 && distance <= reach ? Math.min(matchLength(data, at, distance), end - at) : 0;
            if (length >= MIN_MATCH) {
                blocks.match(length, distance);
                at += length;
            } else {
                blocks.literal((int) word & 0xFF);
                at++;
            }
        }
        matched = end;
    }

    private static int matchLength(byte[] data, int at, int distance) {
        int length = 0;
        long difference;
        do {
            difference = Words.getLong(data, at + length) ^ Words.getLong(data, at + length - distance);
            length += Long.numberOfTrailingZeros(difference) >> 3;
        } while (difference == 0 && length < MAX_MATCH);
        return Math.min(length, MAX_MATCH);
    }
}
