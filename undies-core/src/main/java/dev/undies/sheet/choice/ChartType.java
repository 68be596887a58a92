package dev.undies.sheet.choice;

/** A kind of chart. {@code STOCK} takes three series (high, low, close) or four (open first). */
public enum ChartType {
    AREA,
    BAR,
    COLUMN,
    LINE,
    PIE,
    DOUGHNUT,
    SCATTER,
    RADAR,
    STOCK,
    /** A radar chart whose series are areas. */
    FILLED_RADAR
}
