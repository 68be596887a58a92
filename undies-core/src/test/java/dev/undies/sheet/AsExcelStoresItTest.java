package dev.undies.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.Action;
import dev.undies.data.Columns;
import dev.undies.sheet.choice.Align;
import dev.undies.sheet.choice.PageSection;
import dev.undies.sheet.choice.Script;
import dev.undies.sheet.choice.Underline;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.support.Books;
import dev.undies.support.Dom;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.ConditionalFormattingEvaluator;
import org.apache.poi.ss.formula.WorkbookEvaluatorProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Details that were compared with files that Excel saved. */
class AsExcelStoresItTest {
    @ParameterizedTest
    @CsvSource({"67.5,30,B2", "0,45,A3", "115.5,0,C1", "307.5,60,G4", "10,10,A1"})
    void aSplitsDistancesIncludeTheHeadings(double left, double top, String firstScrolled) {
        assertThat(sheet(sheet -> sheet.view(SheetView.DEFAULT.split(left, top)))
                        .text("//pane/@topLeftCell"))
                .isEqualTo(firstScrolled);
    }

    @Test
    void theSheetsRowHeightReachesTheWrittenRows() {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> {
            sheet.view(SheetView.DEFAULT.rowHeight(30));
            sheet.row().cell("plain");
            sheet.row().hidden().cell("hidden");
            sheet.row().autoFit().cell("fitted");
        });

        assertThat(Books.xmlss(content).texts("//Row[@AutoFitHeight='0']/Cell/Data"))
                .containsExactly("plain", "hidden");
        assertThat(Books.poi(content))
                .allSatisfy(book -> assertThat(book.getSheetAt(0).getRow(0).getHeightInPoints())
                        .isEqualTo(30));
    }

    @Test
    void theDefaultRowHeightFollowsTheDefaultFont() {
        Action<Workbook, RuntimeException> content = book -> book.defaultStyle(Style.DEFAULT.fontSize(20));

        assertThat(Books.poi(content))
                .allSatisfy(book -> assertThat(book.getSheetAt(0).getDefaultRowHeightInPoints())
                        .isEqualTo(26.25f));
        assertThat(Books.xmlss(content).text("//Table/@DefaultRowHeight")).isEqualTo("26.25");
    }

    @Test
    void filtersOnBlanks() {
        Action<Sheet, RuntimeException> content = sheet -> sheet.filter(Filter.on("A1:C9")
                .where("A", Condition.equalTo(""))
                .where("B", Condition.notEqualTo(""))
                .values("C", ""));

        Dom xlsx = sheet(content);

        assertThat(xlsx.text("//sheetPr/@filterMode")).isEqualTo("1");
        assertThat(xlsx.texts("//filterColumn[filters/@blank='1']/@colId")).containsExactly("0", "2");
        assertThat(xlsx.attributes("//customFilter")).isEqualTo(Map.of("operator", "notEqual", "val", " "));
        // No sample is kept, since the published schema lacks these two types of Excel's.
        assertThat(Dom.parse(Books.bytes(Xmlss.FORMAT, Books.QUIET, Books.sheet(content)))
                        .texts("//AutoFilterColumn/@Type"))
                .containsExactly("Blanks", "NonBlanks", "Blanks");
    }

    @Test
    void textInARuleIsNeverAWildcard() {
        Style bold = Style.DEFAULT.bold();
        for (var book : Books.poi(Books.sheet(sheet -> {
            sheet.row().cells("why?", "a*");
            sheet.row().cells("because", "ab");
            sheet.conditionalFormat("A1:A2", ConditionalFormat.contains("?", bold));
            sheet.conditionalFormat("B1:B2", ConditionalFormat.duplicates(bold));
        }))) {
            var rules = new ConditionalFormattingEvaluator(
                    book, (WorkbookEvaluatorProvider) book.getCreationHelper().createFormulaEvaluator());

            assertThat(Stream.of("A1", "A2", "B1", "B2")
                            .filter(address -> !rules.getConditionalFormattingForCell(Books.cell(book, address))
                                    .isEmpty()))
                    .containsExactly("A1");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://example.com/a[1]?f[x]=2 | https://example.com/a%5B1%5D?f%5Bx%5D=2
            http://[::1]:8080/[a]           | http://[::1]:8080/%5Ba%5D
            https://bücher.example/ü        | https://xn--bcher-kva.example/%C3%BC
            https://exa mple.com/           |
            https://exa%20mple.com/         |
            https:///path                   |
            """)
    void linksAreEncodedOrDropped(String given, String stored) {
        Action<Workbook, RuntimeException> content =
                Books.sheet(sheet -> sheet.row().cell(Cell.of("link").link(given)));

        assertThat(Books.xlsx(content).getSheetAt(0).getHyperlinkList())
                .map(link -> link.getAddress())
                .isEqualTo(Stream.ofNullable(stored).toList());
        assertThat(Books.notices(Xlsx.FORMAT, content)).hasSize(stored == null ? 1 : 0);
    }

    @Test
    void headersHaveCodesForDoubleUnderlinesAndScripts() {
        Style raised = Style.DEFAULT.underline(Underline.DOUBLE).script(Script.SUPERSCRIPT);

        assertThat(sheet(sheet -> sheet.pageSetup(
                                PageSetup.DEFAULT.header(PageSection.LEFT, raised, "a", Style.DEFAULT, "b")))
                        .text("//oddHeader"))
                .isEqualTo("&L&E&X&\"-,Regular\"a&E&X&\"-,Regular\"b");
    }

    @Test
    void rowsThatUsersAddToATableGetTheWholeStyleOfTheirColumn() {
        byte[] file = Books.kept(
                Xlsx.FORMAT,
                book -> book.table(
                        "Data",
                        Columns.<Integer>empty().add("N", n -> n),
                        List.of(1),
                        TableOptions.DEFAULT.columnStyle(
                                "N", Style.DEFAULT.fill("#FFF2CC").align(Align.CENTER))));

        assertThat(Dom.parse(Books.parts(file).get("xl/tables/table1.xml")).text("//tableColumn/@dataDxfId"))
                .isEqualTo("0");
        assertThat(Dom.parse(Books.parts(file).get("xl/styles.xml"))
                        .texts("//dxf//bgColor/@rgb|//dxf/alignment/@horizontal"))
                .containsExactly("FFFFF2CC", "center");
    }

    private static Dom sheet(Action<Sheet, RuntimeException> content) {
        return Dom.parse(
                Books.parts(Books.kept(Xlsx.FORMAT, Books.sheet(content))).get("xl/worksheets/sheet1.xml"));
    }
}
