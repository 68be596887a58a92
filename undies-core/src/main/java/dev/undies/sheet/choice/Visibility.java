package dev.undies.sheet.choice;

/** Whether a sheet has a tab. A {@code VERY_HIDDEN} one cannot be shown from Excel's menus. */
public enum Visibility {
    VISIBLE,
    HIDDEN,
    VERY_HIDDEN
}
