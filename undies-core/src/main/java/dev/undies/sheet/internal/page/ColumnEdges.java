package dev.undies.sheet.internal.page;

import java.util.Arrays;
import java.util.List;

/** Where a sheet's columns begin, in pixels. Columns count from zero here. */
public final class ColumnEdges {
    /** Up to the end of the last column that has settings. */
    private final int[] edges;

    private final int usual;
    private final int last;

    public ColumnEdges(List<ColumnOptions> columns, double usualCharacters, int maxColumns) {
        usual = ViewKeys.pixels(usualCharacters);
        last = maxColumns - 1;
        edges = new int[columns.isEmpty() ? 1 : columns.get(columns.size() - 1).last() + 1];
        Arrays.fill(edges, 1, edges.length, usual);
        columns.forEach(set -> Arrays.fill(
                edges,
                set.first(),
                set.last() + 1,
                set.line().hidden()
                        ? 0
                        : set.line().hasSize() ? ViewKeys.pixels(set.line().size()) : usual));
        for (int i = 1; i < edges.length; i++) {
            edges[i] += edges[i - 1];
        }
    }

    /** The place this many pixels after the start of a column, but within the last one. */
    public GridPosition after(int column, int pixels) {
        int target = start(column) + pixels;
        int low = column;
        int high = last;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (start(middle) <= target) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        int size = start(low + 1) - start(low);
        return new GridPosition(low, Math.min(size, target - start(low)), size);
    }

    /** The pixels before a column. */
    public int start(int column) {
        int known = Math.min(column, edges.length - 1);
        return edges[known] + (column - known) * usual;
    }
}
