package dev.undies.sheet.internal.backend;

/** The settings of one row. */
public final class RowOptions extends LineOptions {}
