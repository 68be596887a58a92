package dev.undies.sheet.internal.write;

import dev.undies.sheet.internal.cell.CellDetails.Evaluation;
import dev.undies.sheet.internal.formula.ArrayUse;
import dev.undies.sheet.internal.formula.Extent;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.notice.Feature;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Chooses how each formula is stored, so that it means what it would if it were typed into today's Excel. */
final class Evaluations {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_ARGUMENTS = 255;

    private final BookState book;

    /** A name that has several meanings, on several sheets, has the widest of them. */
    private final Map<String, Extent> extentByName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Evaluations(BookState book) {
        this.book = book;
    }

    void define(String name, Formula formula) {
        extentByName.merge(
                name,
                analyse(formula, () -> "The name " + name).result(),
                BinaryOperator.maxBy(Comparator.<Extent>naturalOrder()));
        if (!formula.isAbsolute()) {
            book.reporter.warn(
                    "relative name",
                    () -> "The name " + name + " is " + formula.a1(1, 1)
                            + ", which moves with the cell that uses it. Put $ before each column and row, as in $A$1, to fix it in place.");
        }
    }

    /** For a cell that is free to spill. {@code sized} says that the caller has named the cells. */
    Evaluation ofCell(Formula formula, boolean sized, boolean dynamic, Supplier<String> place) {
        ArrayUse use = analyse(formula, place);
        if (sized || (use.isPlain() && !dynamic)) {
            return !sized
                    ? Evaluation.PLAIN
                    : dynamic && book.format.holds(Feature.SPILLS) ? Evaluation.DYNAMIC : Evaluation.ARRAY;
        } else if (book.format.holds(Feature.SPILLS)) {
            return Evaluation.DYNAMIC;
        } else if (use.result() == Extent.MANY && book.format.holds(Feature.LAYOUT)) {
            book.reporter.allows(Feature.SPILLS);
        }
        return dynamic || use.reducesArrays() || use.result() == Extent.MANY ? Evaluation.ARRAY : Evaluation.PLAIN;
    }

    /** For a cell of a table or a merge, which cannot spill. */
    Evaluation ofConfinedCell(Formula formula, @Nullable TableExtent table, boolean asArray, Supplier<String> place) {
        ArrayUse use = analyse(formula, place);
        if (use.result() == Extent.MANY && !asArray && (table == null || !formula.spansOnlyColumnsOf(table))) {
            book.reporter.warn(
                    "confined formula",
                    () -> place.get() + ": the formula gives several values, but a cell of a "
                            + (table != null ? "table" : "merge")
                            + " cannot spill, so it shows one. Sum them up, or move the formula out.");
        }
        return asArray || use.reducesArrays() ? Evaluation.ARRAY : Evaluation.PLAIN;
    }

    /** Also warns of what is past Excel's published limits. */
    ArrayUse analyse(Formula formula, Supplier<String> place) {
        ArrayUse use = formula.arrayUse(
                name -> extentByName.getOrDefault(name, book.hasTable(name) ? Extent.MANY : Extent.UNKNOWN));
        if (use.depth() > MAX_DEPTH) {
            book.reporter.warn(
                    "nesting",
                    () -> place.get() + ": the formula nests " + use.depth() + " functions, and Excel's limit is "
                            + MAX_DEPTH + ". Move some into other cells.");
        }
        if (use.mostArguments() > MAX_ARGUMENTS) {
            book.reporter.warn(
                    "arguments",
                    () -> place.get() + ": a function has " + use.mostArguments() + " arguments, and Excel's limit is "
                            + MAX_ARGUMENTS + ". Pass a range.");
        }
        return use;
    }
}
