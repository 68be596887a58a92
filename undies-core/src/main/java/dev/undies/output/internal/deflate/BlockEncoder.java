package dev.undies.output.internal.deflate;

import dev.undies.output.internal.Output;
import dev.undies.output.internal.Words;
import java.util.Arrays;

/**
 * Writes literals and matches as deflate blocks with their own Huffman codes (RFC 1951, 3.2.7).
 *
 * <p>A token's low nine bits are a literal, or 256 plus a match's length less three. The next five are the distance's
 * symbol plus one, so zero for a literal, and the rest are its extra bits. Literals and matches thus take the same steps,
 * which costs less than a branch that cannot be predicted.
 */
final class BlockEncoder {
    private static final int SAMPLED_FROM = 12 * 1024;
    private static final int END_OF_BLOCK = 256;
    private static final int LITERAL_SYMBOLS = 286;
    private static final int DISTANCE_SYMBOLS = 30;
    private static final int[] LENGTH_CODE_ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};

    /** Where the latest call writes. */
    private Output out;

    /** By a token's low nine bits: first how often they occur, then their bits, with the count of those in the top byte. */
    private final int[] byToken = new int[512];

    /** By the next five: first how often they occur, then their code, its length, and the length with extra bits. */
    private final int[] byDistance = new int[32];

    private final HuffmanCode literals = new HuffmanCode(LITERAL_SYMBOLS, 15);
    private final HuffmanCode distances = new HuffmanCode(DISTANCE_SYMBOLS, 15);
    private final HuffmanCode codeLengths = new HuffmanCode(LENGTH_CODE_ORDER.length, 7);
    private long bits;
    private int bitCount;

    BlockEncoder(Output out) {
        this.out = out;
    }

    /** The token for a match. That for a literal is the byte itself. */
    static int match(int length, int distance) {
        int offset = distance - 1;
        int extra = 30 - Integer.numberOfLeadingZeros(offset | 2);
        return (offset & ((1 << extra) - 1)) << 14 | (2 * extra + (offset >> extra) + 1) << 9 | (length + 253);
    }

    /** Writes an empty stored block, which brings the output to a whole byte. */
    void sync(Output target, boolean last) {
        out = target;
        put(last ? 1 : 0, 3);
        put(0, -bitCount & 7);
        put(0xFFFF_0000L, 32);
    }

    void write(Output target, int[] tokens, int count) {
        out = target;
        // A sample of a large block gives nearly as good a code, in which every token must then have a place.
        boolean sampled = count >= SAMPLED_FROM;
        int step = sampled ? 7 : 1;
        int weight = sampled ? 16 : 1;
        Arrays.fill(byToken, sampled ? 1 : 0);
        Arrays.fill(byDistance, sampled ? 1 : 0);
        for (int i = 0; i < count; i += step) {
            byToken[tokens[i] & 511] += weight;
            byDistance[tokens[i] >> 9 & 31] += weight;
        }
        buildCodes();
        writeHeader();
        for (int from = 0; from < count; from += 1024) {
            writeTokens(tokens, from, Math.min(count, from + 1024));
        }
        put(literals, END_OF_BLOCK);
    }

    private static int lengthExtraBits(int lengthLessThree) {
        return lengthLessThree == 255 ? 0 : 29 - Integer.numberOfLeadingZeros(lengthLessThree | 4);
    }

    private static int lengthSymbol(int lengthLessThree) {
        int extra = lengthExtraBits(lengthLessThree);
        return lengthLessThree == 255 ? 285 : 257 + 4 * extra + (lengthLessThree >> extra);
    }

    private void buildCodes() {
        for (int i = 0; i < 256; i++) {
            literals.counts[i] = byToken[i];
            literals.counts[lengthSymbol(i)] += byToken[256 + i];
        }
        literals.counts[END_OF_BLOCK] = 1;
        literals.build();
        for (int i = 0; i < 256; i++) {
            int symbol = lengthSymbol(i);
            int extra = lengthExtraBits(i);
            int length = literals.lengths[symbol];
            byToken[i] = literals.lengths[i] << 24 | literals.codes[i];
            byToken[256 + i] = (length + extra) << 24 | (i & ((1 << extra) - 1)) << length | literals.codes[symbol];
        }
        System.arraycopy(byDistance, 1, distances.counts, 0, DISTANCE_SYMBOLS);
        distances.build();
        byDistance[0] = 0;
        for (int symbol = 0; symbol < DISTANCE_SYMBOLS; symbol++) {
            int length = distances.lengths[symbol];
            byDistance[symbol + 1] =
                    (length + Math.max(0, symbol / 2 - 1)) << 24 | distances.codes[symbol] << 8 | length;
        }
    }

    private void writeTokens(int[] tokens, int from, int to) {
        int at = out.reserve((to - from) * 6 + 1);
        byte[] target = out.bytes;
        long pending = bits;
        int count = bitCount;
        for (int i = from; i < to; i++) {
            int token = tokens[i];
            int first = byToken[token & 511];
            int second = byDistance[token >> 9 & 31];
            // A shift uses only the low bits of its count, which hold the code's length.
            long distance = (long) (token >>> 14) << second | (second >> 8 & 0xFFFF);
            pending |= (distance << (first >>> 24) | (first & 0xFF_FFFF)) << count;
            count += (first >>> 24) + (second >>> 24);
            Words.putLong(target, at, pending);
            at += count >> 3;
            pending >>>= count & 56;
            count &= 7;
        }
        out.position = at;
        bits = pending;
        bitCount = count;
    }

    private void writeHeader() {
        writeCodeLengths(true);
        codeLengths.build();
        put(0b100, 3);
        put(LITERAL_SYMBOLS - 257, 5);
        put(DISTANCE_SYMBOLS - 1, 5);
        put(LENGTH_CODE_ORDER.length - 4, 4);
        for (int symbol : LENGTH_CODE_ORDER) {
            put(codeLengths.lengths[symbol], 3);
        }
        writeCodeLengths(false);
    }

    /** Goes through both codes' lengths, with runs of zeros folded: once to count the symbols, and once to write them. */
    private void writeCodeLengths(boolean onlyCount) {
        int i = 0;
        while (i < LITERAL_SYMBOLS + DISTANCE_SYMBOLS) {
            int zeros = 0;
            while (zeros < 138 && i + zeros < LITERAL_SYMBOLS && literals.lengths[i + zeros] == 0) {
                zeros++;
            }
            int own = i < LITERAL_SYMBOLS ? literals.lengths[i] : distances.lengths[i - LITERAL_SYMBOLS];
            int symbol = zeros >= 11 ? 18 : zeros >= 3 ? 17 : own;
            if (onlyCount) {
                codeLengths.counts[symbol]++;
            } else {
                put(codeLengths, symbol);
                if (zeros >= 3) {
                    put(zeros - (symbol == 18 ? 11 : 3), symbol == 18 ? 7 : 3);
                }
            }
            i += zeros >= 3 ? zeros : 1;
        }
    }

    private void put(HuffmanCode code, int symbol) {
        put(code.codes[symbol], code.lengths[symbol]);
    }

    private void put(long value, int count) {
        bits |= value << bitCount;
        bitCount += count;
        int at = out.reserve(Long.BYTES);
        Words.putLong(out.bytes, at, bits);
        out.position = at + (bitCount >> 3);
        bits >>>= bitCount & 56;
        bitCount &= 7;
    }
}
