package dev.undies.sheet;

import dev.undies.data.internal.PlainValues;
import dev.undies.sheet.internal.write.SheetWriter;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * The row that is being written: first its settings, then its cells from left to right. Cells that a merge covers are
 * stepped over. Once the next row begins, this one throws {@link IllegalStateException}.
 *
 * <pre>{@code
 * sheet.row().height(24).cell("Sum").formula("SUM(B2:B9)");
 * }</pre>
 */
public final class Row {
    private final SheetWriter sheet;
    private final int number;

    Row(SheetWriter sheet, int number) {
        this.sheet = sheet;
        this.number = number;
    }

    /** Returns the row's number, for use in formulas. */
    public int number() {
        return number;
    }

    /**
     * Styles the cells that have no style of their own.
     *
     * @throws IllegalStateException if the row has a cell, or has ended
     */
    public Row style(StyleId style) {
        sheet.row(number).style(style.entry);
        return this;
    }

    /**
     * Sets the height in points, up to 409.
     *
     * @throws IllegalArgumentException if Excel has no such height
     * @throws IllegalStateException if the row has a cell, or has ended
     */
    public Row height(double points) {
        sheet.row(number).size(points);
        return this;
    }

    /**
     * Lets the row follow its content although it has a height, as rows without one always do.
     *
     * @throws IllegalStateException if the row has a cell, or has ended
     */
    public Row autoFit() {
        sheet.row(number).autoFit();
        return this;
    }

    /**
     * Hides the row.
     *
     * @throws IllegalStateException if the row has a cell, or has ended
     */
    public Row hidden() {
        sheet.row(number).hide();
        return this;
    }

    /**
     * Puts the row into a group of this level, at most {@link SheetView#rowOutlineLevels}.
     *
     * @throws IllegalArgumentException if the level is deeper than the sheet has declared
     * @throws IllegalStateException if the row has a cell, or has ended
     */
    public Row outline(int level) {
        sheet.row(number).outline(level);
        return this;
    }

    /**
     * Shows "+" beside this row, for a group of hidden rows next to it.
     *
     * @throws IllegalStateException if the row has a cell, or has ended
     */
    public Row collapsed() {
        sheet.row(number).collapse();
        return this;
    }

    /**
     * Moves forward, so that the next cell stands in the column with this number.
     *
     * @throws IllegalArgumentException if the sheet has no such column
     * @throws IllegalStateException if that goes back, or the row has ended
     */
    public Row at(int column) {
        sheet.cursor().moveToColumn(number, column);
        return this;
    }

    /**
     * Leaves this many cells untouched.
     *
     * @throws IllegalArgumentException if the sheet has no such column
     * @throws IllegalStateException if that goes back, or the row has ended
     */
    public Row skip(int count) {
        sheet.cursor().skip(number, count);
        return this;
    }

    /**
     * Writes a cell. Numbers, booleans, dates and times keep their type; null and an empty {@code Optional} leave the cell
     * empty; a {@link Cell} or {@link RichText} says more; anything else is its text, and never a formula.
     *
     * @throws IllegalArgumentException for text over 32,767 characters, or an object without a {@code toString()}
     */
    public Row cell(@Nullable Object value) {
        sheet.cells().write(number, value, null);
        return this;
    }

    /** Writes a cell with a style. A date still shows as one if the style has no number format. */
    public Row cell(@Nullable Object value, StyleId style) {
        sheet.cells().write(number, value, style.entry);
        return this;
    }

    /** Writes a whole number. With more than 15 digits it is stored as text, since Excel would zero the rest. */
    public Row cell(long value) {
        sheet.cells().write(number, value, null);
        return this;
    }

    /** Writes a number. NaN becomes {@code #NUM!} and an infinity {@code #DIV/0!}. */
    public Row cell(double value) {
        sheet.cells().write(number, value, null);
        return this;
    }

    /** Writes a number with the digits that the float shows: {@code 0.1f} is 0.1. */
    public Row cell(float value) {
        return cell(PlainValues.widen(value));
    }

    /** Writes a character as text. */
    public Row cell(char value) {
        return cell(String.valueOf(value));
    }

    /**
     * Writes a cell for each value.
     *
     * @throws IllegalArgumentException if a cell cannot hold one of them
     * @throws IllegalStateException if the row has ended
     */
    public Row cells(@Nullable Object... values) {
        for (Object value : values) {
            cell(value);
        }
        return this;
    }

    /**
     * Writes a cell for each value.
     *
     * @throws IllegalArgumentException if a cell cannot hold one of them
     * @throws IllegalStateException if the row has ended
     */
    public Row cells(Collection<? extends @Nullable Object> values) {
        return cells(values.toArray());
    }

    /**
     * Writes a formula: short for {@code cell(Cell.formula(formula))}.
     *
     * @throws IllegalArgumentException if the formula is malformed
     * @throws IllegalStateException if the row has ended
     */
    public Row formula(String formula) {
        return cell(Cell.formula(formula));
    }

    /**
     * Writes a formula with a style.
     *
     * @throws IllegalArgumentException if the formula is malformed
     * @throws IllegalStateException if the row has ended
     */
    public Row formula(String formula, StyleId style) {
        return cell(Cell.formula(formula), style);
    }

    /**
     * Ends this row, which has settings and no cells, and adds more like it until there are this many.
     *
     * @throws IllegalStateException if the row has a cell
     */
    public void span(int rows) {
        sheet.cursor().span(number, rows);
    }
}
