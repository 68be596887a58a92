package dev.undies.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.undies.Action;
import dev.undies.data.Column;
import dev.undies.data.Columns;
import dev.undies.data.Total;
import dev.undies.markup.Html;
import dev.undies.support.Books;
import dev.undies.support.Dom;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableLayoutTest {
    private static final Columns<Integer> HALVES = Columns.<Integer>empty()
            .add("Plan", n -> n, column -> column.total(Total.SUM))
            .add("Actual", n -> 2 * n);
    private static final Columns<Integer> GROUPED = Columns.<Integer>empty()
            .add("Id", n -> n)
            .group("2026", Columns.<Integer>empty().group("Q1", HALVES).group("Q2", HALVES))
            .group("Notes", Columns.<Integer>empty().add("Text", n -> "t" + n));
    private static final Action<Workbook, RuntimeException> REPORT = book -> book.table("Data", GROUPED, List.of(1, 2));

    record Annotated(
            String name,
            @Column(group = "Address") String street,
            @Column(group = "Address") String city) {}

    @Test
    void groupsSpanTheirColumnsAndTheTableSitsOnTheLastRow() {
        for (var book : Books.poi(REPORT)) {
            var sheet = book.getSheetAt(0);
            assertThat(sheet.getMergedRegions())
                    .map(region -> region.formatAsString())
                    .contains("B1:E1", "B2:C2", "D2:E2");
            assertThat(Stream.of("B1", "D2", "A3", "D5")
                            .map(address -> Books.cell(book, address).toString()))
                    .containsExactly("2026", "Q2", "Id", "2.0");
            assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 3);
        }
        var table = Books.xlsx(REPORT).getSheetAt(0).getTables().get(0);
        assertThat(table.getCTTable().getAutoFilter().getRef()).isEqualTo("A3:F5");
        assertThat(table.getColumns()).map(column -> column.getName()).doesNotHaveDuplicates();
        assertThat(Books.cell(Books.xlsx(REPORT), "D3").getCellStyle().getDataFormatString())
                .isEqualTo(";;;\"Plan\"");
        assertThat(Books.cell(Books.xls(REPORT), "D3")).hasToString("Plan");
        Books.xmlss(REPORT).has("""
Row[1]/Cell/@MergeAcross -> 3
AutoFilter/@Range -> R3C1:R5C6
""");
    }

    @Test
    void csvJoinsTheNames() {
        assertThat(Books.csv(REPORT).lines().findFirst())
                .hasValue("Id,2026 Q1 Plan,2026 Q1 Actual,2026 Q2 Plan,2026 Q2 Actual,Notes Text");
        assertThat(Books.csv(book -> book.table("Data", Columns.of(Annotated.class), List.<Annotated>of())))
                .isEqualTo("Name,Address Street,Address City\r\n");
    }

    @Test
    void theHtmlTableHasSpans() {
        StringBuilder shape = new StringBuilder();
        for (var row :
                Jsoup.parse(Html.render(h -> h.table(GROUPED, List.of(1)))).select("thead tr")) {
            row.children()
                    .forEach(cell -> shape.append(
                            "%s(%s,%s) ".formatted(cell.text(), cell.attr("colspan"), cell.attr("rowspan"))));
            shape.append("| ");
        }
        assertThat(shape)
                .hasToString(
                        "Id(,3) 2026(4,) Notes(,) | Q1(2,) Q2(2,) Text(,2) | Plan(,) Actual(,) Plan(,) Actual(,) | ");
    }

    @Test
    void headersAndTotalsOfSingleColumns() {
        var book = Books.xlsx(content -> content.table(
                "Data",
                HALVES.add("Share", n -> 0.5).add("Note", n -> "n"),
                List.of(1, 2),
                TableOptions.DEFAULT
                        .headerStyle("Actual", Style.DEFAULT.italic())
                        .headerHeight(40)
                        .totalsLabel("Note", "All")
                        .totalsFormula("Share", "MAX([Share])*2")
                        .altText("Plan", "Plan and actual")));
        assertThat(Stream.of("A1", "B1")
                        .map(address -> book.getFontAt(
                                        Books.cell(book, address).getCellStyle().getFontIndex())
                                .getItalic()))
                .containsExactly(false, true);
        assertThat(book.getSheetAt(0).getRow(0).getHeightInPoints()).isEqualTo(40);
        assertThat(Books.cell(book, "D4").getStringCellValue()).isEqualTo("All");
        assertThat(book.getCreationHelper()
                        .createFormulaEvaluator()
                        .evaluate(Books.cell(book, "C4"))
                        .getNumberValue())
                .isOne();
        Dom.parse(book.getSheetAt(0).getTables().get(0).getCTTable().xmlText()).has("""
@totalsRowFunction -> sum,custom
@altTextSummary -> Plan and actual
""");
    }

    @ParameterizedTest
    @CsvSource({"0,0", "1,3", "3,1", "2,150", "150,2"})
    void tablesStandSideBySide(int left, int right) {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> {
            sheet.sideBySide(() -> {
                sheet.table(HALVES, IntStream.rangeClosed(1, left).boxed().toList());
                sheet.table(GROUPED, IntStream.rangeClosed(1, right).boxed().toList());
            });
            sheet.row().cell("Below");
        });
        XSSFWorkbook book = Books.xlsx(content);
        int lastLeft = Math.max(left, 1) + 2;
        int lastRight = Math.max(right, 1) + 4;
        assertThat(book.getSheetAt(0).getTables())
                .map(table -> table.getCTTable().getRef())
                .containsExactlyInAnyOrder("A1:B" + lastLeft, "D3:I" + lastRight);
        assertThat(Books.cell(book, "A" + lastLeft).getNumericCellValue()).isEqualTo(left * (left + 1) / 2.0);
        assertThat(Books.cell(book, "E" + lastRight).getNumericCellValue()).isEqualTo(right * (right + 1) / 2.0);
        assertThat(Books.cell(book, "A" + (Math.max(lastLeft, lastRight) + 1)).getStringCellValue())
                .isEqualTo("Below");
        assertThat(Books.csv(content)).startsWith("Plan,Actual,,Id,");
        assertThat(Books.xmlss(content).texts("//Data")).endsWith("Below");
    }

    @Test
    void onlyTheLastOfTablesSideBySideMayBeLong() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Books.csv(Books.sheet(sheet -> sheet.sideBySide(() -> {
                    sheet.table(HALVES, Collections.nCopies(125_001, 1));
                    sheet.table(HALVES, List.of(1));
                }))))
                .withMessageContaining("Put the longest last");
    }
}
