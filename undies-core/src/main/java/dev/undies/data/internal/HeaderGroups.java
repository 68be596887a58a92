package dev.undies.data.internal;

import dev.undies.data.ColumnSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays out the group headers above a table's columns. */
public final class HeaderGroups {
    /** Columns under one header, counted from zero. A column that has no group at this level stands alone, without a name. */
    public record Span(int first, int count, @Nullable String name) {}

    private HeaderGroups() {}

    /** The rows above that of the columns' own headers, from the top. */
    public static List<List<Span>> rows(List<? extends ColumnSpec<?>> columns) {
        int depth = columns.stream()
                .mapToInt(column -> column.groups().size())
                .max()
                .orElse(0);
        return IntStream.range(0, depth).mapToObj(level -> row(columns, level)).toList();
    }

    private static List<Span> row(List<? extends ColumnSpec<?>> columns, int level) {
        List<Span> spans = new ArrayList<>();
        int first = 0;
        while (first < columns.size()) {
            List<String> path = pathOf(columns.get(first), level);
            int end = first + 1;
            while (!path.isEmpty()
                    && end < columns.size()
                    && pathOf(columns.get(end), level).equals(path)) {
                end++;
            }
            spans.add(new Span(first, end - first, path.isEmpty() ? null : path.get(level)));
            first = end;
        }
        return spans;
    }

    private static List<String> pathOf(ColumnSpec<?> column, int level) {
        return column.groups().size() > level ? column.groups().subList(0, level + 1) : List.of();
    }
}
