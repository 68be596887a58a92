package dev.undies.sheet.xls;

import dev.undies.sheet.choice.PageSection;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.PageKeys;
import dev.undies.sheet.internal.page.ViewKeys;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFPrintSetup;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.HeaderFooter;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.util.CellRangeAddress;

/** How a sheet is printed. */
final class XlsPageSetup {
    private final HSSFSheet sheet;
    private final SheetHead state;
    private final Reporter reporter;
    private final Settings page;

    XlsPageSetup(HSSFSheet sheet, SheetHead state, Reporter reporter) {
        this.sheet = sheet;
        this.state = state;
        this.reporter = reporter;
        page = state.page();
    }

    void applyBeforeRows() {
        HSSFPrintSetup setup = sheet.getPrintSetup();
        setup.setLandscape(page.is(PageKeys.LANDSCAPE));
        setup.setLeftToRight(page.is(PageKeys.ACROSS_FIRST));
        setup.setNoColor(page.is(PageKeys.BLACK_AND_WHITE));
        setup.setUsePage(page.has(PageKeys.FIRST_PAGE));
        setup.setHeaderMargin(page.get(PageKeys.HEADER_MARGIN));
        setup.setFooterMargin(page.get(PageKeys.FOOTER_MARGIN));
        ifSet(PageKeys.PAPER, setup::setPaperSize);
        ifSet(PageKeys.SCALE, setup::setScale);
        ifSet(PageKeys.FIRST_PAGE, setup::setPageStart);
        ifSet(PageKeys.FIT_WIDTH, setup::setFitWidth);
        ifSet(PageKeys.FIT_HEIGHT, setup::setFitHeight);
        // POI swaps the two bytes of this record, so each of its flags is also set by the method for its twin.
        sheet.setFitToPage(page.has(PageKeys.FIT_WIDTH));
        sheet.setAutobreaks(page.has(PageKeys.FIT_WIDTH));
        sheet.setAlternativeFormula(!state.view().is(ViewKeys.SUMMARIES_LEFT));
        sheet.setMargin(PageMargin.LEFT, page.get(PageKeys.LEFT));
        sheet.setMargin(PageMargin.RIGHT, page.get(PageKeys.RIGHT));
        sheet.setMargin(PageMargin.TOP, page.get(PageKeys.TOP));
        sheet.setMargin(PageMargin.BOTTOM, page.get(PageKeys.BOTTOM));
        sheet.setHorizontallyCenter(page.is(PageKeys.CENTER_HORIZONTALLY));
        sheet.setVerticallyCenter(page.is(PageKeys.CENTER_VERTICALLY));
        sheet.setPrintGridlines(page.is(PageKeys.GRID_LINES));
        sheet.setPrintRowAndColumnHeadings(page.is(PageKeys.HEADINGS));
        applySections(page.get(PageKeys.HEADER), sheet.getHeader());
        applySections(page.get(PageKeys.FOOTER), sheet.getFooter());
        if (page.has(PageKeys.REPEATED_ROWS)) {
            CellRangeAddress rows = XlsGrid.rangeOf(page.get(PageKeys.REPEATED_ROWS));
            sheet.setRepeatingRows(new CellRangeAddress(rows.getFirstRow(), rows.getLastRow(), -1, -1));
        }
        if (page.has(PageKeys.REPEATED_COLUMNS)) {
            CellRangeAddress columns = XlsGrid.rangeOf(page.get(PageKeys.REPEATED_COLUMNS));
            sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, columns.getFirstColumn(), columns.getLastColumn()));
        }
    }

    void applyBreaks(WholeSheet whole) {
        whole.rowBreaks().stream()
                .filter(after -> after <= XlsGrid.LAST_ROW)
                .forEach(after -> sheet.setRowBreak(after - 1));
        state.columnBreaks().stream()
                .filter(after -> after <= XlsGrid.LAST_COLUMN)
                .forEach(after -> sheet.setColumnBreak(after - 1));
    }

    void applyPrintArea() {
        if (page.has(PageKeys.PRINT_AREA)) {
            CellRangeAddress area = XlsGrid.rangeOf(page.get(PageKeys.PRINT_AREA));
            sheet.getWorkbook()
                    .setPrintArea(
                            state.number() - 1,
                            area.getFirstColumn(),
                            area.getLastColumn(),
                            area.getFirstRow(),
                            area.getLastRow());
        }
    }

    private void ifSet(Key<Integer> key, Consumer<Short> setter) {
        if (page.has(key)) {
            setter.accept(page.get(key).shortValue());
        }
    }

    private void applySections(Map<PageSection, String> sections, HeaderFooter target) {
        sections.forEach((section, colored) -> {
            String code = colored.replaceAll("(&&)|&K[-+\\p{XDigit}]{6}", "$1");
            if (!code.equals(colored)) {
                reporter.leftOut("Colours in headers and footers");
            }
            switch (section) {
                case LEFT -> target.setLeft(code);
                case CENTER -> target.setCenter(code);
                case RIGHT -> target.setRight(code);
            }
        });
    }
}
