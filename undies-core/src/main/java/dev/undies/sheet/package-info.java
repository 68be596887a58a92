/**
 * One forward-only API for workbooks in every format. Start at {@link dev.undies.sheet.Workbook}.
 *
 * <p>Rows and columns count from 1, as Excel shows them. Ranges are in A1 notation: {@code B2}, {@code B2:D9}, {@code
 * B:D} or {@code 2:9}. Colours are written {@code #RRGGBB}. Whatever Excel would refuse or repair throws {@link
 * java.lang.IllegalArgumentException} or {@link java.lang.IllegalStateException}, with the sheet and the cell.
 *
 * <p>{@code Workbook}, {@code Sheet}, {@code SheetColumn} and {@code Row} belong to one render on one thread. All other
 * types are immutable: each of their methods returns a changed copy.
 */
@NullMarked
package dev.undies.sheet;

import org.jspecify.annotations.NullMarked;
