package dev.undies.sheet;

import dev.undies.sheet.internal.write.LineEditor;

/** The settings of one or more columns. They can change until the sheet's first row. */
public final class SheetColumn {
    private final LineEditor columns;

    SheetColumn(LineEditor columns) {
        this.columns = columns;
    }

    /** Sets the width in characters, up to 255. */
    public SheetColumn width(double characters) {
        columns.size(characters);
        return this;
    }

    /** Lets Excel widen the column for numbers and dates. It does not do so for text. */
    public SheetColumn autoFit() {
        columns.autoFit();
        return this;
    }

    /** Styles the cells that have no style of their own or of their row. */
    public SheetColumn style(StyleId style) {
        columns.style(style.entry);
        return this;
    }

    /** Hides the column. */
    public SheetColumn hidden() {
        columns.hide();
        return this;
    }

    /** Puts the column into a group of this level, 1 to 7. */
    public SheetColumn outline(int level) {
        columns.outline(level);
        return this;
    }

    /** Shows "+" above this column, for a group of hidden columns beside it. */
    public SheetColumn collapsed() {
        columns.collapse();
        return this;
    }
}
