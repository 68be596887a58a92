package dev.undies.sheet.internal.write;

import dev.undies.data.ColumnSpec;
import dev.undies.data.Total;
import dev.undies.data.internal.RunningTotal;
import dev.undies.data.internal.column.ColumnParts;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.cell.CellSpec;
import dev.undies.sheet.internal.cell.CellValues;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.formula.TableReference;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.ImpliedStyle;
import dev.undies.sheet.internal.style.StyleEntry;
import dev.undies.sheet.internal.table.TableKeys;
import dev.undies.sheet.internal.table.WrittenTable;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds up a table's columns as their cells pass, and writes the totals row: formulas with stored results. */
final class TableTotals {
    private final SheetWriter sheet;
    private final TableExtent extent;
    private final Settings options;
    private final String firstName;
    private final List<String> names;
    private final List<Total> functions;
    private final @Nullable RunningTotal[] totals;

    /** Columns whose total cannot be stored, because a formula in them has no stored result. */
    private final BitSet uncomputed = new BitSet();

    TableTotals(
            SheetWriter sheet,
            TableExtent extent,
            List<? extends ColumnSpec<?>> columns,
            Settings options,
            String firstName) {
        this.sheet = sheet;
        this.extent = extent;
        this.options = options;
        this.firstName = firstName;
        names = ColumnParts.names(columns);
        functions = IntStream.range(0, columns.size())
                .mapToObj(i -> extent.hasTotals()
                                && own(TableKeys.TOTALS_LABELS, i) == null
                                && own(TableKeys.TOTALS_FORMULAS, i) == null
                        ? columns.get(i).total()
                        : Total.NONE)
                .toList();
        totals = functions.stream()
                .map(function -> function == Total.NONE ? null : new RunningTotal(function))
                .toArray(RunningTotal[]::new);
        // A mistake in a formula is to show before the whole source is read.
        cells(extent.endingAt(extent.firstDataRow()));
    }

    List<WrittenTable.TotalsCell> cells(TableExtent whole) {
        return IntStream.range(0, totals.length)
                .mapToObj(i -> {
                    String text = whole.hasTotals() ? own(TableKeys.TOTALS_FORMULAS, i) : null;
                    String first = i == 0
                                    && totals[0] == null
                                    && !options.get(TableKeys.TOTALS_LABEL).isEmpty()
                            ? options.get(TableKeys.TOTALS_LABEL)
                            : null;
                    String label = own(TableKeys.TOTALS_LABELS, i);
                    return new WrittenTable.TotalsCell(
                            functions.get(i),
                            !whole.hasTotals() || text != null ? null : label != null ? label : first,
                            text == null ? null : formula(text, whole, i));
                })
                .toList();
    }

    /** Whether any cell of this column counts towards a total. */
    boolean counts(int index) {
        return totals[index] != null;
    }

    /** Counts a cell that has just been written. */
    void count(int index, @Nullable Object stored, boolean inFormulaColumn) {
        RunningTotal total = totals[index];
        if (total == null) {
            return;
        }
        Object value = CellValues.bare(stored);
        if (value instanceof CellError) {
            total.addError(value);
        } else if (value != null) {
            if (value instanceof CellValues.Spelled && functions.get(index) != Total.COUNT) {
                sheet.book.reporter.changed(
                        "total " + extent.headers().get(index),
                        () -> sheet.state.place(sheet.cursor.row(), extent.left() + index) + ": " + value
                                + " is beyond what Excel holds as a number or date, so it is text, and the column's total leaves it out.");
            }
            total.add(value);
        } else if (inFormulaColumn
                || (stored instanceof CellSpec cell && cell.settings().has(CellSpec.FORMULA))) {
            uncomputed.set(index);
        }
    }

    /** Writes the cells of the row that has been begun. */
    void write(int row, TableExtent whole, StyleEntry[] styles) {
        List<WrittenTable.TotalsCell> cells = cells(whole);
        for (int i = 0; i < totals.length; i++) {
            RunningTotal total = totals[i];
            StyleEntry plain = sheet.book.styles.plain();
            Formula own = cells.get(i).formula();
            if (own != null) {
                sheet.cells.writeFormula(
                        row,
                        null,
                        styles[i].with(ImpliedStyle.TOTAL),
                        CellDetails.of(own, whole, CellDetails.Evaluation.PLAIN));
                continue;
            } else if (total == null) {
                sheet.cells.writeStyled(row, cells.get(i).label(), plain.with(ImpliedStyle.TOTAL));
                continue;
            }
            String header = extent.headers().get(i);
            total.doubt()
                    .ifPresent(doubt -> sheet.book.reporter.warn(
                            "total " + header, () -> sheet.state.place() + ", column \"" + header + "\": " + doubt));
            Object result = uncomputed.get(i) ? null : sheet.cells.stored(total.result(), row, extent.left() + i);
            StyleEntry style = RunningTotal.isCount(functions.get(i)) ? plain : styles[i];
            String formula =
                    "SUBTOTAL(" + subtotalNumber(functions.get(i)) + "," + TableReference.toColumn(header) + ")";
            sheet.cells.writeFormula(
                    row,
                    result,
                    style.with(ImpliedStyle.TOTAL),
                    CellDetails.of(Formula.parseA1(formula, row, 1), whole, CellDetails.Evaluation.PLAIN));
        }
    }

    private @Nullable String own(Key<List<TableKeys.ForColumn<String>>> key, int index) {
        return TableKeys.forColumn(options, key, names.get(index));
    }

    private Formula formula(String text, TableExtent whole, int index) {
        Area cell = Area.cell(whole.all().bottom(), whole.left() + index);
        return sheet.state.at(cell, () -> {
            Formula formula = sheet.book.state.shown(
                    Formula.parseA1(text, cell.top(), cell.left()).within(firstName), whole);
            formula.checkTables(sheet.book.state::table, whole);
            sheet.book.forward.expect(formula, () -> sheet.state.place(cell.top(), cell.left()));
            return formula;
        });
    }

    private static int subtotalNumber(Total function) {
        return switch (function) {
            case AVERAGE -> 101;
            case COUNT_NUMBERS -> 102;
            case COUNT -> 103;
            case MAX -> 104;
            case MIN -> 105;
            case STANDARD_DEVIATION -> 107;
            case SUM, NONE -> 109;
            case VARIANCE -> 110;
        };
    }
}
