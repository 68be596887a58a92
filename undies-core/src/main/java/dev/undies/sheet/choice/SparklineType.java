package dev.undies.sheet.choice;

/** A kind of sparkline. */
public enum SparklineType {
    LINE,
    COLUMN,
    WIN_LOSS
}
