package dev.undies.sheet.choice;

/** Where content stands across a cell. {@code GENERAL} puts text left and numbers right. */
public enum Align {
    GENERAL,
    LEFT,
    CENTER,
    RIGHT,
    FILL,
    JUSTIFY,
    CENTER_ACROSS_SELECTION,
    DISTRIBUTED,
    JUSTIFY_DISTRIBUTED
}
