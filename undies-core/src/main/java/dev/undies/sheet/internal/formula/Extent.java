package dev.undies.sheet.internal.formula;

/** How many values something in a formula stands for. The constants rise. */
public enum Extent {
    ONE,
    /** It depends on the data, or on a name that is not defined yet. */
    UNKNOWN,
    MANY;

    Extent or(Extent other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
