package dev.undies.sheet.choice;

/** The pattern and weight of a border. */
public enum BorderLine {
    NONE,
    THIN,
    MEDIUM,
    DASHED,
    DOTTED,
    THICK,
    DOUBLE,
    HAIR,
    MEDIUM_DASHED,
    DASH_DOT,
    MEDIUM_DASH_DOT,
    DASH_DOT_DOT,
    MEDIUM_DASH_DOT_DOT,
    SLANT_DASH_DOT
}
