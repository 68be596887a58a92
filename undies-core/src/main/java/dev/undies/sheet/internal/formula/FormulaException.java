package dev.undies.sheet.internal.formula;

/** A formula cannot be read, or cannot be written in a format. */
public final class FormulaException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public FormulaException(String message) {
        super(message);
    }
}
