package dev.undies.sheet;

import dev.undies.sheet.internal.style.StyleEntry;

/**
 * A {@link Style} that one workbook has taken in through {@link Workbook#style}. It works only in that workbook.
 *
 * <pre>{@code
 * StyleId bold = book.style(Style.DEFAULT.bold());
 * sheet.row().cell("Total", bold);
 * }</pre>
 */
public final class StyleId {
    final StyleEntry entry;

    StyleId(StyleEntry entry) {
        this.entry = entry;
    }
}
