package dev.undies.data.internal;

import dev.undies.data.ColumnSpec;
import dev.undies.data.Columns;
import dev.undies.data.internal.column.ColumnParts;
import dev.undies.data.internal.column.Descriptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * Columns as one document shows them.
 *
 * @param dropped the {@link ColumnParts#key keys} of the columns that a selection left out
 */
public record ShownColumns<T>(List<ColumnSpec<T>> list, List<ColumnSpec<T>> declared, Set<String> dropped) {
    public static <T> ShownColumns<T> of(Columns<T> columns, Language language) {
        List<ColumnSpec<T>> declared = columns.list();
        List<ColumnSpec<T>> shown = new ArrayList<>(declared.size());
        for (ColumnSpec<T> column : declared) {
            String header = language.find(Descriptions.of(column).code(), column.header());
            String[] groups = column.groups().stream()
                    .map(group -> language.find(group, group))
                    .toArray(String[]::new);
            ColumnSpec<T> renamed = header.equals(column.header()) ? column : column.header(header);
            shown.add(
                    groups.length == 0
                            ? renamed
                            : renamed.group(groups[0], Arrays.copyOfRange(groups, 1, groups.length)));
        }
        return new ShownColumns<>(List.copyOf(shown), declared, Descriptions.of(columns));
    }

    /** Gives the shown header for a declared one or a name. Any other text comes back as it is. */
    public UnaryOperator<String> headers() {
        List<String> names = ColumnParts.names(list);
        Map<String, String> byKey = new HashMap<>();
        Set<String> shown = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        shown.addAll(names);
        for (int i = 0; i < list.size(); i++) {
            shown.add(list.get(i).header());
            byKey.putIfAbsent(ColumnParts.key(Descriptions.of(declared.get(i)).fullName()), names.get(i));
        }
        for (int i = 0; i < list.size(); i++) {
            byKey.putIfAbsent(
                    ColumnParts.key(declared.get(i).header()), list.get(i).header());
            byKey.putIfAbsent(
                    ColumnParts.key(declared.get(i).name()), list.get(i).header());
        }
        return text -> shown.contains(text) ? text : byKey.getOrDefault(ColumnParts.key(text), text);
    }
}
