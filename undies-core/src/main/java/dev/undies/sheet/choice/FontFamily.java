package dev.undies.sheet.choice;

/** What kind of font stands in when the named one is missing. */
public enum FontFamily {
    AUTOMATIC,
    ROMAN,
    SWISS,
    MODERN,
    SCRIPT,
    DECORATIVE
}
