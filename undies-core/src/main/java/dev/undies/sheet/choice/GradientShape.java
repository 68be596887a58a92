package dev.undies.sheet.choice;

/** How a gradient spreads. */
public enum GradientShape {
    /** Along its angle. */
    LINEAR,
    /** In circles from the centre. */
    RADIAL,
    /** In rectangles from the centre. */
    RECTANGULAR,
    /** From the centre, in the form of what it fills. */
    OUTLINE
}
