package dev.undies.sheet.internal.write;

import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.DefinedName;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.ColumnEdges;
import dev.undies.sheet.internal.page.ColumnOptions;
import dev.undies.sheet.internal.page.LineOptions;
import dev.undies.sheet.internal.page.ProtectionSpec;
import dev.undies.sheet.internal.page.RowHeights;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.internal.picture.Picture;
import dev.undies.sheet.internal.rule.FilterSpec;
import dev.undies.sheet.internal.style.StyleEntry;
import dev.undies.sheet.internal.style.StyleList;
import dev.undies.sheet.internal.table.WrittenTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Everything about a sheet except its cells. Only the writers change it; back ends see it as a {@link WholeSheet}. */
final class SheetState implements WholeSheet {
    final String name;
    final int number;

    /** By their first column. */
    final NavigableMap<Integer, ColumnOptions> columns = new TreeMap<>();

    final List<DefinedName> names = new ArrayList<>();
    final List<WrittenTable> tables = new ArrayList<>();
    final SortedSet<Integer> rowBreaks = new TreeSet<>();
    final RowHeights rowHeights = new RowHeights();
    Settings view = Settings.NONE;
    Settings page = Settings.NONE;

    @Nullable
    ProtectionSpec protection;

    @Nullable
    FilterSpec filter;

    @Nullable
    Picture background;

    @Nullable
    StyleEntry style;

    /** The header of the table that the sheet begins with, if that has a filter. */
    @Nullable
    Area filteredHeader;

    Drawing.@Nullable OfChart chart;

    private final StyleList styles;
    private final int maxColumns;
    private @Nullable ColumnEdges edges;

    SheetState(String name, int number, StyleList styles, int maxColumns) {
        this.name = name;
        this.number = number;
        this.styles = styles;
        this.maxColumns = maxColumns;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public Collection<ColumnOptions> columns() {
        return Collections.unmodifiableCollection(columns.values());
    }

    @Override
    public double rowHeight() {
        return ViewKeys.rowHeight(view, styles.defaults());
    }

    @Override
    public List<DefinedName> names() {
        return Collections.unmodifiableList(names);
    }

    @Override
    public Settings view() {
        return view;
    }

    @Override
    public Settings page() {
        return page;
    }

    @Override
    public @Nullable ProtectionSpec protection() {
        return protection;
    }

    @Override
    public @Nullable FilterSpec filter() {
        return filter;
    }

    @Override
    public Drawing.@Nullable OfChart chart() {
        return chart;
    }

    @Override
    public List<WrittenTable> tables() {
        return Collections.unmodifiableList(tables);
    }

    @Override
    public SortedSet<Integer> rowBreaks() {
        return Collections.unmodifiableSortedSet(rowBreaks);
    }

    @Override
    public ColumnEdges columnEdges() {
        if (edges == null) {
            edges = new ColumnEdges(List.copyOf(columns.values()), ViewKeys.columnWidth(view), maxColumns);
        }
        return edges;
    }

    @Override
    public double rowPixels(int index) {
        return rowHeights.pixelsOf(index, rowHeight());
    }

    @Override
    public @Nullable Picture background() {
        return background;
    }

    @Override
    public @Nullable Area filterAsKnown() {
        return filter != null ? filter.area() : filteredHeader;
    }

    /** Gives a column this width, unless it has one or shares its settings with others. */
    void suggestWidth(int column, double width) {
        Map.Entry<Integer, ColumnOptions> nearest = columns.floorEntry(column);
        if (nearest == null || nearest.getValue().last() < column) {
            columns.put(column, new ColumnOptions(column, column, LineOptions.NONE.withSize(width)));
        } else if (nearest.getValue().first() == nearest.getValue().last()) {
            changeColumns(column, line -> line.hasSize() ? line : line.withSize(width));
        }
    }

    /** Gives the sheet's style to all columns that have none. */
    void spreadStyle() {
        if (style == null) {
            return;
        }
        int next = 1;
        for (ColumnOptions set : List.copyOf(columns.values())) {
            fill(next, set.first() - 1);
            changeColumns(set.first(), line -> line.style() == null ? line.withStyle(style) : line);
            next = set.last() + 1;
        }
        fill(next, maxColumns);
    }

    private void fill(int first, int last) {
        if (first <= last) {
            columns.put(first, new ColumnOptions(first, last, LineOptions.NONE.withStyle(style)));
        }
    }

    void changeColumns(int first, UnaryOperator<LineOptions> change) {
        columns.computeIfPresent(first, (key, old) -> new ColumnOptions(first, old.last(), change.apply(old.line())));
    }

    /** Drops what only this sheet's own part of the file needed. */
    void clearWritten() {
        columns.clear();
        rowHeights.clear();
        background = null;
        edges = null;
    }

    /** Adds the place to a refusal. */
    <T> T at(Area area, Supplier<T> build) {
        try {
            return build.get();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(place(area.top(), area.left()) + ": " + e.getMessage(), e);
        }
    }
}
