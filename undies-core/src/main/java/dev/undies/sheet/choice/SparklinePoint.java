package dev.undies.sheet.choice;

/** Points of a sparkline that can be highlighted. */
public enum SparklinePoint {
    ALL,
    HIGH,
    LOW,
    FIRST,
    LAST,
    NEGATIVE
}
