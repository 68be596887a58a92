package dev.undies.sheet.choice;

/** What a chart or a sparkline makes of an empty cell. */
public enum Blanks {
    /** The line is broken there. */
    GAP,
    /** It counts as zero. */
    ZERO,
    /** The line joins its neighbours. */
    JOINED
}
