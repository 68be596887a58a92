package dev.undies.sheet.xmlss;

import static dev.undies.sheet.xmlss.OptionalElements.flag;
import static dev.undies.sheet.xmlss.OptionalElements.value;

import dev.undies.markup.Xml;
import dev.undies.sheet.choice.Permission;
import dev.undies.sheet.choice.ViewMode;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.PageKeys;
import dev.undies.sheet.internal.page.ProtectionSpec;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.internal.style.Palette;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sheet's {@code WorksheetOptions}: its view, panes and protection, around the print settings. */
final class SheetOptions {

    private final Xml x;
    private final WholeSheet sheet;
    private final BookView book;
    private final Settings view;
    private final PrintSettings printing;

    SheetOptions(Xml x, WholeSheet sheet, BookView book) {
        this.x = x;
        this.sheet = sheet;
        this.book = book;
        view = sheet.view();
        printing = new PrintSettings(x, sheet, book);
    }

    void write() {
        x.element("WorksheetOptions").attr("xmlns", Document.EXCEL).with(() -> {
            x.element("PageSetup", printing::writePageSetup);
            flag(x, "FitToPage", sheet.page().has(PageKeys.FIT_WIDTH));
            value(x, "Visible", XmlssWords.of(view.get(ViewKeys.VISIBILITY)));
            x.element("Print", printing::writePrint);
            writeView();
            writePanes();
            if (sheet.protection() != null) {
                writeProtection(sheet.protection());
            }
        });
        printing.writeBreaks();
    }

    private void writeView() {
        String tab = view.find(ViewKeys.TAB_COLOR);
        value(
                x,
                "TabColorIndex",
                tab == null ? null : Palette.nearest(book.styles().rgb(tab), Palette.COLORS));
        value(x, "Zoom", view.find(ViewKeys.ZOOM));
        flag(x, "Selected", book.isSelected(sheet));
        flag(x, "ShowPageBreakZoom", view.get(ViewKeys.MODE) == ViewMode.PAGE_BREAKS);
        flag(x, "ZeroHeight", view.is(ViewKeys.HIDE_UNUSED_ROWS));
        if (view.get(ViewKeys.MODE) == ViewMode.PAGE_LAYOUT) {
            book.reporter().leftOut("Page layout views");
        }
        flag(x, "DisplayRightToLeft", view.is(ViewKeys.RIGHT_TO_LEFT));
        flag(x, "DoNotDisplayGridlines", view.is(ViewKeys.HIDE_GRID_LINES));
        flag(x, "DoNotDisplayHeadings", view.is(ViewKeys.HIDE_HEADINGS));
        flag(x, "DoNotDisplayZeros", view.is(ViewKeys.HIDE_ZEROS));
        flag(x, "FilterOn", sheet.isFiltered());
    }

    private void writePanes() {
        boolean frozen = ViewKeys.isFrozen(view);
        int down = ViewKeys.paneHeight(view);
        int across = ViewKeys.paneWidth(view);
        Area first = ViewKeys.firstScrolled(view);
        flag(x, "FreezePanes", frozen);
        flag(x, "FrozenNoSplit", frozen);
        if (down > 0) {
            value(x, "SplitHorizontal", down);
        }
        value(x, down > 0 ? "TopRowBottomPane" : "TopRowVisible", first.top() > 1 || down > 0 ? first.top() - 1 : null);
        if (across > 0) {
            value(x, "SplitVertical", across);
        }
        value(
                x,
                across > 0 ? "LeftColumnRightPane" : "LeftColumnVisible",
                first.left() > 1 || across > 0 ? first.left() - 1 : null);
        int active = ViewKeys.activePane(view);
        value(x, "ActivePane", down > 0 || across > 0 ? active : null);
        if (down > 0 || across > 0 || view.has(ViewKeys.SELECTION)) {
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
        value(x, "Number", number);
        if (selection != null) {
            value(x, "ActiveRow", ViewKeys.activeCell(view).top() - 1);
            value(x, "ActiveCol", ViewKeys.activeCell(view).left() - 1);
            value(x, "RangeSelection", selection.isCell() ? null : selection.r1c1());
        }
    }

    private void writeProtection(ProtectionSpec protection) {
        if (protection.password() != null || !protection.editable().isEmpty()) {
            book.reporter().leftOut("Sheet passwords and unprotected ranges");
        }
        value(x, "ProtectObjects", protection.allows(Permission.EDIT_OBJECTS) ? "False" : "True");
        value(x, "ProtectScenarios", protection.allows(Permission.EDIT_SCENARIOS) ? "False" : "True");
        if (!protection.allows(Permission.SELECT_LOCKED_CELLS)) {
            value(
                    x,
                    "EnableSelection",
                    protection.allows(Permission.SELECT_UNLOCKED_CELLS) ? "UnlockedCells" : "NoSelection");
        }
        Stream.of(Permission.values())
                .filter(protection::allows)
                .map(XmlssWords::of)
                .filter(Objects::nonNull)
                .forEach(x::element);
    }
}
