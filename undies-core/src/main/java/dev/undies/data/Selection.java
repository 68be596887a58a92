package dev.undies.data;

import dev.undies.data.internal.column.ColumnParts;
import dev.undies.data.internal.column.Descriptions;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds columns by what they are called. */
record Selection<T>(List<ColumnSpec<T>> all) {
    private static final int LONGEST_SHOWN = 60;
    private static final Pattern TEXT = Pattern.compile("\"[^\"]*\"");
    private static final Pattern COLUMN = Pattern.compile("\\[@?((?:[^'\\[\\]]|'.)*+)]");
    private static final Pattern ON_OTHER_SHEET = Pattern.compile("![$\\w]+(:[$\\w]+)?");
    private static final Pattern BY_POSITION =
            Pattern.compile("(?i)(?<![\\w.])(\\$?[a-z]{1,3}\\$?\\d+|[a-z]{1,3}:\\$?[a-z]{1,3})(?![\\w(!])|\\[]:\\[]");

    int indexOf(String name) {
        int exact = all.stream().map(ColumnSpec::header).toList().indexOf(name);
        if (exact >= 0 && all.get(exact).groups().isEmpty()) {
            return exact;
        }
        String key = ColumnParts.key(name);
        for (Function<ColumnSpec<T>, String> naming : List.<Function<ColumnSpec<T>, String>>of(
                column -> column.parts.fullName(), ColumnSpec::name, ColumnSpec::header)) {
            int[] found = IntStream.range(0, all.size())
                    .filter(i -> ColumnParts.key(naming.apply(all.get(i))).equals(key))
                    .toArray();
            if (found.length == 1) {
                return found[0];
            }
        }
        throw new IllegalArgumentException("There is no column \""
                + (name.length() > LONGEST_SHOWN ? name.substring(0, LONGEST_SHOWN) + "…" : name)
                        .replaceAll("\\p{Cntrl}", "?")
                + "\"; use one of " + headers() + ".");
    }

    List<ColumnSpec<T>> find(Collection<String> names) {
        return names.stream()
                .distinct()
                .map(this::indexOf)
                .distinct()
                .map(all::get)
                .toList();
    }

    List<ColumnSpec<T>> others(List<ColumnSpec<T>> chosen) {
        Set<ColumnSpec<T>> taken = new HashSet<>(chosen);
        return all.stream().filter(column -> !taken.contains(column)).toList();
    }

    List<String> headers() {
        return ColumnParts.names(all);
    }

    Set<String> keysOf(List<ColumnSpec<T>> columns) {
        return columns.stream()
                .flatMap(column -> Stream.of(
                        column.name(), column.header(), Descriptions.of(column).fullName()))
                .map(ColumnParts::key)
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** A formula that would now read other cells, or none, gives way to the column's value. */
    List<ColumnSpec<T>> withSoundFormulas(List<ColumnSpec<T>> chosen, Set<String> gone) {
        return chosen.stream()
                .map(column -> !chosen.equals(all)
                                && column.formula()
                                        .filter(formula -> breaks(formula, gone))
                                        .isPresent()
                        ? column.with(column.parts.withFormula(null))
                        : column)
                .toList();
    }

    private static boolean breaks(String formula, Set<String> gone) {
        String code = TEXT.matcher(formula).replaceAll("");
        return COLUMN.matcher(code)
                        .results()
                        .anyMatch(column ->
                                gone.contains(ColumnParts.key(column.group(1).replaceAll("'(.)", "$1"))))
                || BY_POSITION
                        .matcher(ON_OTHER_SHEET
                                .matcher(COLUMN.matcher(code).replaceAll("[]"))
                                .replaceAll("!"))
                        .find();
    }
}
