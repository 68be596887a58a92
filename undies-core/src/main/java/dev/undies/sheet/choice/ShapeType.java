package dev.undies.sheet.choice;

/** The outline of a shape. */
public enum ShapeType {
    RECTANGLE,
    ROUNDED_RECTANGLE,
    ELLIPSE,
    TRIANGLE,
    DIAMOND,
    HEXAGON,
    STAR,
    CHEVRON,
    RIGHT_ARROW,
    LEFT_ARROW,
    UP_ARROW,
    DOWN_ARROW,
    CALLOUT,
    LINE,
    /** A line that can join two shapes. */
    STRAIGHT_CONNECTOR,
    /** A connector with right angles. */
    ELBOW_CONNECTOR,
    /** A connector with curves. */
    CURVED_CONNECTOR
}
