package dev.undies.sheet.choice;

/** Where a label stands by its point. Areas, doughnuts and radar charts have no choice. */
public enum LabelPosition {
    /** On it. */
    CENTER,
    /** For lines and scatter points. */
    LEFT,
    /** For lines and scatter points. */
    RIGHT,
    /** For lines and scatter points. */
    ABOVE,
    /** For lines and scatter points. */
    BELOW,
    /** For bars and columns. */
    INSIDE_BASE,
    /** For bars, columns and slices. */
    INSIDE_END,
    /** For slices, and for bars and columns that are not stacked. */
    OUTSIDE_END,
    /** For slices. */
    BEST_FIT
}
