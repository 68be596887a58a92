package dev.undies.sheet.internal.page;

/** The settings of one or more adjacent columns. */
public final class ColumnOptions extends LineOptions {
    public final int first;
    public final int last;

    public ColumnOptions(int first, int last) {
        this.first = first;
        this.last = last;
    }
}
