package dev.undies.sheet.choice;

/** What the labels of an axis are divided by. */
public enum DisplayUnit {
    HUNDREDS,
    THOUSANDS,
    TEN_THOUSANDS,
    HUNDRED_THOUSANDS,
    MILLIONS,
    TEN_MILLIONS,
    HUNDRED_MILLIONS,
    BILLIONS,
    TRILLIONS
}
