package dev.undies.sheet;

/** Something in a workbook differs from what was asked for. Each kind is reported once for each workbook. */
public final class Notice {
    private final boolean change;
    private final String message;

    Notice(boolean change, String message) {
        this.change = change;
        this.message = message;
    }

    /** Returns true if content was changed, as in a mended name or a cut text; false if only decoration was left out. */
    public boolean isChange() {
        return change;
    }

    /** Returns what happened, where, and why. The wording may differ between releases. */
    public String message() {
        return message;
    }

    /** Returns the {@link #message()}. */
    @Override
    public String toString() {
        return message;
    }
}
