package dev.undies.sheet.choice;

/** Where an axis has its labels. */
public enum AxisLabels {
    /** Beside the axis, wherever that crosses. */
    NEXT_TO_AXIS,
    /** At the low end of the other axis. */
    LOW,
    /** At the high end of the other axis. */
    HIGH,
    /** Nowhere. */
    NONE
}
