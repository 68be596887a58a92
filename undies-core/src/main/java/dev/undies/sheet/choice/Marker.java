package dev.undies.sheet.choice;

/** The mark on each point of a line, scatter or radar series. */
public enum Marker {
    NONE,
    CIRCLE,
    SQUARE,
    DIAMOND,
    TRIANGLE,
    X,
    PLUS,
    STAR,
    DASH,
    /** A short dash. */
    DOT,
    /** The next of the marks that Excel takes in turn. */
    AUTOMATIC
}
