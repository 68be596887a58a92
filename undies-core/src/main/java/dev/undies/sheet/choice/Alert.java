package dev.undies.sheet.choice;

/** How Excel answers invalid input: {@code STOP} refuses it, and the others let the user go on. */
public enum Alert {
    STOP,
    WARNING,
    INFORMATION
}
