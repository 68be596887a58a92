package dev.undies.sheet.choice;

/** Whether the series of an area, bar, column or line chart are piled up. */
public enum Stacking {
    NONE,
    STACKED,
    PERCENT
}
