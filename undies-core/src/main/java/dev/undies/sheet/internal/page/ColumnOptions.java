package dev.undies.sheet.internal.page;

import dev.undies.sheet.internal.formula.Area;

/** One or more adjacent columns with their settings. */
public record ColumnOptions(int first, int last, LineOptions line) {
    /** {@code C} or {@code C:F}. */
    public String letters() {
        return Area.columnName(first) + (last == first ? "" : ":" + Area.columnName(last));
    }
}
