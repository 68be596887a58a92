package dev.undies.sheet.choice;

/** Where a chart's legend stands. */
public enum LegendPosition {
    NONE,
    RIGHT,
    LEFT,
    TOP,
    BOTTOM,
    /** In the corner. */
    TOP_RIGHT
}
