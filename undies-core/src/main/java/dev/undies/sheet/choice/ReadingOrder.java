package dev.undies.sheet.choice;

/** The direction of a cell's text. {@code CONTEXT} follows its first letter. */
public enum ReadingOrder {
    CONTEXT,
    LEFT_TO_RIGHT,
    RIGHT_TO_LEFT
}
