package dev.undies.sheet.internal.option;

/** How a workbook opens and calculates. */
public final class SetupKeys {
    /** The window's size, in twips. */
    public static final Key<Integer> WIDTH = Key.optional();

    public static final Key<Integer> HEIGHT = Key.optional();

    /** Counts from zero. */
    public static final Key<Integer> FIRST_TAB = Key.optional();

    /** In thousandths of the window's width. */
    public static final Key<Integer> TAB_RATIO = Key.optional();

    public static final Key<Integer> ITERATIONS = Key.optional();
    public static final Key<Double> ITERATION_CHANGE = Key.optional();
    public static final Key<Boolean> LOCK_STRUCTURE = Key.flag();
    public static final Key<String> PASSWORD = Key.optional();
    public static final Key<Boolean> READ_ONLY_RECOMMENDED = Key.flag();

    private SetupKeys() {}
}
