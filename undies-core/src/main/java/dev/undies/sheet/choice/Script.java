package dev.undies.sheet.choice;

/** Whether text is raised or lowered. */
public enum Script {
    BASELINE,
    SUPERSCRIPT,
    SUBSCRIPT
}
