package dev.undies.sheet.xls;

import dev.undies.sheet.choice.PageSection;
import dev.undies.sheet.choice.Permission;
import dev.undies.sheet.internal.backend.ColumnOptions;
import dev.undies.sheet.internal.backend.Reporter;
import dev.undies.sheet.internal.backend.RowOptions;
import dev.undies.sheet.internal.backend.SheetState;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.spec.FilterSpec;
import dev.undies.sheet.internal.spec.Key;
import dev.undies.sheet.internal.spec.PageKeys;
import dev.undies.sheet.internal.spec.ProtectionSpec;
import dev.undies.sheet.internal.spec.Settings;
import dev.undies.sheet.internal.spec.ViewKeys;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFPrintSetup;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.HeaderFooter;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PaneType;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;

/** A sheet's columns, view, page set-up, filter and protection. */
final class XlsSheetSettings {
    private static final int LAST_ROW = 65_535;
    private static final int LAST_COLUMN = 255;
    private static final int TWIPS_PER_POINT = 20;
    private static final List<PaneType> PANES =
            List.of(PaneType.LOWER_RIGHT, PaneType.UPPER_RIGHT, PaneType.LOWER_LEFT, PaneType.UPPER_LEFT);

    private final HSSFSheet sheet;
    private final SheetState state;
    private final XlsStyles styles;
    private final Reporter reporter;
    private final Settings view;
    private final Settings page;

    XlsSheetSettings(HSSFSheet sheet, SheetState state, XlsStyles styles, Reporter reporter) {
        this.sheet = sheet;
        this.state = state;
        this.styles = styles;
        this.reporter = reporter;
        view = state.view;
        page = state.page;
    }

    /** The part of the area that lies on an xls sheet. */
    static CellRangeAddress rangeOf(Area area) {
        return new CellRangeAddress(
                Math.min(area.top() - 1, LAST_ROW), Math.min(area.bottom() - 1, LAST_ROW),
                Math.min(area.left() - 1, LAST_COLUMN), Math.min(area.right() - 1, LAST_COLUMN));
    }

    static void apply(RowOptions options, HSSFRow row, XlsStyles styles) {
        if (options.hasSize() && !options.autoFit) {
            row.setHeightInPoints((float) options.size);
        }
        if (options.style != null) {
            row.setRowStyle(styles.of(options.style));
        }
        row.setZeroHeight(options.hidden);
        for (int level = 0; level < options.outlineLevel; level++) {
            row.getSheet().groupRow(row.getRowNum(), row.getRowNum());
        }
    }

    void applyBeforeRows() {
        if (view.has(ViewKeys.COLUMN_WIDTH)) {
            sheet.setDefaultColumnWidth((int) Math.round(view.get(ViewKeys.COLUMN_WIDTH)));
        }
        sheet.setDefaultRowHeightInPoints(
                Objects.requireNonNullElse(view.find(ViewKeys.ROW_HEIGHT), 15.0).floatValue());
        state.columns.forEach(this::applyColumns);
        applyView();
        applyPage();
    }

    void applyAfterRows() {
        state.rowBreaks.stream().filter(after -> after <= LAST_ROW).forEach(after -> sheet.setRowBreak(after - 1));
        state.columnBreaks().stream()
                .filter(after -> after <= LAST_COLUMN)
                .forEach(after -> sheet.setColumnBreak(after - 1));

        ProtectionSpec protection = state.protection;
        if (protection != null) {
            sheet.protectSheet(Objects.requireNonNullElse(protection.password(), ""));
            if (!protection.editable().isEmpty()
                    || !protection
                            .allowed()
                            .equals(Set.of(Permission.SELECT_LOCKED_CELLS, Permission.SELECT_UNLOCKED_CELLS))) {
                reporter.leftOut("The permissions and unprotected ranges of a protected sheet");
            }
        }
    }

    private void applyColumns(ColumnOptions columns) {
        for (int index = columns.first - 1; index < columns.last; index++) {
            if (columns.hasSize()) {
                sheet.setColumnWidth(index, Math.min(255 * 256, ViewKeys.storedWidth(columns.size)));
            }
            if (columns.style != null) {
                sheet.setDefaultColumnStyle(index, styles.of(columns.style));
            }
            if (columns.hidden) {
                sheet.setColumnHidden(index, true);
            }
        }
        for (int level = 0; level < columns.outlineLevel; level++) {
            sheet.groupColumn(columns.first - 1, columns.last - 1);
        }
    }

    private void applyView() {
        CellRangeAddress scrolled = rangeOf(ViewKeys.firstScrolled(view));
        if (ViewKeys.isFrozen(view)) {
            sheet.createFreezePane(
                    view.get(ViewKeys.FROZEN_COLUMNS),
                    view.get(ViewKeys.FROZEN_ROWS),
                    scrolled.getFirstColumn(),
                    scrolled.getFirstRow());
        } else if (ViewKeys.isSplit(view)) {
            sheet.createSplitPane(
                    (int) (view.get(ViewKeys.SPLIT_X) * TWIPS_PER_POINT),
                    (int) (view.get(ViewKeys.SPLIT_Y) * TWIPS_PER_POINT),
                    scrolled.getFirstColumn(),
                    scrolled.getFirstRow(),
                    PANES.get(ViewKeys.activePane(view)));
        } else {
            sheet.showInPane(scrolled.getFirstRow(), scrolled.getFirstColumn());
        }
        if (view.has(ViewKeys.SELECTION)) {
            CellRangeAddress selection = rangeOf(view.get(ViewKeys.SELECTION));
            sheet.setActiveCell(new CellAddress(selection.getFirstRow(), selection.getFirstColumn()));
            if (selection.getNumberOfCells() != 1) {
                reporter.leftOut("Selections of more than one cell");
            }
        }
        if (view.has(ViewKeys.ZOOM)) {
            sheet.setZoom(view.get(ViewKeys.ZOOM));
        }
        if (view.has(ViewKeys.TAB_COLOR)) {
            reporter.leftOut("Tab colours");
        }
        sheet.setRightToLeft(view.is(ViewKeys.RIGHT_TO_LEFT));
        sheet.setDisplayGridlines(!view.is(ViewKeys.HIDE_GRID_LINES));
        sheet.setDisplayRowColHeadings(!view.is(ViewKeys.HIDE_HEADINGS));
        sheet.setDisplayZeros(!view.is(ViewKeys.HIDE_ZEROS));
        sheet.setRowSumsBelow(!view.is(ViewKeys.SUMMARIES_ABOVE));
        sheet.setRowSumsRight(!view.is(ViewKeys.SUMMARIES_LEFT));
    }

    private void applyPage() {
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
        sheet.setAlternativeFormula(!view.is(ViewKeys.SUMMARIES_LEFT));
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
            CellRangeAddress rows = rangeOf(page.get(PageKeys.REPEATED_ROWS));
            sheet.setRepeatingRows(new CellRangeAddress(rows.getFirstRow(), rows.getLastRow(), -1, -1));
        }
        if (page.has(PageKeys.REPEATED_COLUMNS)) {
            CellRangeAddress columns = rangeOf(page.get(PageKeys.REPEATED_COLUMNS));
            sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, columns.getFirstColumn(), columns.getLastColumn()));
        }
    }

    /** POI loses track of the names that these two add, and then of all later ones. So they come last in the workbook. */
    void applyFilterAndPrintArea() {
        FilterSpec filter = state.onlyFilter(reporter);
        if (filter != null) {
            sheet.setAutoFilter(rangeOf(filter.area()));
            if (!filter.criteria().isEmpty()) {
                reporter.leftOut("Filter conditions");
            }
        }
        if (page.has(PageKeys.PRINT_AREA)) {
            CellRangeAddress area = rangeOf(page.get(PageKeys.PRINT_AREA));
            sheet.getWorkbook()
                    .setPrintArea(
                            state.number - 1,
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
            String code = colored.replaceAll("(&&)|&K\\p{XDigit}{6}", "$1");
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
