package dev.undies.sheet.internal.write;

import dev.undies.data.Total;
import dev.undies.data.internal.RunningTotal;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.cell.CellSpec;
import dev.undies.sheet.internal.cell.CellValues;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.formula.TableReference;
import dev.undies.sheet.internal.style.ImpliedStyle;
import dev.undies.sheet.internal.style.StyleEntry;
import dev.undies.sheet.internal.table.WrittenTable;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds up a table's columns as their cells pass, and writes the totals row: formulas with stored results. */
final class TableTotals {
    private final SheetWriter sheet;
    private final TableExtent extent;
    private final List<Total> functions;
    private final @Nullable RunningTotal[] totals;

    /** Columns whose total cannot be stored, because a formula in them has no stored result. */
    private final BitSet uncomputed = new BitSet();

    TableTotals(SheetWriter sheet, TableExtent extent, List<Total> functions) {
        this.sheet = sheet;
        this.extent = extent;
        this.functions = functions;
        totals = new RunningTotal[functions.size()];
        for (int i = 0; i < totals.length; i++) {
            totals[i] =
                    extent.hasTotals() && functions.get(i) != Total.NONE ? new RunningTotal(functions.get(i)) : null;
        }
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
    void write(int row, WrittenTable table, StyleEntry[] styles) {
        for (int i = 0; i < totals.length; i++) {
            RunningTotal total = totals[i];
            StyleEntry plain = sheet.book.styles.plain();
            if (total == null) {
                sheet.cells.writeStyled(row, i == 0 ? table.totalsLabel() : null, plain.with(ImpliedStyle.TOTAL));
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
                    CellDetails.of(Formula.parseA1(formula, row, 1), table.extent(), CellDetails.Evaluation.PLAIN));
        }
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
