package dev.undies.sheet.internal.backend;

import dev.undies.sheet.choice.Visibility;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.DefinedName;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.ColumnEdges;
import dev.undies.sheet.internal.page.ColumnOptions;
import dev.undies.sheet.internal.page.PageKeys;
import dev.undies.sheet.internal.page.ProtectionSpec;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.internal.rule.FilterSpec;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is settled about a sheet before its first row. Whatever the format cannot hold is already taken out. */
public interface SheetHead {
    String name();

    /** Counts from 1. */
    int number();

    /** Those that have settings, from left to right. */
    Collection<ColumnOptions> columns();

    ColumnEdges columnEdges();

    /** In points, for a row that has none of its own. */
    double rowHeight();

    List<DefinedName> names();

    Settings view();

    Settings page();

    @Nullable
    ProtectionSpec protection();

    /** It may still be set or grow while the rows are written. */
    @Nullable
    FilterSpec filter();

    /** The filtered range as far as it is known before the rows, which may be only its header. */
    @Nullable
    Area filterAsKnown();

    /** Set on a sheet that shows only this chart. */
    Drawing.@Nullable OfChart chart();

    default boolean isVisible() {
        return view().get(ViewKeys.VISIBILITY) == Visibility.VISIBLE;
    }

    /** Whether its filter has conditions. */
    default boolean isFiltered() {
        return Stream.ofNullable(filter()).anyMatch(set -> !set.criteria().isEmpty());
    }

    default SortedSet<Integer> columnBreaks() {
        return new TreeSet<>(page().get(PageKeys.COLUMN_BREAKS));
    }

    /** The built-in names for the print area and for what repeats on each page, with their formulas in this notation. */
    default Map<String, String> printNames(Function<Area, String> notation) {
        Map<String, String> formulas = new LinkedHashMap<>();
        BiConsumer<String, Key<Area>> add = (builtIn, key) -> {
            if (page().has(key) && chart() == null) {
                formulas.merge(
                        builtIn, Area.sheetPrefix(name()) + notation.apply(page().get(key)), (a, b) -> a + "," + b);
            }
        };
        add.accept("Print_Area", PageKeys.PRINT_AREA);
        add.accept("Print_Titles", PageKeys.REPEATED_COLUMNS);
        add.accept("Print_Titles", PageKeys.REPEATED_ROWS);
        return formulas;
    }

    /** The start of a message about one cell. */
    default String place(int row, int column) {
        return "Sheet \"" + name() + "\", cell " + Area.address(row, column);
    }

    /** The start of a message about the sheet. */
    default String place() {
        return "Sheet \"" + name() + "\"";
    }
}
