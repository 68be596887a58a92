package dev.undies.sheet.internal.write;

import dev.undies.data.ColumnSpec;
import dev.undies.data.Total;
import dev.undies.data.internal.column.ColumnParts;
import dev.undies.sheet.choice.Align;
import dev.undies.sheet.choice.BorderLine;
import dev.undies.sheet.choice.Edge;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.ImpliedStyle;
import dev.undies.sheet.internal.style.StyleEntry;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.internal.table.TableKeys;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The styles of a table's group headers, of each column's header, and of each column. */
record TableStyles(StyleEntry group, List<StyleEntry> headers, List<StyleEntry> columns) {
    private static final Settings BOLD = Settings.NONE.with(StyleKeys.BOLD);

    /** Declares them in the workbook. */
    static TableStyles declare(BookContext book, List<? extends ColumnSpec<?>> columns, Settings options) {
        List<String> headers = ColumnParts.names(columns);
        checkHeaders(columns, headers, options);
        reportUnheld(book, options);
        boolean realTable = book.format.holds(Feature.TABLES);
        List<StyleEntry> styles = new ArrayList<>();
        for (ColumnSpec<?> column : columns) {
            boolean stressed = (styles.isEmpty() && options.is(TableKeys.FIRST_COLUMN))
                    || (styles.size() == headers.size() - 1 && options.is(TableKeys.LAST_COLUMN));
            Settings style = styleOf(column, headers.get(styles.size()), options)
                    .over(stressed && !realTable ? BOLD : Settings.NONE);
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
        List<StyleEntry> ofHeaders = IntStream.range(0, headers.size())
                .mapToObj(i -> {
                    ColumnSpec<?> column = columns.get(i);
                    // The cell of a real table must hold the column's unique name, so a number format shows the short
                    // one.
                    Settings shortened = realTable
                                    && !headers.get(i).equals(column.header())
                                    && column.header().length() <= 240
                            ? header.with(
                                    StyleKeys.FORMAT, ";;;\"" + column.header().replace("\"", "\"\\\"\"") + "\"")
                            : header;
                    return declare(
                            book,
                            forColumn(options.get(TableKeys.HEADER_STYLES), column, headers.get(i), shortened),
                            "the style of a table's header");
                })
                .toList();
        boolean grouped = columns.stream().anyMatch(column -> !column.groups().isEmpty());
        // A table's style does not reach the rows above it.
        Settings group = options.has(TableKeys.HEADER_STYLE) ? header : parted(BookState.TABLE_HEADER);
        return new TableStyles(
                grouped
                        ? declare(
                                book,
                                group.over(Settings.NONE.with(StyleKeys.ALIGN, Align.CENTER)),
                                "the style of a table's groups")
                        : ofHeaders.get(0),
                ofHeaders,
                styles);
    }

    private static void checkHeaders(List<? extends ColumnSpec<?>> columns, List<String> headers, Settings options) {
        Set<String> plain = columns.stream().map(ColumnSpec::header).collect(Collectors.toSet());
        if (headers.isEmpty()) {
            throw new IllegalArgumentException("A table needs at least one column; add one to its Columns.");
        }
        Stream.concat(
                        Stream.of(options.get(TableKeys.COLUMN_STYLES), options.get(TableKeys.HEADER_STYLES))
                                .flatMap(List::stream)
                                .filter(setting -> !plain.contains(setting.header())),
                        Stream.of(
                                        options.get(TableKeys.CONDITIONAL_FORMATS),
                                        options.get(TableKeys.VALIDATIONS),
                                        options.get(TableKeys.TOTALS_LABELS),
                                        options.get(TableKeys.TOTALS_FORMULAS))
                                .<TableKeys.ForColumn<?>>flatMap(List::stream))
                .filter(setting -> !headers.contains(setting.header()))
                .findFirst()
                .ifPresent(setting -> {
                    throw new IllegalArgumentException(
                            "The table has no column \"" + setting.header() + "\"; use one of " + headers + ".");
                });
    }

    private static void reportUnheld(BookContext book, Settings options) {
        if (options.has(TableKeys.STYLE)
                || options.is(TableKeys.BANDED_COLUMNS)
                || (options.has(TableKeys.BANDED_ROWS) && options.is(TableKeys.BANDED_ROWS))) {
            book.reporter.allows(Feature.TABLES);
        }
        if (options.has(TableKeys.ALT_TITLE) && !book.format.holds(Feature.TABLES)) {
            book.reporter.leftOut("The alt texts of tables");
        }
        if (options.has(TableKeys.HEADER_STYLE) || options.has(TableKeys.HEADER_STYLES)) {
            book.reporter.allows(Feature.STYLES);
        }
        if (options.has(TableKeys.FILTER) && options.is(TableKeys.FILTER)) {
            book.reporter.allows(Feature.FILTERS);
        }
        if ((options.has(TableKeys.FREEZE) && options.is(TableKeys.FREEZE)) || options.has(TableKeys.HEADER_HEIGHT)) {
            book.reporter.allows(Feature.LAYOUT);
        }
    }

    /** White lines show where each group ends. */
    private static Settings parted(Settings style) {
        StyleKeys.Border line = new StyleKeys.Border(BorderLine.THIN, "FFFFFF");
        return style.with(StyleKeys.border(Edge.LEFT), line).with(StyleKeys.border(Edge.RIGHT), line);
    }

    private static Settings styleOf(ColumnSpec<?> column, String name, Settings options) {
        Settings style = column.format()
                .map(format -> Settings.NONE.with(StyleKeys.FORMAT, Checks.numberFormat(format)))
                .orElse(Settings.NONE);
        return forColumn(options.get(TableKeys.COLUMN_STYLES), column, name, style);
    }

    private static Settings forColumn(
            List<TableKeys.ForColumn<Settings>> settings, ColumnSpec<?> column, String name, Settings base) {
        Settings style = base;
        for (TableKeys.ForColumn<Settings> setting : settings) {
            style = setting.header().equals(column.header()) || setting.header().equals(name)
                    ? setting.value().over(style)
                    : style;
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
