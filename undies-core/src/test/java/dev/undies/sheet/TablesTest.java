package dev.undies.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import dev.undies.Action;
import dev.undies.data.Columns;
import dev.undies.data.Total;
import dev.undies.markup.Tags;
import dev.undies.sheet.choice.TableStyle;
import dev.undies.sheet.xls.Xls;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.support.Books;
import dev.undies.support.Dom;
import dev.undies.support.Grids;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.junit.jupiter.api.Test;

class TablesTest {
    @Test
    void aColumnOfLinksExportsAsTheirContent() {
        Columns<Integer> linked = Columns.<Integer>empty()
                .add("Order", id -> Tags.a().href("/orders/", id).text(id))
                .add("Name", id -> Tags.span(Tags.img(), Tags.b("<Bo> & "), Tags.br(), new BigDecimal("1E+2")))
                .add("Blocks", id -> List.of(Tags.div(Tags.p("a"), Tags.p("b")), Tags.a("c")));
        for (var book : Books.poi(workbook -> workbook.table("Data", linked, List.of(7)))) {
            assertThat(Books.cell(book, "A2").getNumericCellValue()).isEqualTo(7);
            assertThat(Books.cell(book, "B2").getStringCellValue()).isEqualTo("<Bo> & \n100");
            assertThat(Books.cell(book, "C2").getStringCellValue()).isEqualTo("a\nb\nc");
        }
    }

    record Sale(String item, int quantity, double price, LocalDate day) {}

    static final List<Sale> SALES = List.of(
            new Sale("東京の抹茶セット", 2, 1.5, LocalDate.of(2026, 1, 2)),
            new Sale("Tea", 4, 2.25, LocalDate.of(2026, 3, 4)),
            new Sale(null, 9, 4, null));

    private static final Columns<Sale> PLAIN = Columns.of(Sale.class);
    private static final Columns<Sale> WITH_FORMULA = PLAIN.add(
            "Sum [#1]",
            sale -> sale.quantity * sale.price,
            column -> column.formula("[@Quantity]*[@Price]").format("0.00").total(Total.SUM));

    /** A column for each function, over 2, 4 and 9. */
    static Columns<Sale> allTotals() {
        Columns<Sale> columns = Columns.empty();
        for (Total total : Total.values()) {
            columns = columns.add(total.name(), Sale::quantity, column -> column.total(total));
        }
        return columns;
    }

    @Test
    void looksRightWithNoOptions() {
        Action<Workbook, RuntimeException> content = book -> book.table("Sales 2026", PLAIN, SALES);
        for (var book : Books.poi(content)) {
            var sheet = book.getSheetAt(0);
            assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 1);
            assertThat(sheet.getColumnWidth(0) / 256)
                    .as("eight wide characters")
                    .isBetween(17, 20);
            assertThat(sheet.getColumnWidth(3) / 256).as("a date").isBetween(11, 13);
            assertThat(Grids.ofPoi(sheet))
                    .containsEntry("A1", "Item")
                    .containsEntry("D3", LocalDateTime.parse("2026-03-04T00:00"))
                    .doesNotContainKey("A5");
        }
        XSSFTable table = Books.xlsx(content).getTable("Sales_2026");
        assertThat(table.getArea().formatAsString()).isEqualTo("A1:D4");
        assertThat(table.getCTTable().getAutoFilter().getRef()).isEqualTo("A1:D4");
        assertThat(table.getStyleName()).isEqualTo("TableStyleMedium2");
        assertThat(Books.xmlss(content).text("//AutoFilter/@Range")).isEqualTo("R1C1:R4C4");
        ValuesTest.FORMATS.forEach(
                format -> assertThat(Books.notices(format, content)).isEmpty());
    }

    @Test
    void allEightTotalsAreStoredAndAgreeWithPoisOwn() {
        Action<Workbook, RuntimeException> content = book -> book.table("Data", allTotals(), SALES);
        List<Object> expected = List.of("Total", 15.0, 5.0, 3.0, 3.0, 9.0, 2.0, 3.60555127546399, 13.0);
        for (Format format : List.of(Xlsx.FORMAT, Xmlss.FORMAT, Xls.FORMAT)) {
            Map<String, Object> cells = Grids.read(format, Books.kept(format, content));
            assertThat(IntStream.rangeClosed(1, 9).mapToObj(column -> cells.get(Sheet.address(5, column))))
                    .isEqualTo(expected);
        }
        var book = Books.xlsx(content);
        assertThat(book.getTable("Data").getCTTable().getAutoFilter().getRef()).isEqualTo("A1:I4");
        assertThat(Dom.parse(book.getTable("Data").getCTTable().xmlText()).texts("//@totalsRowFunction"))
                .containsExactly("sum", "average", "count", "countNums", "max", "min", "stdDev", "var");
        for (int column = 1; column < 9; column++) {
            assertThat(book.getCreationHelper()
                            .createFormulaEvaluator()
                            .evaluate(book.getSheetAt(0).getRow(4).getCell(column))
                            .getNumberValue())
                    .isCloseTo((Double) expected.get(column), within(1e-9));
        }
    }

    @Test
    void totalsSkipTextKeepDatesAndPassErrorsOn() {
        Columns<Object> columns = Columns.empty()
                .add("Count", value -> value, column -> column.total(Total.COUNT))
                .add("Sum", value -> value instanceof Double ? null : value, column -> column.total(Total.SUM))
                .add("Error", value -> value, column -> column.total(Total.SUM))
                .add(
                        "Latest",
                        value -> value instanceof Integer day ? LocalDate.of(2026, 1, day) : null,
                        column -> column.total(Total.MAX))
                .add("Nothing", value -> null, column -> column.total(Total.AVERAGE));
        assertThat(Books.csv(book -> book.table(
                        "Data", columns, Arrays.asList(3, "text", null, true, Long.MAX_VALUE, Double.NaN, 4))))
                .endsWith("\r\n6,7,#NUM!,2026-01-04,#DIV/0!\r\n");
    }

    @Test
    void decimalsAddUpExactlyAndAValueThatBecameTextIsReported() {
        Columns<Object> columns = Columns.empty().add("n", value -> value, column -> column.total(Total.SUM));
        List<BigDecimal> amounts = Stream.of("12345678.10", "0.20", "-0.3", "1E+1")
                .map(BigDecimal::new)
                .toList();
        assertThat(Books.csv(book -> book.table("Data", columns, amounts))).endsWith("\r\n12345688.00\r\n");
        assertThat(Books.notices(
                        Xlsx.FORMAT,
                        book -> book.table("Data", columns, List.of(Duration.ofHours(8), Duration.ofHours(-3)))))
                .singleElement()
                .asString()
                .startsWith("Sheet \"Data\", cell A3: PT-3H is beyond");
    }

    @Test
    void aTablesNameAloneMeansItsDataAndItsOwnNameItsCurrentSheet() {
        Columns<Integer> columns = Columns.<Integer>empty()
                .add("n", n -> n)
                .add("twice", n -> null, column -> column.formula("Data[@n]*2"));
        assertThat(Books.xmlss(book -> {
                            book.table("Data", columns, List.of(1));
                            book.sheet("After", sheet -> sheet.row().formula("SUM(Data)"));
                        })
                        .texts("//@Formula"))
                .containsExactly("=RC1*2", "=SUM('Data'!R2C1:R2C2)");
        var xls = Books.open(Books.bytes(
                Xls.FORMAT.maxCells(1_000_000),
                Books.QUIET,
                book -> book.table("Data", columns, Collections.nCopies(65_536, 1))));
        assertThat(Books.cell(xls, "'Data (2)'!B2").getCellFormula()).isEqualTo("$A2*2");
    }

    @Test
    void columnFormulas() {
        Action<Workbook, RuntimeException> content = book -> {
            book.table("Data", WITH_FORMULA.add("Twice", sale -> null, column -> column.formula("B2*2")), SALES);
            book.sheet(
                    "After",
                    sheet -> sheet.row().formula("SUM(Data[[Quantity]:[Price]])+Data[[#Totals],[Sum '['#1']]]"));
        };
        var xlsx = Books.xlsx(content);
        assertThat(Stream.of("E3", "E5", "F4")
                        .map(address -> Books.cell(xlsx, address).getCellFormula()))
                .containsExactly(
                        "Data[[#This Row],[Quantity]]*Data[[#This Row],[Price]]",
                        "SUBTOTAL(109,Data[Sum '['#1']])",
                        "B4*2");
        assertThat(Books.cell(xlsx, "E5").getNumericCellValue()).isEqualTo(48);
        assertThat(Books.cell(Books.xls(content), "E3").getCellFormula()).isEqualTo("$B3*$C3");
        assertThat(Books.xmlss(content).texts("//@Formula"))
                .startsWith("=RC2*RC3", "=RC[-4]*2")
                .endsWith("=SUM('Data'!R2C2:R4C3)+'Data'!R5C5");
    }

    @Test
    void options() {
        TableOptions options = TableOptions.DEFAULT
                .name("Mine")
                .style(TableStyle.dark(3))
                .bandedRows(false)
                .bandedColumns(true)
                .highlightFirstColumn(true)
                .highlightLastColumn(true)
                .filter(false)
                .totalsLabel("All")
                .atColumn(2)
                .columnStyle("Item", Style.DEFAULT.italic());
        var book = Books.xlsx(Books.sheet(sheet -> {
            sheet.row().cell("Title");
            sheet.table(WITH_FORMULA, SALES, options);
            sheet.row();
            sheet.table(PLAIN, SALES, TableOptions.DEFAULT.headerRow(false).style(TableStyle.NONE));
        }));
        Dom first = Dom.parse(book.getTable("Mine").getCTTable().xmlText());
        assertThat(first.attributes("//tableStyleInfo"))
                .isEqualTo(Map.of(
                        "name",
                        "TableStyleDark3",
                        "showFirstColumn",
                        "1",
                        "showLastColumn",
                        "1",
                        "showRowStripes",
                        "0",
                        "showColumnStripes",
                        "1"));
        assertThat(first.all("//autoFilter")).isEmpty();
        assertThat(book.getTable("Mine").getArea().formatAsString()).isEqualTo("B2:F6");
        assertThat(Books.cell(book, "B6").getStringCellValue()).isEqualTo("All");
        assertThat(book.getFontAt(Books.cell(book, "B3").getCellStyle().getFontIndex())
                        .getItalic())
                .isTrue();
        assertThat(book.getTable("Data").getArea().formatAsString()).isEqualTo("A8:D10");
        assertThat(book.getTable("Data").getHeaderRowCount()).isEqualTo(0);
    }

    @Test
    void noRowsAtAll() {
        Action<Workbook, RuntimeException> content = book -> book.table("Data", WITH_FORMULA, List.of());
        assertThat(Books.xlsx(content).getTable("Data").getArea().formatAsString())
                .isEqualTo("A1:E3");
        assertThat(Books.xmlss(content).text("//@Formula")).isEqualTo("=SUBTOTAL(109,R2C5)");
        assertThat(Books.csv(book -> book.table("Data", PLAIN, List.of()))).isEqualTo("Item,Quantity,Price,Day\r\n");
    }

    @Test
    void headersAreMendedAndReported() {
        Columns<Sale> columns = Columns.<Sale>empty()
                .add("a", Sale::item)
                .add("A", Sale::item)
                .add("", Sale::item)
                .add("two\nlines", Sale::item);
        Action<Workbook, RuntimeException> content = book -> book.table("Q1", columns, SALES);
        assertThat(Books.xlsx(content).getTable("Table_Q1").getColumns())
                .extracting(column -> column.getName())
                .startsWith("a", "A (2)", "Column3");
        ValuesTest.FORMATS.forEach(
                format -> assertThat(Books.notices(format, content)).hasSize(2));
    }

    @Test
    void aFullSheetContinuesWithItsOwnHeaderAndTotals() {
        Columns<Integer> columns = Columns.<Integer>empty().add("n", n -> 1, column -> column.total(Total.SUM));
        var xls = Books.open(Books.bytes(
                Xls.FORMAT, Books.QUIET, book -> book.table("Data", columns, Collections.nCopies(65_536, 0))));
        assertThat(Books.cell(xls, "A65536").getNumericCellValue()).isEqualTo(65_534.0);
        assertThat(Books.cell(xls, "'Data (2)'!A1").getStringCellValue()).isEqualTo("n");
        assertThat(Books.cell(xls, "'Data (2)'!A4").getNumericCellValue()).isEqualTo(2.0);

        Action<Workbook, RuntimeException> content =
                book -> book.table("Data", columns, Collections.nCopies(1_048_577, 0));
        Map<String, byte[]> parts = Books.parts(Books.bytes(Xlsx.FORMAT, Books.QUIET, content));
        assertThat(Dom.parse(parts.get("xl/workbook.xml")).texts("//sheet/@name"))
                .containsExactly("Data", "Data (2)");
        assertThat(Dom.parse(parts.get("xl/tables/table1.xml")).text("/table/@ref"))
                .isEqualTo("A1:A1048576");
        assertThat(Dom.parse(parts.get("xl/tables/table2.xml")).attributes("/table"))
                .containsEntry("ref", "A1:A5")
                .containsEntry("name", "Data_2");
        String xmlss = new String(Books.bytes(Xmlss.FORMAT, Books.QUIET, content), UTF_8);
        assertThat(xmlss.substring(xmlss.indexOf("<Worksheet ss:Name=\"Data (2)\"") - 2000))
                .contains("R1C1:R1048575C1", "=SUBTOTAL(109,R2C1:R4C1)");
        assertThat(Books.csv(content).lines().count()).isEqualTo(1_048_579);
    }

    @Test
    void aLaterXmlssTableCanUseCommonFormatsAndPreparedOnes() {
        Columns<Sale> unusual =
                PLAIN.adjust("Price", price -> price.format("0.000 \"€\"").total(Total.SUM));
        Action<Workbook, RuntimeException> tables = book -> {
            book.table("First", PLAIN, SALES);
            book.table("Common", WITH_FORMULA, SALES);
            book.table("Unusual", unusual, SALES);
        };
        assertThatIllegalStateException()
                .isThrownBy(() -> Books.xmlss(tables))
                .withMessageContainingAll("the column \"Price\"", "book.prepareTable(columns, options)");
        assertThat(Books.xmlss(book -> {
                            book.prepareTable(unusual, TableOptions.DEFAULT);
                            tables.accept(book);
                        })
                        .text("//Style[@ID=//Worksheet[3]//Row[5]/Cell[3]/@StyleID]/NumberFormat/@Format"))
                .isEqualTo("0.000 \"€\"");
    }
}
