package dev.undies.data;

/** What the totals row of a table shows for a column. */
public enum Total {
    /** No total. */
    NONE,
    /** The sum of the numbers. */
    SUM,
    /** The mean of the numbers. */
    AVERAGE,
    /** How many cells are not empty. */
    COUNT,
    /** How many cells hold a number or a date. */
    COUNT_NUMBERS,
    /** The largest number or date. */
    MAX,
    /** The smallest number or date. */
    MIN,
    /** The standard deviation of the numbers, taken as a sample. */
    STANDARD_DEVIATION,
    /** The variance of the numbers, taken as a sample. */
    VARIANCE
}
