package dev.undies.sheet.xmlss;

import dev.undies.markup.Xml;
import dev.undies.sheet.choice.Permission;
import dev.undies.sheet.internal.backend.BookState;
import dev.undies.sheet.internal.backend.Palette;
import dev.undies.sheet.internal.backend.SheetState;
import dev.undies.sheet.internal.backend.Tokens;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.spec.PageKeys;
import dev.undies.sheet.internal.spec.ProtectionSpec;
import dev.undies.sheet.internal.spec.Settings;
import dev.undies.sheet.internal.spec.ViewKeys;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sheet's {@code WorksheetOptions} and {@code PageBreaks}. */
final class SheetOptions {
    private static final int TWIPS_PER_POINT = 20;
    private static final Map<Permission, String> PERMISSIONS = new EnumMap<>(Map.ofEntries(
            Map.entry(Permission.FORMAT_CELLS, "AllowFormatCells"),
            Map.entry(Permission.FORMAT_COLUMNS, "AllowSizeCols"),
            Map.entry(Permission.FORMAT_ROWS, "AllowSizeRows"),
            Map.entry(Permission.INSERT_COLUMNS, "AllowInsertCols"),
            Map.entry(Permission.INSERT_ROWS, "AllowInsertRows"),
            Map.entry(Permission.INSERT_HYPERLINKS, "AllowInsertHyperlinks"),
            Map.entry(Permission.DELETE_COLUMNS, "AllowDeleteCols"),
            Map.entry(Permission.DELETE_ROWS, "AllowDeleteRows"),
            Map.entry(Permission.SORT, "AllowSort"),
            Map.entry(Permission.FILTER, "AllowFilter"),
            Map.entry(Permission.PIVOT_TABLES, "AllowUsePivotTables")));

    private final Xml x;
    private final SheetState sheet;
    private final BookState book;
    private final Settings view;
    private final Settings page;

    SheetOptions(Xml x, SheetState sheet, BookState book) {
        this.x = x;
        this.sheet = sheet;
        this.book = book;
        view = sheet.view;
        page = sheet.page;
    }

    void write() {
        x.element("WorksheetOptions").attr("xmlns", Document.EXCEL).with(() -> {
            x.element("PageSetup", this::writePageSetup);
            flag("FitToPage", page.has(PageKeys.FIT_WIDTH));
            if (!sheet.isVisible()) {
                x.element("Visible", "Sheet", Tokens.upperCamel(view.get(ViewKeys.VISIBILITY)));
            }
            x.element("Print", this::writePrint);
            writeView();
            writePanes();
            if (sheet.protection != null) {
                writeProtection(sheet.protection);
            }
        });
        if (!sheet.rowBreaks.isEmpty() || !sheet.columnBreaks().isEmpty()) {
            x.element("PageBreaks").attr("xmlns", Document.EXCEL).with(() -> {
                writeBreaks("ColBreak", "Column", sheet.columnBreaks());
                writeBreaks("RowBreak", "Row", sheet.rowBreaks);
            });
        }
    }

    private void writePageSetup() {
        x.element("Layout")
                .attr("x:Orientation", page.is(PageKeys.LANDSCAPE) ? "Landscape" : "Portrait")
                .attr("x:CenterHorizontal", Tokens.ifSet(page.is(PageKeys.CENTER_HORIZONTALLY)))
                .attr("x:CenterVertical", Tokens.ifSet(page.is(PageKeys.CENTER_VERTICALLY)))
                .attr("x:StartPageNumber", page.find(PageKeys.FIRST_PAGE));
        x.element("Header")
                .attr("x:Margin", page.get(PageKeys.HEADER_MARGIN))
                .attr("x:Data", book.reporter.forXml(PageKeys.join(page.get(PageKeys.HEADER))));
        x.element("Footer")
                .attr("x:Margin", page.get(PageKeys.FOOTER_MARGIN))
                .attr("x:Data", book.reporter.forXml(PageKeys.join(page.get(PageKeys.FOOTER))));
        x.element("PageMargins")
                .attr("x:Bottom", page.get(PageKeys.BOTTOM))
                .attr("x:Left", page.get(PageKeys.LEFT))
                .attr("x:Right", page.get(PageKeys.RIGHT))
                .attr("x:Top", page.get(PageKeys.TOP));
    }

    private void writePrint() {
        value("FitWidth", page.find(PageKeys.FIT_WIDTH));
        value("FitHeight", page.find(PageKeys.FIT_HEIGHT));
        flag("LeftToRight", page.is(PageKeys.ACROSS_FIRST));
        flag("BlackAndWhite", page.is(PageKeys.BLACK_AND_WHITE));
        // Without this, Excel ignores the paper and the scale.
        flag("ValidPrinterInfo", page.has(PageKeys.PAPER) || page.has(PageKeys.SCALE));
        value("PaperSizeIndex", page.find(PageKeys.PAPER));
        value("Scale", page.find(PageKeys.SCALE));
        flag("Gridlines", page.is(PageKeys.GRID_LINES));
        flag("RowColHeadings", page.is(PageKeys.HEADINGS));
    }

    private void writeView() {
        String tab = view.find(ViewKeys.TAB_COLOR);
        value("TabColorIndex", tab == null ? null : Palette.nearest(tab, Palette.COLORS));
        value("Zoom", view.find(ViewKeys.ZOOM));
        flag("Selected", book.activeIndex() == sheet.number - 1);
        flag("DisplayRightToLeft", view.is(ViewKeys.RIGHT_TO_LEFT));
        flag("DoNotDisplayGridlines", view.is(ViewKeys.HIDE_GRID_LINES));
        flag("DoNotDisplayHeadings", view.is(ViewKeys.HIDE_HEADINGS));
        flag("DoNotDisplayZeros", view.is(ViewKeys.HIDE_ZEROS));
        flag("FilterOn", sheet.filter != null && !sheet.filter.criteria().isEmpty());
    }

    private void writePanes() {
        boolean frozen = ViewKeys.isFrozen(view);
        int rows = ViewKeys.rowsAbove(view);
        int columns = ViewKeys.columnsBefore(view);
        Area first = ViewKeys.firstScrolled(view);
        flag("FreezePanes", frozen);
        flag("FrozenNoSplit", frozen);
        if (rows > 0) {
            value("SplitHorizontal", frozen ? rows : Math.round(view.get(ViewKeys.SPLIT_Y) * TWIPS_PER_POINT));
        }
        value(rows > 0 ? "TopRowBottomPane" : "TopRowVisible", first.top() > 1 ? first.top() - 1 : null);
        if (columns > 0) {
            value("SplitVertical", frozen ? columns : Math.round(view.get(ViewKeys.SPLIT_X) * TWIPS_PER_POINT));
        }
        value(columns > 0 ? "LeftColumnRightPane" : "LeftColumnVisible", first.left() > 1 ? first.left() - 1 : null);
        int active = ViewKeys.activePane(view);
        value("ActivePane", rows > 0 || columns > 0 ? active : null);
        if (rows > 0 || columns > 0 || view.has(ViewKeys.SELECTION)) {
            x.element(
                    "Panes",
                    () -> IntStream.of(3, 1, 2, 0)
                            .filter(pane -> (pane & active) == active)
                            .forEach(pane -> x.element(
                                    "Pane",
                                    () -> writePane(pane, pane == active ? view.find(ViewKeys.SELECTION) : null))));
        }
    }

    private void writePane(int number, @Nullable Area selection) {
        value("Number", number);
        if (selection != null) {
            value("ActiveRow", selection.top() - 1);
            value("ActiveCol", selection.left() - 1);
            value("RangeSelection", selection.isCell() ? null : selection.r1c1());
        }
    }

    private void writeProtection(ProtectionSpec protection) {
        if (protection.password() != null || !protection.editable().isEmpty()) {
            book.reporter.leftOut("Sheet passwords and unprotected ranges");
        }
        value("ProtectObjects", protection.allows(Permission.EDIT_OBJECTS) ? "False" : "True");
        value("ProtectScenarios", protection.allows(Permission.EDIT_SCENARIOS) ? "False" : "True");
        if (!protection.allows(Permission.SELECT_LOCKED_CELLS)) {
            value(
                    "EnableSelection",
                    protection.allows(Permission.SELECT_UNLOCKED_CELLS) ? "UnlockedCells" : "NoSelection");
        }
        PERMISSIONS.forEach((permission, element) -> flag(element, protection.allows(permission)));
    }

    private void writeBreaks(String element, String position, Set<Integer> breaks) {
        if (!breaks.isEmpty()) {
            x.element(element + "s", () -> breaks.forEach(after -> x.element(element, () -> value(position, after))));
        }
    }

    private void flag(String element, boolean set) {
        if (set) {
            x.element(element);
        }
    }

    private void value(String element, @Nullable Object value) {
        if (value != null) {
            x.element(element, value);
        }
    }
}
