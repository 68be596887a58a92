package dev.undies.sheet.choice;

/** A value that Excel fills into a printed header or footer. */
public enum PageField {
    PAGE,
    PAGE_COUNT,
    DATE,
    TIME,
    FILE_NAME,
    FILE_PATH,
    SHEET_NAME
}
