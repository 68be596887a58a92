package dev.undies.sheet.choice;

/** The marks along an axis. */
public enum Tick {
    NONE,
    INSIDE,
    OUTSIDE,
    ACROSS
}
