package dev.undies.sheet.xmlss;

import static dev.undies.sheet.xmlss.OptionalElements.flag;
import static dev.undies.sheet.xmlss.OptionalElements.value;

import dev.undies.markup.Xml;
import dev.undies.sheet.choice.PageSection;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.PageKeys;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a sheet is printed. */
final class PrintSettings {
    private final Xml x;
    private final WholeSheet sheet;
    private final BookView book;
    private final Settings page;

    PrintSettings(Xml x, WholeSheet sheet, BookView book) {
        this.x = x;
        this.sheet = sheet;
        this.book = book;
        page = sheet.page();
    }

    void writePageSetup() {
        x.element("Layout")
                .attr("x:Orientation", page.is(PageKeys.LANDSCAPE) ? "Landscape" : "Portrait")
                .attr("x:CenterHorizontal", AttributeValues.ifSet(page.is(PageKeys.CENTER_HORIZONTALLY)))
                .attr("x:CenterVertical", AttributeValues.ifSet(page.is(PageKeys.CENTER_VERTICALLY)))
                .attr("x:StartPageNumber", page.find(PageKeys.FIRST_PAGE));
        x.element("Header").attr("x:Margin", page.get(PageKeys.HEADER_MARGIN)).attr("x:Data", codes(PageKeys.HEADER));
        x.element("Footer").attr("x:Margin", page.get(PageKeys.FOOTER_MARGIN)).attr("x:Data", codes(PageKeys.FOOTER));
        x.element("PageMargins")
                .attr("x:Bottom", page.get(PageKeys.BOTTOM))
                .attr("x:Left", page.get(PageKeys.LEFT))
                .attr("x:Right", page.get(PageKeys.RIGHT))
                .attr("x:Top", page.get(PageKeys.TOP));
    }

    void writePrint() {
        value(x, "FitWidth", page.find(PageKeys.FIT_WIDTH));
        value(x, "FitHeight", page.find(PageKeys.FIT_HEIGHT));
        flag(x, "LeftToRight", page.is(PageKeys.ACROSS_FIRST));
        flag(x, "BlackAndWhite", page.is(PageKeys.BLACK_AND_WHITE));
        // Without this, Excel ignores the paper and the scale.
        flag(x, "ValidPrinterInfo", page.has(PageKeys.PAPER) || page.has(PageKeys.SCALE));
        value(x, "PaperSizeIndex", page.find(PageKeys.PAPER));
        value(x, "Scale", page.find(PageKeys.SCALE));
        flag(x, "Gridlines", page.is(PageKeys.GRID_LINES));
        flag(x, "RowColHeadings", page.is(PageKeys.HEADINGS));
    }

    void writeBreaks() {
        if (!sheet.rowBreaks().isEmpty() || !sheet.columnBreaks().isEmpty()) {
            x.element("PageBreaks").attr("xmlns", Document.EXCEL).with(() -> {
                writeBreaks("ColBreak", "Column", sheet.columnBreaks());
                writeBreaks("RowBreak", "Row", sheet.rowBreaks());
            });
        }
    }

    private void writeBreaks(String element, String position, Set<Integer> breaks) {
        if (!breaks.isEmpty()) {
            x.element(
                    element + "s", () -> breaks.forEach(after -> x.element(element, () -> value(x, position, after))));
        }
    }

    private @Nullable String codes(Key<Map<PageSection, String>> sections) {
        String codes = PageKeys.join(page.get(sections));
        return codes == null ? null : book.reporter().forXml(PageKeys.withoutTheme(codes, book.styles()::rgb));
    }
}
