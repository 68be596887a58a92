package dev.undies.sheet.choice;

/** Where a data bar has its zero. */
public enum BarAxis {
    /** Where the negative and the positive values leave it. */
    AUTOMATIC,
    /** In the middle of the cell. */
    MIDDLE,
    /** At the edge, so that negative values point the same way as positive ones. */
    NONE
}
