package dev.undies.sheet.internal.cell;

import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.picture.Picture;
import org.jspecify.annotations.Nullable;

/**
 * What a cell has besides its value and style. Whatever the format cannot hold is already taken out.
 *
 * @param table the table whose column the formula belongs to
 * @param array the cells that an array formula fills, if the caller has named them
 */
public record CellDetails(
        @Nullable Formula formula,
        @Nullable TableExtent table,
        Evaluation evaluation,
        @Nullable Area array,
        @Nullable Area merge,
        @Nullable Link link,
        @Nullable CommentSpec comment,
        @Nullable String phonetic,
        @Nullable Embedded picture) {

    /** A URL, a place in the workbook, or a URL and the place after its "#". */
    public record Link(
            @Nullable String url,
            @Nullable String location,
            @Nullable String tip) {
        public String href() {
            return (url == null ? "" : url) + (location == null ? "" : "#" + location);
        }
    }

    /** A picture that is the cell's content. */
    public record Embedded(Picture picture, @Nullable String altText) {}

    /** How a formula is stored. */
    public enum Evaluation {
        PLAIN,
        /** As a formula that was entered with Ctrl+Shift+Enter. */
        ARRAY,
        /** As an array formula that fills as many cells as it needs. */
        DYNAMIC
    }

    /** The cells of the formula in this cell, if it is an array formula. */
    public @Nullable Area arrayAt(int row, int column) {
        return array != null || evaluation == Evaluation.PLAIN ? array : Area.cell(row, column);
    }

    public static CellDetails of(Formula formula, TableExtent table, Evaluation evaluation) {
        return new CellDetails(formula, table, evaluation, null, null, null, null, null, null);
    }
}
