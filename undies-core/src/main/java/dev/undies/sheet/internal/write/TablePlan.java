package dev.undies.sheet.internal.write;

import dev.undies.data.ColumnSpec;
import dev.undies.data.Columns;
import dev.undies.data.internal.ShownColumns;
import dev.undies.data.internal.column.ColumnParts;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.table.TableKeys;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A table's columns and options in the workbook's language, with its styles declared. */
record TablePlan<T>(List<ColumnSpec<T>> columns, UnaryOperator<String> headers, Settings options, TableStyles styles) {
    static <T> TablePlan<T> of(BookContext book, Columns<T> columns, Settings given) {
        ShownColumns<T> shown = ShownColumns.of(columns, book.state.language());
        UnaryOperator<String> headers = shown.headers();
        Set<String> present = new HashSet<>(ColumnParts.names(shown.list()));
        shown.list().forEach(column -> present.add(column.header()));
        Predicate<String> dropped =
                header -> !present.contains(header) && shown.dropped().contains(ColumnParts.key(header));
        Settings options = given.has(TableKeys.TOTALS_LABEL)
                ? given
                : given.with(TableKeys.TOTALS_LABEL, book.state.language().total());
        options = follow(options, TableKeys.COLUMN_STYLES, headers, dropped);
        options = follow(options, TableKeys.HEADER_STYLES, headers, dropped);
        options = follow(options, TableKeys.CONDITIONAL_FORMATS, headers, dropped);
        options = follow(options, TableKeys.VALIDATIONS, headers, dropped);
        options = follow(options, TableKeys.TOTALS_LABELS, headers, dropped);
        options = follow(options, TableKeys.TOTALS_FORMULAS, headers, dropped);
        return new TablePlan<>(shown.list(), headers, options, TableStyles.declare(book, shown.list(), options));
    }

    private static <V> Settings follow(
            Settings options,
            Key<List<TableKeys.ForColumn<V>>> key,
            UnaryOperator<String> headers,
            Predicate<String> dropped) {
        List<TableKeys.ForColumn<V>> kept = options.get(key).stream()
                .map(setting -> new TableKeys.ForColumn<>(headers.apply(setting.header()), setting.value()))
                .filter(setting -> !dropped.test(setting.header()))
                .toList();
        return kept.isEmpty() ? options.without(key) : options.with(key, kept);
    }
}
