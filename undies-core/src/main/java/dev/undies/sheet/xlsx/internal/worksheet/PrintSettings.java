package dev.undies.sheet.xlsx.internal.worksheet;

import dev.undies.sheet.choice.PageSection;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.PageKeys;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A sheet's print options, margins, header, footer and page breaks. */
final class PrintSettings {
    private final PartXml x;
    private final WholeSheet sheet;
    private final Settings page;

    PrintSettings(PartXml x, WholeSheet sheet) {
        this.x = x;
        this.sheet = sheet;
        page = sheet.chart() == null ? sheet.page() : sheet.page().with(PageKeys.LANDSCAPE);
    }

    void write() {
        if (page.hasAny(List.of(
                PageKeys.CENTER_HORIZONTALLY, PageKeys.CENTER_VERTICALLY, PageKeys.HEADINGS, PageKeys.GRID_LINES))) {
            x.element("printOptions")
                    .attr("horizontalCentered", flag(PageKeys.CENTER_HORIZONTALLY))
                    .attr("verticalCentered", flag(PageKeys.CENTER_VERTICALLY))
                    .attr("headings", flag(PageKeys.HEADINGS))
                    .attr("gridLines", flag(PageKeys.GRID_LINES));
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
        if (page.has(PageKeys.HEADER) || page.has(PageKeys.FOOTER)) {
            x.element("headerFooter", () -> {
                writeSections("oddHeader", PageKeys.HEADER);
                writeSections("oddFooter", PageKeys.FOOTER);
            });
        }
        writeBreaks("rowBreaks", sheet.rowBreaks(), Area.MAX_COLUMNS);
        writeBreaks("colBreaks", sheet.columnBreaks(), Area.MAX_ROWS);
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
                .attr("blackAndWhite", flag(PageKeys.BLACK_AND_WHITE))
                .onIf("useFirstPageNumber", page.has(PageKeys.FIRST_PAGE));
    }

    private void writeSections(String element, Key<Map<PageSection, String>> key) {
        if (page.has(key)) {
            x.element(element, PageKeys.join(page.get(key)));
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

    private @Nullable Integer flag(Key<Boolean> key) {
        return AttributeValues.ifSet(page.is(key));
    }
}
