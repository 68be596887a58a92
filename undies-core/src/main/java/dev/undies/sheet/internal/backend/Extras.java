package dev.undies.sheet.internal.backend;

import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.spec.CommentSpec;
import org.jspecify.annotations.Nullable;

/**
 * What a cell has besides its value and style. Whatever the format cannot hold is already taken out.
 *
 * @param table the table whose column the formula belongs to
 * @param array the cells that an array formula fills
 */
public record Extras(
        @Nullable Formula formula,
        @Nullable TableExtent table,
        @Nullable Area array,
        @Nullable Area merge,
        @Nullable Link link,
        @Nullable CommentSpec comment) {

    /** A URL, a place in the workbook, or a URL and the place after its "#". */
    public record Link(
            @Nullable String url,
            @Nullable String location,
            @Nullable String tip) {
        public String href() {
            return (url == null ? "" : url) + (location == null ? "" : "#" + location);
        }
    }

    /** Whether the formula is left to fill as many cells as it needs, which it cannot in a table or a merge. */
    public boolean spills() {
        return formula != null && table == null && array == null && merge == null && formula.spills();
    }

    public static Extras of(Formula formula, TableExtent table) {
        return new Extras(formula, table, null, null, null, null);
    }
}
