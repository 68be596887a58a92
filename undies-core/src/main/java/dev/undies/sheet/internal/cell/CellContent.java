package dev.undies.sheet.internal.cell;

import dev.undies.data.internal.ValueHolder;
import dev.undies.sheet.internal.style.Runs;

/** A public value that stands in a cell, with its description. It gives its subclass no member that users could see. */
public abstract class CellContent extends ValueHolder {
    /** A {@link CellSpec} or {@link Runs}. */
    final Object description;

    protected CellContent(CellSpec cell) {
        super(cell.value());
        description = cell;
    }

    protected CellContent(Runs text) {
        super(text);
        description = text;
    }
}
