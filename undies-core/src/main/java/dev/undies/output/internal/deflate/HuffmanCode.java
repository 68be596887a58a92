package dev.undies.output.internal.deflate;

import java.util.Arrays;

/** A canonical Huffman code of limited length, rebuilt for each block in the same arrays. */
final class HuffmanCode {
    private static final int SYMBOL_BITS = 9;

    /** How often each symbol occurs. {@link #build} clears this. */
    final int[] counts;

    final int[] lengths;

    /** Bit-reversed, as deflate packs them. */
    final int[] codes;

    private final int maxLength;
    private final int[] leaves;
    private final int[] weights;
    private final int[] parents;

    HuffmanCode(int symbols, int maxLength) {
        this.maxLength = maxLength;
        counts = new int[symbols];
        lengths = new int[symbols];
        codes = new int[symbols];
        leaves = new int[symbols];
        weights = new int[2 * symbols];
        parents = new int[2 * symbols];
    }

    void build() {
        int used = 0;
        for (int symbol = 0; symbol < counts.length; symbol++) {
            // A complete code needs two symbols, so the last ones fill in.
            if (counts[symbol] > 0 || used + (counts.length - symbol) <= 2) {
                leaves[used++] = counts[symbol] << SYMBOL_BITS | symbol;
            }
        }
        Arrays.sort(leaves, 0, used);
        Arrays.fill(counts, 0);
        Arrays.fill(lengths, 0);
        // Flattening the counts until the tree is shallow enough is not optimal, but rare and simple.
        int flattening = 0;
        while (!assignLengths(used, flattening)) {
            flattening++;
        }
        assignCodes();
    }

    /** Huffman's algorithm with two queues: the sorted leaves, and the nodes in the order in which they are made. */
    private boolean assignLengths(int used, int flattening) {
        for (int i = 0; i < used; i++) {
            weights[i] = (leaves[i] >>> SYMBOL_BITS >>> flattening) + 1;
        }
        int root = 2 * used - 2;
        int leaf = 0;
        int node = used;
        for (int made = used; made <= root; made++) {
            weights[made] = 0;
            for (int child = 0; child < 2; child++) {
                int lightest = leaf < used && (node == made || weights[leaf] <= weights[node]) ? leaf++ : node++;
                weights[made] += weights[lightest];
                parents[lightest] = made;
            }
        }
        int[] depths = weights;
        depths[root] = 0;
        for (int i = root - 1; i >= 0; i--) {
            depths[i] = depths[parents[i]] + 1;
            if (depths[i] > maxLength) {
                return false;
            }
        }
        for (int i = 0; i < used; i++) {
            lengths[leaves[i] & ((1 << SYMBOL_BITS) - 1)] = depths[i];
        }
        return true;
    }

    private void assignCodes() {
        int next = 0;
        for (int length = 1; length <= maxLength; length++) {
            for (int symbol = 0; symbol < lengths.length; symbol++) {
                if (lengths[symbol] == length) {
                    codes[symbol] = Integer.reverse(next++) >>> (32 - length);
                }
            }
            next <<= 1;
        }
    }
}
