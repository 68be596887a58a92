package dev.undies.sheet.choice;

/** A type that a value can be made into. {@code DATE_TIME} takes an ISO date, a time, or both. */
public enum CellType {
    TEXT,
    NUMBER,
    BOOLEAN,
    DATE_TIME,
    ERROR
}
