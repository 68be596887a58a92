package dev.undies.sheet.internal.page;

/** The settings of one row. */
public final class RowOptions extends LineOptions {}
