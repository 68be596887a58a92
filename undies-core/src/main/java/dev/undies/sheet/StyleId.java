package dev.undies.sheet;

import dev.undies.sheet.internal.style.StyleEntry;

/** A {@link Style} that one workbook has taken in through {@link Workbook#style}. It works only in that workbook. */
public final class StyleId {
    final StyleEntry entry;

    StyleId(StyleEntry entry) {
        this.entry = entry;
    }
}
