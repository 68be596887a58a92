package dev.undies.sheet.choice;

/** How text is underlined. The accounting forms span the cell. */
public enum Underline {
    NONE,
    SINGLE,
    DOUBLE,
    SINGLE_ACCOUNTING,
    DOUBLE_ACCOUNTING
}
