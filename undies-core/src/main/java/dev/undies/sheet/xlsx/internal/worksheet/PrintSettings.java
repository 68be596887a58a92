package dev.undies.sheet.xlsx.internal.worksheet;

import static java.util.Objects.requireNonNullElse;

import dev.undies.sheet.choice.PageSection;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.PageKeys;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A sheet's print options, margins, header, footer and page breaks. */
final class PrintSettings {
    private static final List<Key<?>> ON_CHART_SHEETS = List.of(
            PageKeys.LANDSCAPE,
            PageKeys.PAPER,
            PageKeys.LEFT,
            PageKeys.RIGHT,
            PageKeys.TOP,
            PageKeys.BOTTOM,
            PageKeys.HEADER_MARGIN,
            PageKeys.FOOTER_MARGIN,
            PageKeys.HEADER,
            PageKeys.FOOTER,
            PageKeys.HEADER_IMAGES,
            PageKeys.FOOTER_IMAGES,
            PageKeys.SCALE_HEADER,
            PageKeys.ALIGN_HEADER,
            PageKeys.FIRST_PAGE,
            PageKeys.BLACK_AND_WHITE);

    private final PartXml x;
    private final WholeSheet sheet;
    private final Settings page;

    PrintSettings(PartXml x, WholeSheet sheet) {
        this.x = x;
        this.sheet = sheet;
        Settings own = sheet.page();
        page = sheet.chart() == null
                ? own
                : own.equals(Settings.NONE) ? own.with(PageKeys.LANDSCAPE) : own.only(ON_CHART_SHEETS);
        if (sheet.chart() != null
                && (!own.equals(own.only(ON_CHART_SHEETS)) || !sheet.rowBreaks().isEmpty())) {
            x.leftOut(HeadXml.NOT_ON_CHART_SHEETS);
        }
    }

    void write() {
        if (page.hasAny(List.of(
                PageKeys.CENTER_HORIZONTALLY, PageKeys.CENTER_VERTICALLY, PageKeys.HEADINGS, PageKeys.GRID_LINES))) {
            x.element("printOptions")
                    .onIf("horizontalCentered", page.is(PageKeys.CENTER_HORIZONTALLY))
                    .onIf("verticalCentered", page.is(PageKeys.CENTER_VERTICALLY))
                    .onIf("headings", page.is(PageKeys.HEADINGS))
                    .onIf("gridLines", page.is(PageKeys.GRID_LINES));
        }
        x.element("pageMargins")
                .attr("left", page.get(PageKeys.LEFT))
                .attr("right", page.get(PageKeys.RIGHT))
                .attr("top", page.get(PageKeys.TOP))
                .attr("bottom", page.get(PageKeys.BOTTOM))
                .attr("header", page.get(PageKeys.HEADER_MARGIN))
                .attr("footer", page.get(PageKeys.FOOTER_MARGIN));
        if (!page.without(PageKeys.REPEATED_ROWS).equals(Settings.NONE)) {
            writeSetup();
        }
        if (page.hasAny(List.of(PageKeys.HEADER, PageKeys.FOOTER, PageKeys.SCALE_HEADER, PageKeys.ALIGN_HEADER))) {
            x.element("headerFooter")
                    .offIf("scaleWithDoc", !page.is(PageKeys.SCALE_HEADER))
                    .offIf("alignWithMargins", !page.is(PageKeys.ALIGN_HEADER))
                    .with(() -> {
                        writeSections("oddHeader", PageKeys.HEADER);
                        writeSections("oddFooter", PageKeys.FOOTER);
                    });
        }
        if (sheet.chart() == null) {
            writeBreaks("rowBreaks", sheet.rowBreaks(), Area.MAX_COLUMNS);
            writeBreaks("colBreaks", sheet.columnBreaks(), Area.MAX_ROWS);
        }
    }

    private void writeSetup() {
        x.element("pageSetup")
                .attr("paperSize", page.find(PageKeys.PAPER))
                .attr("scale", page.find(PageKeys.SCALE))
                .attr("firstPageNumber", page.find(PageKeys.FIRST_PAGE))
                .attr("fitToWidth", page.find(PageKeys.FIT_WIDTH))
                .attr("fitToHeight", page.find(PageKeys.FIT_HEIGHT))
                .attr("pageOrder", page.is(PageKeys.ACROSS_FIRST) ? "overThenDown" : null)
                .attr("orientation", page.is(PageKeys.LANDSCAPE) ? "landscape" : "portrait")
                .onIf("blackAndWhite", page.is(PageKeys.BLACK_AND_WHITE))
                .onIf("useFirstPageNumber", page.has(PageKeys.FIRST_PAGE));
    }

    private void writeSections(String element, Key<Map<PageSection, String>> key) {
        if (page.has(key)) {
            String codes = requireNonNullElse(PageKeys.join(page.get(key)), "");
            x.element(element, codes);
            if (!PageKeys.withoutTheme(codes, color -> "").equals(codes)) {
                x.needTheme();
            }
        }
    }

    private void writeBreaks(String element, Set<Integer> breaks, int length) {
        if (!breaks.isEmpty()) {
            x.element(element)
                    .attr("count", breaks.size())
                    .attr("manualBreakCount", breaks.size())
                    .with(() -> breaks.forEach(after -> x.element("brk")
                            .attr("id", after)
                            .attr("max", length - 1)
                            .attr("man", 1)));
        }
    }
}
