package dev.undies.sheet.choice;

/** Where a border runs. */
public enum Edge {
    LEFT,
    RIGHT,
    TOP,
    BOTTOM,
    DIAGONAL_DOWN,
    DIAGONAL_UP
}
