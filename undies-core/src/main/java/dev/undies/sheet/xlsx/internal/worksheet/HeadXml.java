package dev.undies.sheet.xlsx.internal.worksheet;

import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.ColumnOptions;
import dev.undies.sheet.internal.page.PageKeys;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What precedes a sheet's rows: its properties, its view and its columns. */
final class HeadXml {
    static final String NOT_ON_CHART_SHEETS = "The settings of chart sheets that concern cells";

    private static final List<String> PANES = List.of("bottomRight", "topRight", "bottomLeft", "topLeft");

    private final PartXml x;
    private final SheetHead sheet;
    private final Settings view;
    private final boolean selected;
    private final @Nullable String codeName;

    HeadXml(PartXml x, SheetHead sheet, BookView book, @Nullable String codeName) {
        this.codeName = codeName;
        this.x = x;
        this.sheet = sheet;
        view = sheet.view();
        selected = book.isSelected(sheet);
    }

    void write() {
        if (sheet.chart() != null) {
            writeForChart();
            return;
        }
        x.element("sheetPr")
                .attr("codeName", codeName)
                .onIf("filterMode", sheet.isFiltered())
                .with(this::writeProperties);
        x.element("sheetViews", this::writeView);
        int columnLevels = sheet.columns().stream()
                .mapToInt(column -> column.line().outlineLevel())
                .max()
                .orElse(0);
        x.element("sheetFormatPr")
                .attr(
                        "defaultColWidth",
                        view.has(ViewKeys.COLUMN_WIDTH) ? width(view.get(ViewKeys.COLUMN_WIDTH)) : null)
                .attr("defaultRowHeight", AttributeValues.compact(sheet.rowHeight()))
                .onIf("customHeight", view.has(ViewKeys.ROW_HEIGHT))
                .onIf("zeroHeight", view.is(ViewKeys.HIDE_UNUSED_ROWS))
                .attr(
                        "outlineLevelRow",
                        view.has(ViewKeys.ROW_OUTLINE_LEVELS) ? view.get(ViewKeys.ROW_OUTLINE_LEVELS) : null)
                .attr("outlineLevelCol", columnLevels > 0 ? columnLevels : null);
        if (!sheet.columns().isEmpty()) {
            x.element("cols", () -> sheet.columns().forEach(this::writeColumn));
        }
    }

    private void writeForChart() {
        x.element("sheetPr").attr("codeName", codeName).with(() -> x.color("tabColor", view.find(ViewKeys.TAB_COLOR)));
        x.element(
                "sheetViews",
                () -> x.element("sheetView")
                        .onIf("tabSelected", selected)
                        .attr("zoomScale", view.find(ViewKeys.ZOOM))
                        .onIf("zoomToFit", !view.has(ViewKeys.ZOOM))
                        .attr("workbookViewId", 0));
        if (!view.equals(
                view.only(List.of(ViewKeys.TAB_COLOR, ViewKeys.ZOOM, ViewKeys.SELECTED, ViewKeys.VISIBILITY)))) {
            x.leftOut(NOT_ON_CHART_SHEETS);
        }
    }

    private void writeProperties() {
        x.color("tabColor", view.find(ViewKeys.TAB_COLOR));
        if (Stream.of(
                        ViewKeys.SUMMARIES_ABOVE,
                        ViewKeys.SUMMARIES_LEFT,
                        ViewKeys.OUTLINE_STYLES,
                        ViewKeys.HIDE_OUTLINE_SYMBOLS)
                .anyMatch(view::is)) {
            x.element("outlinePr")
                    .onIf("applyStyles", view.is(ViewKeys.OUTLINE_STYLES))
                    .offIf("summaryBelow", view.is(ViewKeys.SUMMARIES_ABOVE))
                    .offIf("summaryRight", view.is(ViewKeys.SUMMARIES_LEFT))
                    .offIf("showOutlineSymbols", view.is(ViewKeys.HIDE_OUTLINE_SYMBOLS));
        }
        if (sheet.page().has(PageKeys.FIT_WIDTH)) {
            x.element("pageSetUpPr").attr("fitToPage", 1);
        }
    }

    private void writeView() {
        Area scrolled = ViewKeys.firstScrolled(view);
        Area corner = Area.cell(
                ViewKeys.paneHeight(view) > 0 ? 1 : scrolled.top(), ViewKeys.paneWidth(view) > 0 ? 1 : scrolled.left());
        x.element("sheetView")
                .offIf("showGridLines", view.is(ViewKeys.HIDE_GRID_LINES))
                .offIf("showRowColHeaders", view.is(ViewKeys.HIDE_HEADINGS))
                .offIf("showZeros", view.is(ViewKeys.HIDE_ZEROS))
                .onIf("rightToLeft", view.is(ViewKeys.RIGHT_TO_LEFT))
                .onIf("tabSelected", selected)
                .offIf("showOutlineSymbols", view.is(ViewKeys.HIDE_OUTLINE_SYMBOLS))
                .attr(
                        "view",
                        switch (view.get(ViewKeys.MODE)) {
                            case NORMAL -> null;
                            case PAGE_LAYOUT -> "pageLayout";
                            case PAGE_BREAKS -> "pageBreakPreview";
                        })
                .attr("topLeftCell", view.has(ViewKeys.TOP_LEFT) ? corner.a1() : null)
                .attr("zoomScale", view.find(ViewKeys.ZOOM))
                .attr("workbookViewId", 0)
                .with(() -> writePanes(scrolled));
    }

    private void writePanes(Area scrolled) {
        boolean frozen = ViewKeys.isFrozen(view);
        boolean divided = frozen || ViewKeys.isSplit(view);
        String active = PANES.get(ViewKeys.activePane(view));
        if (divided) {
            int across = ViewKeys.paneWidth(view);
            int down = ViewKeys.paneHeight(view);
            x.element("pane")
                    .attr("xSplit", across > 0 ? across : null)
                    .attr("ySplit", down > 0 ? down : null)
                    .attr("topLeftCell", scrolled.a1())
                    .attr("activePane", active)
                    .attr("state", frozen ? "frozen" : null);
        }
        Area selection = view.find(ViewKeys.SELECTION);
        if (divided || selection != null) {
            x.element("selection")
                    .attr("pane", divided ? active : null)
                    .attr(
                            "activeCell",
                            selection == null ? null : ViewKeys.activeCell(view).a1())
                    .attr("sqref", selection == null ? null : selection.a1());
        }
    }

    private void writeColumn(ColumnOptions column) {
        x.element("col")
                .attr("min", column.first())
                .attr("max", column.last())
                .attr("width", width(column.line().hasSize() ? column.line().size() : ViewKeys.columnWidth(view)))
                .attr(
                        "style",
                        column.line().style() == null ? null : column.line().style().number)
                .onIf("hidden", column.line().hidden())
                .onIf("bestFit", column.line().autoFit())
                .onIf("customWidth", column.line().hasSize())
                .attr(
                        "outlineLevel",
                        column.line().outlineLevel() > 0 ? column.line().outlineLevel() : null)
                .onIf("collapsed", column.line().collapsed());
    }

    private static double width(double characters) {
        return ViewKeys.storedWidth(characters) / 256.0;
    }
}
