package dev.undies.sheet;

import dev.undies.sheet.internal.page.ColumnOptions;
import dev.undies.sheet.internal.write.SheetWriter;

/** The settings of one or more columns. They can change until the sheet's first row. */
public final class SheetColumn {
    private final SheetWriter sheet;
    private final ColumnOptions options;

    SheetColumn(SheetWriter sheet, ColumnOptions options) {
        this.sheet = sheet;
        this.options = options;
    }

    /** Sets the width in characters, up to 255. */
    public SheetColumn width(double characters) {
        sheet.size(sheet.changing(options), characters);
        return this;
    }

    /** Lets Excel widen the column for numbers and dates. It does not do so for text. */
    public SheetColumn autoFit() {
        sheet.changing(options).autoFit = true;
        return this;
    }

    /** Styles the cells that have no style of their own or of their row. */
    public SheetColumn style(StyleId style) {
        sheet.style(sheet.changing(options), style.entry);
        return this;
    }

    /** Hides the column. */
    public SheetColumn hidden() {
        sheet.changing(options).hidden = true;
        return this;
    }

    /** Puts the column into a group of this level, 1 to 7. */
    public SheetColumn outline(int level) {
        sheet.outline(sheet.changing(options), level);
        return this;
    }

    /** Shows "+" above this column, for a group of hidden columns beside it. */
    public SheetColumn collapsed() {
        sheet.collapse(sheet.changing(options));
        return this;
    }
}
