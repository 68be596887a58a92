package dev.undies.sheet.choice;

/** Where content stands between a cell's top and bottom. */
public enum VerticalAlign {
    TOP,
    CENTER,
    BOTTOM,
    JUSTIFY,
    DISTRIBUTED
}
