package dev.undies.sheet.choice;

/** One third of a printed header or footer. */
public enum PageSection {
    LEFT,
    CENTER,
    RIGHT
}
