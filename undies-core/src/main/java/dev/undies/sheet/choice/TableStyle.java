package dev.undies.sheet.choice;

import org.jspecify.annotations.Nullable;

/** One of Excel's built-in table styles, numbered as in its gallery. */
public final class TableStyle {
    /** No colours. */
    public static final TableStyle NONE = new TableStyle("None");

    private final String name;

    private TableStyle(String name) {
        this.name = name;
    }

    /** Returns a light style, 1 to 21. */
    public static TableStyle light(int number) {
        return of("Light", number, 21);
    }

    /** Returns a medium style, 1 to 28. */
    public static TableStyle medium(int number) {
        return of("Medium", number, 28);
    }

    /** Returns a dark style, 1 to 11. */
    public static TableStyle dark(int number) {
        return of("Dark", number, 11);
    }

    private static TableStyle of(String group, int number, int last) {
        if (number < 1 || number > last) {
            throw new IllegalArgumentException(
                    "Excel has no table style " + group + " " + number + "; give 1 to " + last + ".");
        }
        return new TableStyle("TableStyle" + group + number);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TableStyle style && name.equals(style.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    /** Returns Excel's name for the style, such as {@code TableStyleMedium2}. */
    @Override
    public String toString() {
        return name;
    }
}
