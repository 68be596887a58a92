package dev.undies.sheet.internal.write;

import dev.undies.data.ColumnSpec;
import dev.undies.data.Columns;
import dev.undies.data.Total;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.ImpliedStyle;
import dev.undies.sheet.internal.style.StyleEntry;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.internal.table.TableKeys;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The styles of a table's header and columns. */
record TableStyles(StyleEntry header, List<StyleEntry> columns) {
    private static final Settings BOLD = Settings.NONE.with(StyleKeys.BOLD);

    /** Declares them in the workbook. */
    static TableStyles declare(BookContext book, Columns<?> columns, Settings options) {
        List<String> headers = columns.list().stream().map(ColumnSpec::header).toList();
        if (headers.isEmpty()) {
            throw new IllegalArgumentException("A table needs at least one column; add one to its Columns.");
        }
        Stream.of(
                        options.get(TableKeys.COLUMN_STYLES),
                        options.get(TableKeys.CONDITIONAL_FORMATS),
                        options.get(TableKeys.VALIDATIONS))
                .<TableKeys.ForColumn<?>>flatMap(List::stream)
                .filter(setting -> !headers.contains(setting.header()))
                .findFirst()
                .ifPresent(setting -> {
                    throw new IllegalArgumentException(
                            "The table has no column \"" + setting.header() + "\"; use one of " + headers + ".");
                });
        boolean realTable = book.format.holds(Feature.TABLES);
        if (options.has(TableKeys.STYLE)
                || options.is(TableKeys.BANDED_COLUMNS)
                || (options.has(TableKeys.BANDED_ROWS) && options.is(TableKeys.BANDED_ROWS))) {
            book.reporter.allows(Feature.TABLES);
        }
        if (options.has(TableKeys.HEADER_STYLE)) {
            book.reporter.allows(Feature.STYLES);
        }
        if (options.has(TableKeys.FILTER) && options.is(TableKeys.FILTER)) {
            book.reporter.allows(Feature.FILTERS);
        }
        if (options.has(TableKeys.FREEZE) && options.is(TableKeys.FREEZE)) {
            book.reporter.allows(Feature.LAYOUT);
        }
        List<StyleEntry> styles = new ArrayList<>();
        for (ColumnSpec<?> column : columns.list()) {
            boolean stressed = (styles.isEmpty() && options.is(TableKeys.FIRST_COLUMN))
                    || (styles.size() == headers.size() - 1 && options.is(TableKeys.LAST_COLUMN));
            Settings style = styleOf(column, options).over(stressed && !realTable ? BOLD : Settings.NONE);
            if (!style.equals(Settings.NONE)) {
                book.reporter.allows(Feature.STYLES);
            }
            StyleEntry entry = declare(book, style, "the style or format of the column \"" + column.header() + "\"");
            if (column.total() != Total.NONE && book.format.declaresFirst() && !book.styles.isSealed()) {
                // The total of dates or times is one too.
                Stream.of(ImpliedStyle.DATE, ImpliedStyle.DATE_TIME, ImpliedStyle.TIME, ImpliedStyle.DURATION)
                        .forEach(kind -> entry.with(kind).with(ImpliedStyle.TOTAL));
            }
            styles.add(entry);
        }
        // A chosen table style colours the header itself. The default is spelled out, for readers that ignore them.
        Settings header = options.has(TableKeys.HEADER_STYLE)
                ? options.get(TableKeys.HEADER_STYLE)
                : realTable && options.has(TableKeys.STYLE) ? BOLD : BookState.TABLE_HEADER;
        return new TableStyles(declare(book, header, "the style of a table's header"), styles);
    }

    private static Settings styleOf(ColumnSpec<?> column, Settings options) {
        Settings style = column.format()
                .map(format -> Settings.NONE.with(StyleKeys.FORMAT, Checks.numberFormat(format)))
                .orElse(Settings.NONE);
        for (TableKeys.ForColumn<Settings> setting : options.get(TableKeys.COLUMN_STYLES)) {
            style = setting.header().equals(column.header()) ? setting.value().over(style) : style;
        }
        return style;
    }

    private static StyleEntry declare(BookContext book, Settings style, String what) {
        if (!book.styles.canDeclare(style)) {
            throw book.tooLate(what, "the table, or a call of book.prepareTable(columns, options),");
        }
        return book.styles.declare(style);
    }
}
