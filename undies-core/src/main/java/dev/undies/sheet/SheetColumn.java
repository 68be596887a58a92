package dev.undies.sheet;

import dev.undies.sheet.internal.write.LineEditor;

/**
 * The settings of one or more columns. They can change until the sheet's first row.
 *
 * <pre>{@code
 * sheet.column("B:D").width(12).outline(1);
 * }</pre>
 */
public final class SheetColumn {
    private final LineEditor columns;

    SheetColumn(LineEditor columns) {
        this.columns = columns;
    }

    /**
     * Sets the width in characters, up to 255.
     *
     * @throws IllegalArgumentException if Excel has no such width
     * @throws IllegalStateException if the sheet has a row
     */
    public SheetColumn width(double characters) {
        columns.size(characters);
        return this;
    }

    /**
     * Lets Excel widen the column for numbers and dates. It does not do so for text.
     *
     * @throws IllegalStateException if the sheet has a row
     */
    public SheetColumn autoFit() {
        columns.autoFit();
        return this;
    }

    /**
     * Styles the cells that have no style of their own or of their row.
     *
     * @throws IllegalStateException if the sheet has a row
     */
    public SheetColumn style(StyleId style) {
        columns.style(style.entry);
        return this;
    }

    /**
     * Hides the column.
     *
     * @throws IllegalStateException if the sheet has a row
     */
    public SheetColumn hidden() {
        columns.hide();
        return this;
    }

    /**
     * Puts the column into a group of this level, 1 to 7.
     *
     * @throws IllegalArgumentException if the level is over 7
     * @throws IllegalStateException if the sheet has a row
     */
    public SheetColumn outline(int level) {
        columns.outline(level);
        return this;
    }

    /**
     * Shows "+" above this column, for a group of hidden columns beside it.
     *
     * @throws IllegalStateException if the sheet has a row
     */
    public SheetColumn collapsed() {
        columns.collapse();
        return this;
    }
}
