package dev.undies.sheet.internal.write;

import dev.undies.data.ColumnSpec;
import dev.undies.data.Total;
import dev.undies.data.internal.column.ColumnParts;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.formula.FormulaException;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.rule.ConditionalSpec;
import dev.undies.sheet.internal.rule.ValidationSpec;
import dev.undies.sheet.internal.style.StyleEntry;
import dev.undies.sheet.internal.table.TableKeys;
import dev.undies.sheet.internal.table.WrittenTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of a table that lies on one sheet: a table of its own to Excel, with its own header and totals. */
final class TableOnSheet {
    private final SheetWriter sheet;
    private final BookContext book;
    private final Cursor cursor;
    private final Settings options;
    private final TableExtent extent;
    private final TableHeader header;
    private final TableRows rows;
    private final StyleEntry[] styles;
    private final TableTotals totals;
    private final @Nullable CellDetails[] formulas;

    /** By column: whether it has a formula or a total. */
    private final boolean[] computed;

    private final int lastRowForData;

    TableOnSheet(
            SheetWriter sheet,
            String name,
            String firstName,
            List<? extends ColumnSpec<?>> columns,
            Settings options,
            TableStyles looks,
            TableRows rows) {
        this.rows = rows;
        this.sheet = sheet;
        this.options = options;
        book = sheet.book;
        cursor = sheet.cursor;
        header = new TableHeader(sheet, columns, options, looks);
        styles = looks.columns().toArray(StyleEntry[]::new);
        boolean hasHeader = options.is(TableKeys.HEADER_ROW);
        boolean hasTotals = options.has(TableKeys.TOTALS_ROW)
                ? options.is(TableKeys.TOTALS_ROW)
                : columns.stream().anyMatch(column -> column.total() != Total.NONE)
                        || options.has(TableKeys.TOTALS_LABELS)
                        || options.has(TableKeys.TOTALS_FORMULAS);
        List<String> headers = book.names.headers(ColumnParts.names(columns), sheet.state);
        extent = new TableExtent(
                name,
                sheet.state.name,
                headers,
                options.get(TableKeys.LEFT),
                cursor.row() + header.rowCount() + 1,
                TableExtent.UNKNOWN,
                hasHeader,
                hasTotals);
        lastRowForData = book.format.maxRows() - (hasTotals ? 1 : 0);
        totals = new TableTotals(sheet, extent, columns, options, firstName);
        formulas = new CellDetails[columns.size()];
        computed = new boolean[formulas.length];
        for (int i = 0; i < formulas.length; i++) {
            int column = extent.left() + i;
            formulas[i] = columns.get(i)
                    .formula()
                    .map(text -> columnFormula(text, column, firstName))
                    .orElse(null);
            computed[i] = formulas[i] != null || totals.counts(i);
        }
        checkRoom();
        checkRules();
        book.state.seen.startTable(extent, book.state.headersOf(name));
        if (!cursor.hasRows() && hasHeader && options.is(TableKeys.FILTER) && sheet.state.filteredHeader == null) {
            sheet.state.filteredHeader = new Area(extent.top(), extent.left(), extent.top(), extent.right());
        }
    }

    /** Each step writes one row. */
    List<Runnable> headerRows() {
        return IntStream.range(0, header.rowCount())
                .<Runnable>mapToObj(index -> () -> {
                    int row = startRow();
                    // The groups stand above the table, which can hold no merge.
                    book.openTable = row < extent.top() ? null : extent;
                    header.write(index, row, extent.headers());
                    rows.end();
                })
                .toList();
    }

    int firstDataRow() {
        return extent.firstDataRow();
    }

    /** The number of the row with the columns' own headers, and the height that it is to have, if any. */
    Map<Integer, Double> headerHeight() {
        return extent.hasHeader() && options.has(TableKeys.HEADER_HEIGHT)
                ? Map.of(extent.top(), options.get(TableKeys.HEADER_HEIGHT))
                : Map.of();
    }

    boolean isFull() {
        return cursor.row() >= lastRowForData || book.backend.isSheetFull();
    }

    /** Writes a row. */
    <T> void write(T item, ColumnReader<T>[] columns) {
        int row = startRow();
        CellWriter cells = sheet.cells;
        for (int i = 0; i < columns.length; i++) {
            ColumnReader<T> column = columns[i];
            if (computed[i]) {
                writeComputed(row, i, cells.stored(column.value(item, sheet, row), row, extent.left() + i));
            } else if (column.givesWhole()) {
                cells.writeStyled(row, column.whole(item, sheet, row), styles[i]);
            } else if (column.givesDouble()) {
                cells.writeStyled(row, column.floating(item, sheet, row), styles[i]);
            } else {
                cells.writeStyled(row, column.value(item, sheet, row), styles[i]);
            }
        }
        rows.end();
    }

    /** Writes a row that was read earlier. */
    void write(@Nullable Object[] stored) {
        int row = startRow();
        for (int i = 0; i < stored.length; i++) {
            writeComputed(row, i, stored[i]);
        }
        rows.end();
    }

    private void writeComputed(int row, int index, @Nullable Object stored) {
        CellDetails formula = formulas[index];
        if (formula == null) {
            sheet.cells.writeStyled(row, stored, styles[index]);
        } else {
            sheet.cells.writeFormula(row, stored, styles[index], formula);
        }
        totals.count(index, stored, formula != null);
    }

    /** The steps that follow the data, each of which writes one row. */
    List<Runnable> lastRows(int lastDataRow) {
        List<Runnable> steps = new ArrayList<>();
        if (lastDataRow < extent.firstDataRow() && book.format.holds(Feature.LAYOUT)) {
            // Excel's tables have at least one row.
            steps.add(() -> {
                int row = startRow();
                Arrays.stream(styles).forEach(style -> sheet.cells.writeStyled(row, null, style));
                rows.end();
            });
        }
        if (extent.hasTotals()) {
            steps.add(() -> {
                totals.write(startRow(), endingAt(lastDataRow), styles);
                rows.end();
            });
        }
        return steps;
    }

    /** Makes the table known, once all its rows are written. */
    void end(int lastDataRow) {
        TableExtent whole = endingAt(lastDataRow);
        WrittenTable state =
                new WrittenTable(whole, options, Arrays.asList(formulas), totals.cells(whole), List.of(styles));
        book.openTable = null;
        book.state.addTable(whole);
        book.state.seen.endTable(whole);
        sheet.state.tables.add(state);
        for (TableKeys.ForColumn<ConditionalSpec> rule : options.get(TableKeys.CONDITIONAL_FORMATS)) {
            sheet.overlays.conditionalFormat(List.of(whole.data(whole.columnOf(rule.header()))), rule.value(), whole);
        }
        for (TableKeys.ForColumn<ValidationSpec> rule : options.get(TableKeys.VALIDATIONS)) {
            sheet.overlays.validation(List.of(whole.data(whole.columnOf(rule.header()))), rule.value(), whole);
        }
    }

    private TableExtent endingAt(int lastDataRow) {
        return extent.endingAt(Math.max(lastDataRow, extent.firstDataRow()));
    }

    private int startRow() {
        int row = rows.begin();
        book.openTable = extent;
        if (extent.left() > 1) {
            cursor.moveToColumn(row, extent.left());
        }
        return row;
    }

    /**
     * The columns' rules are written when the table has ended. Trying them on its first row shows a mistake before the
     * whole source is read.
     */
    private void checkRules() {
        TableExtent soFar = extent.endingAt(extent.firstDataRow());
        options.get(TableKeys.CONDITIONAL_FORMATS)
                .forEach(rule -> sheet.overlays.place(
                        List.of(soFar.data(soFar.columnOf(rule.header()))),
                        soFar,
                        placer -> placer.place(rule.value())));
        options.get(TableKeys.VALIDATIONS)
                .forEach(rule -> sheet.overlays.place(
                        List.of(soFar.data(soFar.columnOf(rule.header()))),
                        soFar,
                        placer -> placer.place(rule.value())));
    }

    private CellDetails columnFormula(String text, int column, String firstName) {
        try {
            Formula formula = book.state.shown(
                    Formula.parseA1(text, extent.firstDataRow(), column).within(firstName), extent);
            formula.checkTables(book.state::table, extent);
            book.forward.expect(formula, () -> sheet.state.place(extent.firstDataRow(), column));
            return CellDetails.of(
                    formula,
                    extent,
                    book.evaluations.ofConfinedCell(
                            formula, extent, false, () -> sheet.state.place(extent.firstDataRow(), column)));
        } catch (FormulaException e) {
            throw new IllegalArgumentException(
                    sheet.state.place(extent.firstDataRow(), column) + ": " + e.getMessage(), e);
        }
    }

    private void checkRoom() {
        if (extent.right() > book.format.maxColumns()) {
            throw new IllegalArgumentException(sheet.state.place() + ": the table would end in column " + extent.right()
                    + ", but " + book.format.name() + " holds " + book.format.maxColumns()
                    + ". Use fewer columns.");
        }
        Area below = new Area(cursor.row() + 1, extent.left(), Area.MAX_ROWS, extent.right());
        for (Coverage coverage : List.of(cursor.merges, cursor.arrays)) {
            Area other = coverage.overlapping(below);
            if (other != null) {
                throw new IllegalArgumentException(sheet.state.place(extent.top(), extent.left())
                        + ": the table overlaps the " + "merge or array formula " + other.a1() + ". Start it below row "
                        + other.bottom() + ".");
            }
        }
        if (sheet.state.filter != null) {
            sheet.overlays.refuseOverlap(sheet.state.filter, below);
        }
    }
}
