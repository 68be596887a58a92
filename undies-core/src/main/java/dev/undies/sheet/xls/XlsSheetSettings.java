package dev.undies.sheet.xls;

import dev.undies.sheet.choice.Permission;
import dev.undies.sheet.choice.ViewMode;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.ColumnOptions;
import dev.undies.sheet.internal.page.LineOptions;
import dev.undies.sheet.internal.page.ProtectionSpec;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.internal.rule.FilterSpec;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.poi.hssf.record.DefaultRowHeightRecord;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.PaneType;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;

/** A sheet's columns, view, filter and protection, each applied when POI can take it. */
final class XlsSheetSettings {
    private static final List<PaneType> PANES =
            List.of(PaneType.LOWER_RIGHT, PaneType.UPPER_RIGHT, PaneType.LOWER_LEFT, PaneType.UPPER_LEFT);

    private static final String COLLAPSED = "The marks of collapsed groups";

    private final HSSFSheet sheet;
    private final SheetHead state;
    private final XlsStyles styles;
    private final Reporter reporter;
    private final Settings view;
    private final XlsPageSetup page;

    XlsSheetSettings(HSSFSheet sheet, SheetHead state, XlsStyles styles, Reporter reporter) {
        this.sheet = sheet;
        this.state = state;
        this.styles = styles;
        this.reporter = reporter;
        view = state.view();
        page = new XlsPageSetup(sheet, state, reporter);
    }

    static void apply(LineOptions options, HSSFRow row, XlsStyles styles, Reporter reporter) {
        if (options.collapsed()) {
            reporter.leftOut(COLLAPSED);
        }
        if (options.hasSize() && !options.autoFit()) {
            row.setHeightInPoints((float) options.size());
        }
        if (options.style() != null) {
            row.setRowStyle(styles.of(options.style()));
        }
        row.setZeroHeight(options.hidden());
        for (int level = 0; level < options.outlineLevel(); level++) {
            row.getSheet().groupRow(row.getRowNum(), row.getRowNum());
        }
    }

    void applyBeforeRows() {
        if (view.has(ViewKeys.COLUMN_WIDTH)) {
            sheet.setDefaultColumnWidth((int) Math.round(view.get(ViewKeys.COLUMN_WIDTH)));
        }
        sheet.setDefaultRowHeightInPoints((float) state.rowHeight());
        state.columns().forEach(this::applyColumns);
        applyView();
        page.applyBeforeRows();
    }

    void applyAfterRows(WholeSheet whole) {
        page.applyBreaks(whole);
        ProtectionSpec protection = state.protection();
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
        if (columns.line().collapsed()) {
            reporter.leftOut(COLLAPSED);
        }
        if (columns.line().autoFit()) {
            reporter.leftOut("The marks that let columns widen");
        }
        for (int index = columns.first() - 1; index < columns.last(); index++) {
            if (columns.line().hasSize()) {
                sheet.setColumnWidth(
                        index,
                        Math.min(255 * 256, ViewKeys.storedWidth(columns.line().size())));
            }
            if (columns.line().style() != null) {
                sheet.setDefaultColumnStyle(index, styles.of(columns.line().style()));
            }
            if (columns.line().hidden()) {
                sheet.setColumnHidden(index, true);
            }
        }
        for (int level = 0; level < columns.line().outlineLevel(); level++) {
            sheet.groupColumn(columns.first() - 1, columns.last() - 1);
        }
    }

    private void applyView() {
        CellRangeAddress scrolled = XlsGrid.rangeOf(ViewKeys.firstScrolled(view));
        if (ViewKeys.isFrozen(view)) {
            sheet.createFreezePane(
                    view.get(ViewKeys.FROZEN_COLUMNS),
                    view.get(ViewKeys.FROZEN_ROWS),
                    scrolled.getFirstColumn(),
                    scrolled.getFirstRow());
        } else if (ViewKeys.isSplit(view)) {
            sheet.createSplitPane(
                    ViewKeys.paneWidth(view),
                    ViewKeys.paneHeight(view),
                    scrolled.getFirstColumn(),
                    scrolled.getFirstRow(),
                    PANES.get(ViewKeys.activePane(view)));
        } else {
            sheet.showInPane(scrolled.getFirstRow(), scrolled.getFirstColumn());
        }
        if (view.has(ViewKeys.SELECTION)) {
            CellRangeAddress selection = XlsGrid.rangeOf(view.get(ViewKeys.SELECTION));
            CellRangeAddress active = XlsGrid.rangeOf(ViewKeys.activeCell(view));
            sheet.setActiveCell(new CellAddress(active.getFirstRow(), active.getFirstColumn()));
            if (selection.getNumberOfCells() != 1) {
                new XlsRecords(sheet).select(selection, active);
            }
        }
        if (view.has(ViewKeys.ZOOM)) {
            sheet.setZoom(view.get(ViewKeys.ZOOM));
        }
        if (view.has(ViewKeys.TAB_COLOR)) {
            new XlsRecords(sheet).setTabColor(styles.color(view.get(ViewKeys.TAB_COLOR)));
        }
        if (view.get(ViewKeys.MODE) == ViewMode.PAGE_LAYOUT || view.is(ViewKeys.OUTLINE_STYLES)) {
            reporter.leftOut("Page layout views and the automatic styles of outlines");
        }
        sheet.getSheet().getWindowTwo().setSavedInPageBreakPreview(view.get(ViewKeys.MODE) == ViewMode.PAGE_BREAKS);
        sheet.getSheet().getWindowTwo().setDisplayGuts(!view.is(ViewKeys.HIDE_OUTLINE_SYMBOLS));
        if (view.is(ViewKeys.HIDE_UNUSED_ROWS)) {
            ((DefaultRowHeightRecord) sheet.getSheet().findFirstRecordBySid(DefaultRowHeightRecord.sid))
                    .setOptionFlags((short) 2);
        }
        sheet.setRightToLeft(view.is(ViewKeys.RIGHT_TO_LEFT));
        sheet.setDisplayGridlines(!view.is(ViewKeys.HIDE_GRID_LINES));
        sheet.setDisplayRowColHeadings(!view.is(ViewKeys.HIDE_HEADINGS));
        sheet.setDisplayZeros(!view.is(ViewKeys.HIDE_ZEROS));
        sheet.setRowSumsBelow(!view.is(ViewKeys.SUMMARIES_ABOVE));
        sheet.setRowSumsRight(!view.is(ViewKeys.SUMMARIES_LEFT));
    }

    /** POI loses track of the names that these two add, and then of all later ones. So they come last in the workbook. */
    void applyFilterAndPrintArea(WholeSheet whole) {
        FilterSpec filter = whole.onlyFilter(reporter);
        if (filter != null) {
            sheet.setAutoFilter(XlsGrid.rangeOf(filter.area()));
            new XlsRecords(sheet).addConditions(filter, reporter);
        }
        page.applyPrintArea();
    }
}
