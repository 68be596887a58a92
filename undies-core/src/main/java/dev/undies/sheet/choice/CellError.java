package dev.undies.sheet.choice;

/** An error value. It can be the value of a cell, and the stored result of a formula. */
public enum CellError {
    NULL("#NULL!"),
    DIVISION_BY_ZERO("#DIV/0!"),
    VALUE("#VALUE!"),
    REFERENCE("#REF!"),
    NAME("#NAME?"),
    NUMBER("#NUM!"),
    NOT_AVAILABLE("#N/A");

    private final String text;

    CellError(String text) {
        this.text = text;
    }

    /** Returns the error as Excel shows it, such as {@code #N/A}. */
    @Override
    public String toString() {
        return text;
    }
}
