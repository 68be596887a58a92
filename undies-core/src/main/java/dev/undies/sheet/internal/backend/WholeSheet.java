package dev.undies.sheet.internal.backend;

import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.page.GridPosition;
import dev.undies.sheet.internal.picture.Picture;
import dev.undies.sheet.internal.rule.FilterSpec;
import dev.undies.sheet.internal.table.WrittenTable;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sheet once it has ended: its head, and what follows its rows. */
public interface WholeSheet extends SheetHead {
    List<WrittenTable> tables();

    SortedSet<Integer> rowBreaks();

    /** The height of a row, which counts from zero here. One that fits its content counts as a usual one. */
    double rowPixels(int index);

    @Nullable
    Picture background();

    /** The corner that lies this many pixels from that of a cell. */
    default Corner cornerAt(Area cell, int right, int down) {
        return new Corner(
                columnEdges().after(cell.left() - 1, right),
                GridPosition.after(cell.top() - 1, down, this::rowPixels, Area.MAX_ROWS - 1));
    }

    record Corner(GridPosition column, GridPosition row) {}

    /** For a format without tables(), where a sheet has one filter: its own, or else that of its first table. */
    default @Nullable FilterSpec onlyFilter(Reporter reporter) {
        List<FilterSpec> filters = Stream.concat(
                        Stream.ofNullable(filter()),
                        tables().stream()
                                .filter(WrittenTable::hasFilter)
                                .map(table -> new FilterSpec(table.extent().withoutTotals(), Map.of())))
                .toList();
        if (filters.size() > 1) {
            reporter.leftOut("A sheet's second and further filters");
        }
        return filters.isEmpty() ? null : filters.get(0);
    }
}
