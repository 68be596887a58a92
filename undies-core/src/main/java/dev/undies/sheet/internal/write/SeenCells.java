package dev.undies.sheet.internal.write;

import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.formula.SheetRange;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleEntry;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Remembers some cells' values, so that charts can store them: the first cells of each sheet and table, and the ranges that
 * a chart has named before they are written. Both have a budget for the whole workbook. It also knows what the program has hidden.
 */
final class SeenCells {
    /** The most values of one range, and the most cells at the start of a sheet or a table. */
    static final int MOST_AT_ONCE = 10_000;

    private static final int BUDGET = 50_000;
    private static final int CHARS_PER_CELL = 32;
    private static final int LONGEST_TEXT = 255;

    /** The value is null for a formula without a stored result. */
    record Seen(int row, int column, @Nullable Object value, StyleEntry style) {}

    private static final class OnSheet {
        final List<Seen> cells = new ArrayList<>();

        /** From the first row to the last: cells outside {@link #named} were forgotten there. */
        final NavigableMap<Integer, Integer> gaps = new TreeMap<>();

        final List<Area> named = new ArrayList<>();
        final BitSet hiddenRows = new BitSet();
        final BitSet hiddenColumns = new BitSet();
    }

    /** Whether {@link #note} must be called. */
    boolean isWatching;

    private final boolean wanted;
    private final Map<String, OnSheet> sheets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Set<String>> namedColumns = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final BitSet namedInRow = new BitSet();
    private OnSheet current = new OnSheet();
    private int row;
    private int lastNamedRow;
    private int allowance;
    private int freeBudget = BUDGET;
    private int namedBudget = BUDGET;

    /** A format without charts wants nothing remembered. */
    SeenCells(boolean wanted) {
        this.wanted = wanted;
    }

    void startSheet(String name) {
        current = sheet(name);
        lastNamedRow = current.named.stream().mapToInt(Area::bottom).max().orElse(0);
        row = 0;
        renewAllowance(1, 0);
    }

    /** Its first row is always remembered, which tells what its columns hold. */
    void startTable(TableExtent table, UnaryOperator<String> shownHeaders) {
        Set<String> named = namedColumns.get(table.name());
        if (named != null) {
            named.addAll(named.stream().map(shownHeaders).toList());
        }
        renewAllowance(table.top(), 2 * table.headers().size());
        for (int i = 0; i < table.headers().size(); i++) {
            if (isNamedColumn(table, table.left() + i) && namedBudget > 0) {
                // The table's length is not known, so each column may take up to a quarter of what is left.
                int rows = Math.min(MOST_AT_ONCE, namedBudget / 4 + 1);
                expect(new SheetRange(
                        table.sheet(),
                        table.endingAt(table.firstDataRow() + rows - 1).data(table.left() + i)));
            }
        }
    }

    void endTable(TableExtent table) {
        for (int i = 0; i < current.named.size(); i++) {
            Area area = current.named.get(i);
            if (area.top() == table.firstDataRow()
                    && area.columns() == 1
                    && area.bottom() > table.lastDataRow()
                    && isNamedColumn(table, area.left())) {
                namedBudget += area.bottom() - table.lastDataRow();
                current.named.set(i, table.data(area.left()));
            }
        }
        renewAllowance(table.all().bottom() + 1, 0);
    }

    void expect(RangeSpec.TableColumn column) {
        namedColumns
                .computeIfAbsent(column.table(), table -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER))
                .add(column.header());
    }

    /** For cells that are still to come. */
    void expect(SheetRange range) {
        Area area = range.area();
        long size = (long) area.rows() * area.columns();
        OnSheet sheet = sheet(range.sheet());
        if (size <= Math.min(MOST_AT_ONCE, namedBudget) && !sheet.named.contains(area)) {
            namedBudget -= (int) size;
            sheet.named.add(area);
            lastNamedRow = sheet.equals(current) ? Math.max(lastNamedRow, area.bottom()) : lastNamedRow;
            isWatching = wanted;
        }
    }

    /** {@code calculated} says that the cell has a formula. */
    void note(int cellRow, int column, @Nullable Object value, StyleEntry style, boolean calculated) {
        if (cellRow != row) {
            enterRow(cellRow);
        }
        if ((value != null || calculated) && (allowance > 0 || namedInRow.get(column))) {
            Object kept = value instanceof Runs || value instanceof String
                    ? Checks.cut(value.toString(), LONGEST_TEXT)
                    : value;
            current.cells.add(new Seen(row, column, kept, style));
            spend(kept instanceof String text ? 1 + text.length() / CHARS_PER_CELL : 1);
        }
    }

    void hideRows(int first, int last) {
        if (wanted) {
            current.hiddenRows.set(first, last + 1);
        }
    }

    void hideColumns(int first, int last) {
        current.hiddenColumns.set(first, last + 1);
    }

    boolean hasHidden(SheetRange range) {
        OnSheet sheet = sheet(range.sheet());
        Area area = range.area();
        return IntStream.rangeClosed(area.left(), area.right()).anyMatch(sheet.hiddenColumns::get)
                || !sheet.hiddenRows.get(area.top(), area.bottom() + 1).isEmpty();
    }

    boolean hasAnyHidden() {
        return sheets.values().stream()
                .anyMatch(sheet -> !sheet.hiddenRows.isEmpty() || !sheet.hiddenColumns.isEmpty());
    }

    /** Whether the range's cells that {@link #in} does not give are empty. */
    boolean knowsAll(SheetRange range) {
        OnSheet sheet = sheet(range.sheet());
        Map.Entry<Integer, Integer> gap = sheet.gaps.floorEntry(range.area().bottom());
        return gap == null
                || gap.getValue() < range.area().top()
                || sheet.named.stream().anyMatch(area -> area.contains(range.area()));
    }

    List<Seen> in(SheetRange range) {
        List<Seen> cells = sheet(range.sheet()).cells;
        Area area = range.area();
        int first = -1 - Collections.binarySearch(cells, null, (cell, unused) -> cell.row < area.top() ? -1 : 1);
        return cells.subList(first, cells.size()).stream()
                .takeWhile(cell -> cell.row <= area.bottom())
                .filter(cell -> cell.column >= area.left() && cell.column <= area.right())
                .toList();
    }

    private boolean isNamedColumn(TableExtent table, int column) {
        return column >= table.left()
                && column <= table.right()
                && namedColumns
                        .getOrDefault(table.name(), Set.of())
                        .contains(table.headers().get(column - table.left()));
    }

    private OnSheet sheet(String name) {
        return sheets.computeIfAbsent(name, added -> new OnSheet());
    }

    private void enterRow(int number) {
        row = number;
        namedInRow.clear();
        for (Area area : current.named) {
            namedInRow.set(
                    area.left(), area.top() <= number && number <= area.bottom() ? area.right() + 1 : area.left());
        }
        isWatching = allowance > 0 || number <= lastNamedRow;
    }

    private void spend(int cells) {
        if (allowance > 0) {
            allowance -= cells;
            freeBudget -= cells;
            if (allowance <= 0) {
                current.gaps.put(row, Integer.MAX_VALUE);
            }
        }
    }

    private void renewAllowance(int fromRow, int atLeast) {
        allowance = Math.max(atLeast, Math.min(MOST_AT_ONCE, freeBudget));
        Map.Entry<Integer, Integer> last = current.gaps.lastEntry();
        boolean open = last != null && last.getValue() == Integer.MAX_VALUE;
        if (last != null && open && allowance > 0) {
            current.gaps.put(last.getKey(), fromRow - 1);
        } else if (!open && allowance <= 0) {
            current.gaps.put(fromRow, Integer.MAX_VALUE);
        }
        isWatching = wanted;
    }
}
