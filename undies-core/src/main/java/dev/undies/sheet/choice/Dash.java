package dev.undies.sheet.choice;

/** How a line in a chart or a shape is broken. */
public enum Dash {
    SOLID,
    ROUND_DOT,
    SQUARE_DOT,
    DOT,
    DASH,
    DASH_DOT,
    LONG_DASH,
    LONG_DASH_DOT,
    LONG_DASH_DOT_DOT,
    SHORT_DASH_DOT,
    SHORT_DASH_DOT_DOT
}
