package dev.undies.sheet.choice;

/** Where a chart's legend stands. */
public enum Legend {
    NONE,
    RIGHT,
    LEFT,
    TOP,
    BOTTOM
}
