package dev.undies.sheet.internal.write;

import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.cell.CellDetails.Evaluation;
import dev.undies.sheet.internal.cell.CellSpec;
import dev.undies.sheet.internal.cell.CommentSpec;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.formula.FormulaException;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.Runs;
import org.jspecify.annotations.Nullable;

/** Checks a cell's formula, merge, link and comment against the sheet and the format. */
final class DetailChecks {
    private final BookContext book;
    private final SheetState sheet;
    private final Cursor cursor;
    private final Links links;

    DetailChecks(BookContext book, SheetState sheet, Cursor cursor, Links links) {
        this.book = book;
        this.sheet = sheet;
        this.cursor = cursor;

        this.links = links;
    }

    /** {@code columnFormula} is the formula of the table column that the cell is in, if it has one. */
    CellDetails detailsOf(CellSpec cell, int column, @Nullable CellDetails columnFormula) {
        int row = cursor.row();
        Settings settings = cell.settings();
        try {
            TableExtent table = book.openTable;
            Formula written = cell.formula(row, column);
            Formula formula = written == null ? null : book.state.shown(written, table);
            Area array = area(row, column, settings.get(CellSpec.ARRAY_ROWS), settings.get(CellSpec.ARRAY_COLUMNS));
            Area merge =
                    area(row, column, settings.get(CellSpec.MERGE_DOWN) + 1, settings.get(CellSpec.MERGE_ACROSS) + 1);
            merge = merge == null || merge.isCell() ? null : merge;
            Evaluation evaluation = Evaluation.PLAIN;
            if (formula != null) {
                checkFormula(formula, table, array != null ? array : Area.cell(row, column));
                boolean dynamic = settings.is(CellSpec.DYNAMIC);
                evaluation = table != null || merge != null
                        ? book.evaluations.ofConfinedCell(
                                formula, table, dynamic || array != null, () -> sheet.place(row, column))
                        : book.evaluations.ofCell(formula, array != null, dynamic, () -> sheet.place(row, column));
            } else if (columnFormula != null) {
                formula = columnFormula.formula();
                evaluation = columnFormula.evaluation();
            }
            if (merge != null) {
                checkMerge(merge, array, table);
                // Even where the merge is left out, the next cell comes after it, so that columns stay in line.
                book.reporter.allows(Feature.MERGES);
            }
            CommentSpec comment = settings.find(CellSpec.COMMENT);
            return new CellDetails(
                    formula,
                    table,
                    evaluation,
                    array,
                    merge,
                    links.of(settings.find(CellSpec.LINK), row, column),
                    comment != null && book.reporter.allows(Feature.COMMENTS) ? comment : null,
                    settings.has(CellSpec.PHONETIC) && book.reporter.allows(Feature.PHONETICS) ? phonetic(cell) : null,
                    settings.has(CellSpec.PICTURE) && formula == null && book.reporter.allows(Feature.CELL_IMAGES)
                            ? new CellDetails.Embedded(settings.get(CellSpec.PICTURE), (String) cell.value())
                            : null);
        } catch (FormulaException | Refusal e) {
            throw new IllegalArgumentException(sheet.place(row, column) + ": " + e.getMessage(), e);
        }
    }

    /** Called once the cell is written, so that a refused one leaves no expectation behind. */
    void expectTargets(CellSpec cell, CellDetails details, int column) {
        int row = cursor.row();
        if (details.formula() != null && cell.settings().has(CellSpec.FORMULA)) {
            book.forward.expect(details.formula(), () -> sheet.place(row, column));
        }
        if (details.link() != null) {
            book.forward.expect(cell.settings().get(CellSpec.LINK), () -> sheet.place(row, column));
        }
    }

    private static String phonetic(CellSpec cell) {
        if (!(cell.value() instanceof String || cell.value() instanceof Runs)
                || cell.settings().has(CellSpec.FORMULA)) {
            throw new Refusal("Only a text has a phonetic reading; leave it out.");
        }
        return cell.settings().get(CellSpec.PHONETIC);
    }

    private @Nullable Area area(int row, int column, int rows, int columns) {
        if (rows == 0) {
            return null;
        }
        if (row + (rows - 1L) > book.format.maxRows() || column + (columns - 1L) > book.format.maxColumns()) {
            throw new Refusal(
                    "An area of " + rows + " rows and " + columns + " columns leaves the sheet; make it smaller.");
        }
        return new Area(row, column, row + rows - 1, column + columns - 1);
    }

    private void checkFormula(Formula formula, @Nullable TableExtent table, Area cells) {
        if (cells.top() <= Area.MAX_ROWS) {
            formula.a1(cells.top(), cells.left());
        }
        formula.checkTables(book.state::table, table);
        refuseOverlap("The formula", cells, "the array formula", cursor.arrays);
        if (!cells.isCell()) {
            refuseOverlap("The array formula", cells, "the merge", cursor.merges);
            if (table != null) {
                throw new Refusal("A table cannot hold an array formula of several cells; write it outside the table.");
            }
        }
    }

    private void checkMerge(Area merge, @Nullable Area array, @Nullable TableExtent table) {
        if (table != null || array != null) {
            throw new Refusal(
                    "A table or an array formula cannot hold the merge " + merge.a1() + "; leave it unmerged.");
        }
        refuseOverlap("The merge", merge, "the merge", cursor.merges);
        refuseOverlap("The merge", merge, "the array formula", cursor.arrays);
    }

    private static void refuseOverlap(String what, Area area, String otherWhat, Coverage coverage) {
        Area other = coverage.overlapping(area);
        if (other != null) {
            throw new Refusal(
                    what + " " + area.a1() + " overlaps " + otherWhat + " " + other.a1() + "; move one of them.");
        }
    }

    /** A mistake whose message still lacks its place. */
    private static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refusal(String message) {
            super(message);
        }
    }
}
