package dev.undies.output.internal.deflate;

import dev.undies.output.internal.Literal;
import dev.undies.output.internal.Words;
import java.util.Arrays;

/**
 * Finds matches in rows, which are short values between long runs of the same markup. It takes the first match that it
 * finds, and never looks inside one, so its work grows with the number of values and hardly with the markup. It knows
 * where a worksheet's cells have their addresses and values; that only steers its guesses, which are right for any input.
 */
final class MatchFinder {
    static final int MAX_MATCH = 258;

    private static final int MIN_MATCH = 4;
    private static final int HASH_BITS = 13;
    private static final long MIX = 0x9E37_79B9_7F4A_7C15L;
    private static final long TEXT_CELL = Literal.of("\" t=\"inl").first();
    private static final long END_OF_CELL_TEXT = Literal.of("</t></is").first();

    /** Numbers hardly repeat, and text repeats from a character's first byte, so looking there would only cost time. */
    private static final boolean[] NEVER_STARTS_A_MATCH = new boolean[256];

    static {
        Arrays.fill(NEVER_STARTS_A_MATCH, '-', '9' + 1, true);
        Arrays.fill(NEVER_STARTS_A_MATCH, 0x80, 0xC0, true);
    }

    /**
     * Where these next bytes last stood, counted from the start of all input. An entry is only a guess that is then
     * compared, so the tables need no clearing, and it does no harm when the count wraps.
     */
    private final int[] byLongHash = new int[1 << HASH_BITS];

    private final int[] byShortHash = new int[1 << HASH_BITS];

    private int chunkStart;

    /** Turns the chunk's next bytes into tokens, until none are left or there is no more room. Returns their count. */
    int find(Chunk chunk, int[] found) {
        byte[] data = chunk.bytes;
        chunkStart = chunk.start;

        int end = chunk.filled;
        int at = chunk.matched;
        int count = 0;
        while (at < end && count < found.length - 1) {
            int token = data[at] & 0xFF;
            int distance;
            if (!NEVER_STARTS_A_MATCH[token]) {
                distance = guessDistance(data, at);
            } else if (data[at + 1] != '"' || at + 1 == end) {
                found[count++] = token;
                at++;
                continue;
            } else {
                distance = guessSameCell(data, at + 1);
                if (distance != 0) {
                    found[count++] = token;
                    token = '"';
                    at++;
                } else {
                    // The last digit of an address, and the tag's rest: both stood in an earlier cell of this row.
                    distance = swap(byShortHash, Words.getLong(data, at) << 32, at);
                }
            }
            int length = distance == 0 ? 0 : Math.min(matchLength(data, at, distance), end - at);
            if (length >= MIN_MATCH) {
                found[count++] = BlockEncoder.match(length, distance);
                at += length;
            } else {
                found[count++] = token;
                at++;
            }
        }
        chunk.matched = at;
        return count;
    }

    /** From the quote after a cell's address: how far back a cell of this type and value stood, or zero. */
    private int guessSameCell(byte[] data, int at) {
        long type = Words.getLong(data, at);
        int valueAt = at + (type == TEXT_CELL ? "\" t=\"inlineStr\"><is><t>".length() : Long.BYTES);
        long value = Words.getLong(data, valueAt);
        int distance = swap(byLongHash, type ^ Long.rotateLeft(value, 29), at);
        return Words.getLong(data, valueAt - distance) == value ? distance : 0;
    }

    /**
     * How far back these bytes last stood; zero if out of reach. Records this place. Tags and non-Latin words are looked
     * up by sixteen bytes first, because their first four hardly tell them apart.
     */
    private int guessDistance(byte[] data, int at) {
        long word = Words.getLong(data, at);
        if ((byte) word == '<' || (byte) word < 0) {
            // After a text, sixteen bytes would end before the next cell's column.
            int rest = word == END_OF_CELL_TEXT ? "</t></is></c>".length() : Long.BYTES;
            int distance = swap(byLongHash, word ^ Long.rotateLeft(Words.getLong(data, at + rest), 29), at);
            if (distance != 0 && Words.getLong(data, at - distance) == word) {
                return distance;
            }
        }
        return swap(byShortHash, word << 32, at);
    }

    /** Makes this the key's place, and returns the distance to its last one, or zero. */
    private int swap(int[] places, long key, int at) {
        int hash = (int) ((key * MIX) >>> (64 - HASH_BITS));
        int distance = chunkStart + at - places[hash];
        places[hash] = chunkStart + at;
        return distance > 0 && distance <= Math.min(at, Chunk.HISTORY) ? distance : 0;
    }

    private static int matchLength(byte[] data, int at, int distance) {
        int length = 0;
        for (; length < 4 * Long.BYTES; length += Long.BYTES) {
            long difference = Words.getLong(data, at + length) ^ Words.getLong(data, at + length - distance);
            if (difference != 0) {
                return length + (Long.numberOfTrailingZeros(difference) >> 3);
            }
        }
        int more = Arrays.mismatch(
                data, at + length, at + MAX_MATCH, data, at + length - distance, at - distance + MAX_MATCH);
        return more < 0 ? MAX_MATCH : length + more;
    }
}
