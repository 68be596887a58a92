package dev.undies.sheet.choice;

/** How Excel shows a sheet. */
public enum ViewMode {
    /** As a grid. */
    NORMAL,
    /** As printed pages, with their margins and headers. */
    PAGE_LAYOUT,
    /** As a grid with the page breaks drawn in. */
    PAGE_BREAKS
}
