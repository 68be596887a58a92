package dev.undies.sheet.choice;

/** When Excel recalculates. */
public enum Calculation {
    AUTOMATIC,
    AUTOMATIC_EXCEPT_TABLES,
    MANUAL
}
