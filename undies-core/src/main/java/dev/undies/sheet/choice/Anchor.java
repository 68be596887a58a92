package dev.undies.sheet.choice;

/** What happens to a chart, an image or a shape when the cells under it change. */
public enum Anchor {
    /** It moves with its top left cell, and keeps its size. This is the default. */
    MOVE,
    /** It moves and resizes with the cells, and hides with them. */
    MOVE_AND_SIZE,
    /** It stays where it is. */
    FIXED
}
