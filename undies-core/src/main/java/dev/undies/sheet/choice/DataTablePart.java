package dev.undies.sheet.choice;

/** What the table under a chart shows besides the values. */
public enum DataTablePart {
    HORIZONTAL_LINES,
    VERTICAL_LINES,
    OUTLINE,
    LEGEND_KEYS
}
