package dev.undies.sheet.internal.write;

import dev.undies.sheet.internal.backend.SheetState;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.ColumnOptions;
import dev.undies.sheet.internal.page.LineOptions;
import dev.undies.sheet.internal.page.PageKeys;
import dev.undies.sheet.internal.page.ProtectionSpec;
import dev.undies.sheet.internal.page.RowOptions;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.internal.style.StyleEntry;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** One sheet being written. It refuses what comes too late, and drops what the format cannot hold. */
public final class SheetWriter {
    private static final int MAX_OUTLINE_LEVEL = 7;

    public final SheetState state;
    public final Cursor cursor;
    public final CellWriter cells;
    public final Overlays overlays;

    final BookWriter book;

    private final Reporter reporter;
    private boolean ended;

    SheetWriter(BookWriter book, SheetState state) {
        this.book = book;
        this.state = state;
        reporter = book.state.reporter;
        cursor = new Cursor(book, state);
        cells = new CellWriter(book, state, cursor);
        overlays = new Overlays(this);
    }

    public ColumnOptions nextColumn() {
        int next = state.columns.isEmpty() ? 1 : state.columns.get(state.columns.size() - 1).last + 1;
        return columns(next, next);
    }

    public ColumnOptions columns(int first, int last) {
        checkBeforeRows("column settings", "column(…)");
        Checks.within(state.place() + ": the column number", first, 1, book.state.format.maxColumns());
        ColumnOptions added = new ColumnOptions(first, Math.min(last, book.state.format.maxColumns()));
        int found = Collections.binarySearch(state.columns, added, Comparator.comparingInt(options -> options.first));
        int index = found < 0 ? -found - 1 : found;
        for (ColumnOptions other :
                state.columns.subList(Math.max(0, index - 1), Math.min(index + 1, state.columns.size()))) {
            if (other.first == added.first && other.last == added.last) {
                return other;
            } else if (other.first <= added.last && added.first <= other.last) {
                throw new IllegalArgumentException(state.place() + ": the columns " + span(added) + " overlap "
                        + span(other) + ", which already have settings. Give each column its settings once.");
            }
        }
        state.columns.add(index, added);
        return added;
    }

    /** Returns the column's options for a change. */
    public ColumnOptions changing(ColumnOptions column) {
        checkBeforeRows("column settings", "column(…)");
        reporter.allows(Feature.LAYOUT);
        return column;
    }

    /** Returns the open row's options for a change. */
    public RowOptions changingRow(int rowNumber) {
        reporter.allows(Feature.LAYOUT);
        return cursor.rowOptions(rowNumber);
    }

    public void style(LineOptions line, StyleEntry style) {
        if (!book.state.styles.owns(style)) {
            throw CellWriter.foreignStyle(place(line));
        }
        line.style = style;
    }

    public void size(LineOptions line, double size) {
        boolean row = line instanceof RowOptions;
        line.size = Checks.within(place(line) + (row ? ": the height" : ": the width"), size, 0, row ? 409 : 255);
    }

    public void outline(LineOptions line, int level) {
        Checks.within(place(line) + ": the outline level", level, 0, MAX_OUTLINE_LEVEL);
        if (!reporter.allows(Feature.OUTLINES)) {
            return;
        }
        if (line instanceof RowOptions && level > state.view.get(ViewKeys.ROW_OUTLINE_LEVELS)) {
            throw new IllegalStateException(place(line) + " has the outline level " + level
                    + ", but a sheet states its depth "
                    + "before its rows. Call sheet.view(SheetView.DEFAULT.rowOutlineLevels(" + level + ")) first.");
        }
        line.outlineLevel = level;
    }

    public void collapse(LineOptions line) {
        line.collapsed = reporter.allows(Feature.OUTLINES);
    }

    public void view(Settings view) {
        checkBeforeRows("panes and view settings", "that call");
        Settings merged = view.over(state.view);
        if (ViewKeys.isFrozen(merged) && ViewKeys.isSplit(merged)) {
            throw new IllegalArgumentException(
                    state.place() + " can have frozen or split panes, but not both; drop one.");
        }
        Checks.within(
                state.place() + ": the number of frozen rows",
                merged.get(ViewKeys.FROZEN_ROWS),
                0,
                book.state.format.maxRows() - 1);
        Checks.within(
                state.place() + ": the number of frozen columns",
                merged.get(ViewKeys.FROZEN_COLUMNS),
                0,
                book.state.format.maxColumns() - 1);
        if (reporter.allows(Feature.LAYOUT)) {
            if (view.hasAny(List.of(ViewKeys.ROW_OUTLINE_LEVELS, ViewKeys.SUMMARIES_ABOVE, ViewKeys.SUMMARIES_LEFT))) {
                reporter.allows(Feature.OUTLINES);
            }
            state.view = merged;
        }
    }

    public void pageSetup(Settings page) {
        checkBeforeRows("the page set-up", "pageSetup(…)");
        if (reporter.allows(Feature.PRINTING)) {
            state.rowBreaks.removeAll(Set.copyOf(state.page.get(PageKeys.ROW_BREAKS)));
            state.page = page;
            if (page.is(PageKeys.LOST_FONT_DETAILS)) {
                reporter.leftOut("Font families, character sets and accounting underlines in headers and footers");
            }
            page.get(PageKeys.ROW_BREAKS).forEach(this::pageBreakAfter);
        }
    }

    public void pageBreakAfter(int row) {
        checkOpen();
        if (row > 0 && reporter.allows(Feature.PRINTING) && !state.rowBreaks.contains(row)) {
            if (state.rowBreaks.size() == PageKeys.MAX_BREAKS) {
                throw new IllegalStateException(
                        state.place() + ", row " + row + ": Excel takes at most 1,023 page breaks; use fewer.");
            }
            state.rowBreaks.add(row);
        }
    }

    public void protect(ProtectionSpec protection) {
        checkBeforeRows("protection", "protect(…)");
        if (reporter.allows(Feature.PROTECTION)) {
            state.protection = protection;
        }
    }

    public void define(String name, String formula, boolean hidden) {
        if (book.state.format.declaresFirst()) {
            checkBeforeRows("the name " + name, "define(…)");
        }
        checkOpen();
        book.define(name, formula, hidden, state);
    }

    void end() {
        cursor.end();
        overlays.extendFilter();
        ended = true;
    }

    /** The workbook was discarded, so nothing more may be written. */
    void abandon() {
        ended = true;
        cursor.abandon();
    }

    void checkOpen() {
        book.flow.takeBack();
        if (ended) {
            throw new IllegalStateException(state.place() + " has ended. Finish each sheet before the next begins.");
        }
    }

    private void checkBeforeRows(String what, String call) {
        checkOpen();
        if (cursor.hasRows()) {
            throw new IllegalStateException(state.place() + ": it is too late for " + what
                    + ", which a file holds ahead of the rows. Move " + call + " before the sheet's first row.");
        }
    }

    private String place(LineOptions line) {
        return state.place()
                + (line instanceof ColumnOptions column ? ", column " + span(column) : ", row " + cursor.row());
    }

    private static String span(ColumnOptions columns) {
        return Area.columnName(columns.first)
                + (columns.last == columns.first ? "" : ":" + Area.columnName(columns.last));
    }
}
