package dev.undies.sheet.internal.backend;

import dev.undies.sheet.choice.Visibility;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.DefinedName;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.ColumnEdges;
import dev.undies.sheet.internal.page.ColumnOptions;
import dev.undies.sheet.internal.page.PageKeys;
import dev.undies.sheet.internal.page.ProtectionSpec;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.internal.rule.FilterSpec;
import dev.undies.sheet.internal.style.StyleTable;
import dev.undies.sheet.internal.table.WrittenTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything about a sheet except its cells. Whatever the format cannot hold is already taken out. */
public final class SheetState {
    public final String name;

    /** Counts from 1. */
    public final int number;

    // Settled before the first row.
    public final List<ColumnOptions> columns = new ArrayList<>();
    public final List<DefinedName> names = new ArrayList<>();
    public Settings view = Settings.NONE;
    public Settings page = Settings.NONE;
    public @Nullable ProtectionSpec protection;

    /** Set on a sheet that shows only this chart. */
    public Drawing.@Nullable OfChart chart;

    // Settled when the sheet ends.
    public final List<WrittenTable> tables = new ArrayList<>();

    public final SortedSet<Integer> rowBreaks = new TreeSet<>();
    public @Nullable FilterSpec filter;

    private final StyleTable styles;
    private final int maxColumns;
    private @Nullable ColumnEdges edges;

    public SheetState(String name, int number, StyleTable styles, int maxColumns) {
        this.styles = styles;
        this.maxColumns = maxColumns;
        this.name = name;
        this.number = number;
    }

    public boolean isVisible() {
        return view.get(ViewKeys.VISIBILITY) == Visibility.VISIBLE;
    }

    /** In points, for a row that has none of its own. */
    public double rowHeight() {
        return ViewKeys.rowHeight(view, styles.defaults());
    }

    /** Whether its filter has conditions. */
    public boolean isFiltered() {
        return filter != null && !filter.criteria().isEmpty();
    }

    public SortedSet<Integer> columnBreaks() {
        return new TreeSet<>(page.get(PageKeys.COLUMN_BREAKS));
    }

    /** To be asked only once the rows have begun. */
    public ColumnEdges columnEdges() {
        if (edges == null) {
            edges = new ColumnEdges(columns, ViewKeys.columnWidth(view), maxColumns);
        }
        return edges;
    }

    /** The built-in names for the print area and for what repeats on each page, with their formulas in this notation. */
    public Map<String, String> printNames(Function<Area, String> notation) {
        Map<String, String> formulas = new LinkedHashMap<>();
        BiConsumer<String, Key<Area>> add = (builtIn, key) -> {
            if (page.has(key)) {
                formulas.merge(builtIn, Area.sheetPrefix(name) + notation.apply(page.get(key)), (a, b) -> a + "," + b);
            }
        };
        add.accept("Print_Area", PageKeys.PRINT_AREA);
        add.accept("Print_Titles", PageKeys.REPEATED_COLUMNS);
        add.accept("Print_Titles", PageKeys.REPEATED_ROWS);
        return formulas;
    }

    /** For a format without tables, where a sheet has one filter: its own, or else that of its first table. */
    public @Nullable FilterSpec onlyFilter(Reporter reporter) {
        List<FilterSpec> filters = Stream.concat(
                        Stream.ofNullable(filter),
                        tables.stream()
                                .filter(WrittenTable::hasFilter)
                                .map(table -> new FilterSpec(table.extent().withoutTotals(), Map.of())))
                .toList();
        if (filters.size() > 1) {
            reporter.leftOut("A sheet's second and further filters");
        }
        return filters.isEmpty() ? null : filters.get(0);
    }

    /** The start of a message about one cell. */
    public String place(int row, int column) {
        return "Sheet \"" + name + "\", cell " + Area.address(row, column);
    }

    /** The start of a message about the sheet. */
    public String place() {
        return "Sheet \"" + name + "\"";
    }

    /** Drops what only this sheet's own part of the file needed. */
    public void clearWritten() {
        columns.clear();
        edges = null;
    }
}
