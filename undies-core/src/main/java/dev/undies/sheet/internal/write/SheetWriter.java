package dev.undies.sheet.internal.write;

import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.ColumnOptions;
import dev.undies.sheet.internal.page.LineOptions;
import dev.undies.sheet.internal.page.PageKeys;
import dev.undies.sheet.internal.page.ProtectionSpec;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.internal.style.StyleEntry;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One sheet being written. It refuses what comes too late, and drops what the format cannot hold. */
public final class SheetWriter {

    final SheetState state;
    final Cursor cursor;
    final CellWriter cells;
    final Overlays overlays;
    final DrawingPlacer drawings;

    final BookContext book;

    private final Reporter reporter;

    SheetWriter(BookContext book, SheetState state) {
        this.book = book;
        this.state = state;
        reporter = book.reporter;
        cursor = new Cursor(book, state);
        Links links = new Links(reporter, state);
        cells = new CellWriter(book, state, cursor, links);
        overlays = new Overlays(book, state, cursor);
        drawings = new DrawingPlacer(book, state, cursor, links);
    }

    public String name() {
        return state.name;
    }

    public Cursor cursor() {
        return cursor;
    }

    public CellWriter cells() {
        return cells;
    }

    public DrawingPlacer drawings() {
        return drawings;
    }

    public Overlays overlays() {
        return overlays;
    }

    public LineEditor row(int number) {
        return new LineEditor(book, state, true, Integer.toString(number), change -> cursor.changeRow(number, change));
    }

    public LineEditor nextColumn() {
        int next = state.columns.isEmpty()
                ? 1
                : state.columns.lastEntry().getValue().last() + 1;
        return columns(next, next);
    }

    public LineEditor columns(int first, int last) {
        checkBeforeRows("column settings", "column(…)");
        cursor.fitted(Area.cell(1, 1));
        Checks.within(state.place() + ": the column number", first, 1, book.format.maxColumns());
        ColumnOptions added = new ColumnOptions(first, Math.min(last, book.format.maxColumns()), LineOptions.NONE);
        Map.Entry<Integer, ColumnOptions> nearest = state.columns.floorEntry(added.last());
        ColumnOptions other = nearest == null || nearest.getValue().last() < first ? added : nearest.getValue();
        if (other.first() != first || other.last() != added.last()) {
            throw new IllegalArgumentException(state.place() + ": the columns " + added.letters() + " overlap "
                    + other.letters() + ", which already have settings. Give each column its settings once.");
        }
        state.columns.put(first, other);
        return new LineEditor(book, state, false, added.letters(), change -> {
            checkBeforeRows("column settings", "column(…)");
            state.changeColumns(first, change);
        });
    }

    /** Styles every cell that has no style of its own, of its row or of its column. */
    public void style(StyleEntry style) {
        checkBeforeRows("the sheet's style", "style(…)");
        if (!book.styles.owns(style)) {
            throw CellWriter.foreignStyle(state.place());
        }
        state.style = style;
    }

    public void fitColumns() {
        checkBeforeRows("fitting the columns", "fitColumns()");
        if (reporter.allows(Feature.LAYOUT)) {
            cursor.holdFirstRows();
        }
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
                book.format.maxRows() - 1);
        Checks.within(
                state.place() + ": the number of frozen columns",
                merged.get(ViewKeys.FROZEN_COLUMNS),
                0,
                book.format.maxColumns() - 1);
        if (reporter.allows(Feature.LAYOUT)) {
            if (view.hasAny(List.of(
                    ViewKeys.ROW_OUTLINE_LEVELS,
                    ViewKeys.SUMMARIES_ABOVE,
                    ViewKeys.SUMMARIES_LEFT,
                    ViewKeys.HIDE_OUTLINE_SYMBOLS,
                    ViewKeys.OUTLINE_STYLES))) {
                reporter.allows(Feature.OUTLINES);
            }
            state.view = merged;
        }
    }

    public void pageSetup(Settings page) {
        checkBeforeRows("the page set-up", "pageSetup(…)");
        if (reporter.allows(Feature.PRINTING)) {
            state.rowBreaks.removeAll(Set.copyOf(state.page.get(PageKeys.ROW_BREAKS)));
            boolean hasImages = !page.get(PageKeys.HEADER_IMAGES).isEmpty()
                    || !page.get(PageKeys.FOOTER_IMAGES).isEmpty();
            state.page = hasImages && !reporter.allows(Feature.PAGE_IMAGES) ? PageKeys.withoutImages(page) : page;
            if (!page.is(PageKeys.SCALE_HEADER) || !page.is(PageKeys.ALIGN_HEADER)) {
                reporter.allows(Feature.HEADER_LAYOUT);
            }
            if (page.is(PageKeys.LOST_FONT_DETAILS)) {
                reporter.leftOut("Font families, character sets and accounting underlines in headers and footers");
            }
            page.get(PageKeys.ROW_BREAKS).forEach(this::pageBreakAfter);
        }
    }

    public void pageBreakAfter(int row) {
        cursor.checkSheetOpen();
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
        if (book.format.declaresFirst()) {
            checkBeforeRows("the name " + name, "define(…)");
        }
        cursor.checkSheetOpen();
        book.define(name, formula, hidden, state);
    }

    void end() {
        cursor.end();
        overlays.extendFilter();
        drawings.end();
    }

    private void checkBeforeRows(String what, String call) {
        cursor.checkSheetOpen();
        if (cursor.hasRows()) {
            throw new IllegalStateException(state.place() + ": it is too late for " + what
                    + ", which a file holds ahead of the rows. Move " + call + " before the sheet's first row.");
        }
    }
}
