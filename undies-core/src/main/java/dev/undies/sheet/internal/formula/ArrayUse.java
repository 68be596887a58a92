package dev.undies.sheet.internal.formula;

/**
 * What a formula does with arrays. Stored as a plain formula, it would take one cell of each range where it calculates with
 * all of them, so today's Excel stores it as an array formula.
 *
 * @param result how many cells it fills
 * @param spread the most values that it passes where an operator or a function takes one
 * @param depth how deeply its functions are nested
 * @param mostArguments the most arguments of one function
 */
public record ArrayUse(Extent result, Extent spread, int depth, int mostArguments) {
    public boolean isPlain() {
        return result == Extent.ONE && spread == Extent.ONE;
    }

    /** Whether it works through arrays on its way to a single value. */
    public boolean reducesArrays() {
        return result == Extent.ONE ? spread != Extent.ONE : result == Extent.UNKNOWN && spread == Extent.MANY;
    }
}
