package dev.undies.sheet.choice;

/** What is written beside each point of a series. */
public enum DataLabel {
    VALUE,
    CATEGORY,
    SERIES_NAME,
    PERCENT,
    /** The mark that the series has in the legend. */
    LEGEND_KEY
}
