package dev.undies.sheet.choice;

/** A pattern drawn over a cell's fill. */
public enum FillPattern {
    NONE,
    SOLID,
    MEDIUM_GRAY,
    DARK_GRAY,
    LIGHT_GRAY,
    DARK_HORIZONTAL,
    DARK_VERTICAL,
    DARK_DOWN,
    DARK_UP,
    DARK_GRID,
    DARK_TRELLIS,
    LIGHT_HORIZONTAL,
    LIGHT_VERTICAL,
    LIGHT_DOWN,
    LIGHT_UP,
    LIGHT_GRID,
    LIGHT_TRELLIS,
    GRAY_125,
    GRAY_0625
}
