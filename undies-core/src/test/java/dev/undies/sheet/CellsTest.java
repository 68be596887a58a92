package dev.undies.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.undies.Action;
import dev.undies.data.Columns;
import dev.undies.data.Total;
import dev.undies.sheet.choice.BorderLine;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.choice.Script;
import dev.undies.sheet.xls.Xls;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.support.Books;
import dev.undies.support.Dom;
import dev.undies.support.Grids;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.junit.jupiter.api.Test;

class CellsTest {
    @Test
    void theDesignsExample() {
        Columns<Integer> columns = Columns.<Integer>empty()
                .add("Order", n -> n)
                .add("Price", n -> n * 1.5, column -> column.format("#,##0.00").total(Total.SUM));
        Action<Workbook, RuntimeException> content = book -> {
            StyleId bold = book.style(Style.DEFAULT.bold());
            StyleId money = book.style(Style.DEFAULT.format("#,##0.00"));
            book.sheet("Summary", sheet -> {
                sheet.column().width(30);
                sheet.freezeRows(1);
                sheet.row().style(bold).cells("Customer", "Total");
                sheet.row().cell("Ana").cell(new BigDecimal("12.50"), money);
                sheet.row().cell("Sum").formula("SUM(B2:B2)", money);
            });
            book.table("Orders", columns, List.of(1, 2));
        };
        for (var book : Books.poi(content)) {
            assertThat(book.getCreationHelper()
                            .createFormulaEvaluator()
                            .evaluate(Books.cell(book, "B3"))
                            .getNumberValue())
                    .isEqualTo(12.5);
            assertThat(Books.cell(book, "Orders!B4").getNumericCellValue()).isEqualTo(4.5);
        }
        assertThat(Books.xmlss(content).texts("//@Formula"))
                .containsExactly("=SUM(R[-1]C:R[-1]C)", "=SUBTOTAL(109,R2C2:R3C2)");
    }

    @Test
    void laterCellsStepOverAMergeAndItsBordersGoAllRound() {
        Action<Workbook, RuntimeException> content = book -> {
            StyleId framed = book.style(Style.DEFAULT.border(BorderLine.THIN));
            book.sheet("Data", sheet -> {
                sheet.row()
                        .cell("a")
                        .cell(Cell.of("m").merge(3, 2), framed)
                        .cell("b")
                        .cell(Cell.of("one").merge(1, 1));
                sheet.row().cells("c", "d");
            });
        };
        for (Format format : ValuesTest.FORMATS) {
            assertThat(Grids.read(format, Books.kept(format, content)))
                    .isEqualTo(Map.of("A1", "a", "B1", "m", "D1", "b", "E1", "one", "A2", "c", "D2", "d"));
        }
        for (var book : Books.poi(content)) {
            assertThat(book.getSheetAt(0).getMergedRegions())
                    .extracting(merge -> merge.formatAsString())
                    .containsExactly("B1:C3");
            assertThat(Books.cell(book, "C3").getCellStyle().getBorderRight()).isEqualTo(BorderStyle.THIN);
        }
        assertThat(Books.xmlss(content).attributes("//Cell[@MergeDown]"))
                .containsEntry("MergeAcross", "1")
                .containsEntry("MergeDown", "2");
    }

    @Test
    void formulasWithStoredResults() {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> {
            sheet.row()
                    .cells(
                            2,
                            Cell.formula("=A1*2").result(4),
                            Cell.formulaR1C1("RC1&\"<\"").result("2<"),
                            Cell.formula("A1>1").result(true),
                            Cell.formula("NA()").result(CellError.NOT_AVAILABLE),
                            Cell.formula("DATE(2026,2,3)").result(LocalDate.of(2026, 2, 3)));
            sheet.row().cells(Cell.formula("A1:B1*2").array(1, 2).result(4), 8);
        });
        for (Format format : List.of(Xlsx.FORMAT, Xmlss.FORMAT, Xls.FORMAT)) {
            assertThat(Grids.read(format, Books.kept(format, content)).values())
                    .as("%s", format)
                    .containsExactly(
                            2.0,
                            4.0,
                            "2<",
                            true,
                            new Grids.Failure("#N/A"),
                            LocalDate.of(2026, 2, 3).atStartOfDay(),
                            4.0,
                            8.0);
        }
        for (var book : Books.poi(content)) {
            assertThat(Books.cell(book, "C1").getCellFormula()).isEqualTo("$A1&\"<\"");
            assertThat(Books.cell(book, "B2").getArrayFormulaRange().formatAsString())
                    .isEqualTo("A2:B2");
        }
        assertThat(Books.xmlss(content).attributes("//Cell[@ArrayRange]"))
                .isEqualTo(Map.of("ArrayRange", "R2C1:R2C2", "Formula", "=R[-1]C:R[-1]C[1]*2"));
    }

    @Test
    void aFormulaThatMaySpillIsMarkedSo() {
        Action<Workbook, RuntimeException> content =
                Books.sheet(sheet -> sheet.row().formula("SORT(C1:C9)").formula("SUM(C1:C9)"));
        Map<String, byte[]> parts = Books.parts(Books.kept(Xlsx.FORMAT, content));
        assertThat(Dom.parse(parts.get("xl/worksheets/sheet1.xml")).texts("//c[@cm='1']/f[@t='array'][@ref='A1']"))
                .containsExactly("_xlfn._xlws.SORT(C1:C9)");
        assertThat(Dom.parse(parts.get("xl/metadata.xml")).text("//@fDynamic")).isEqualTo("1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Books.xls(content))
                .withMessageContaining("cell A1: Excel 97 has no function SORT");
    }

    @Test
    void links() {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> sheet.row()
                .cell(Cell.of("web").link("https://example.com/a b?é=1&c").tip("Tip"))
                .cell(Cell.of("here").link("Data", "C3")));
        for (var book : Books.poi(content)) {
            assertThat(Books.cell(book, "A1").getHyperlink().getAddress())
                    .isEqualTo("https://example.com/a%20b?%C3%A9=1&c");
            assertThat(Books.cell(book, "B1").getHyperlink().getAddress()).isEqualTo("'Data'!C3");
            assertThat(book.getFontAt(Books.cell(book, "A1").getCellStyle().getFontIndex())
                            .getUnderline())
                    .isEqualTo((byte) 1);
        }
        assertThat(Books.xlsx(content).getSheetAt(0).getHyperlink(0, 0).getTooltip())
                .isEqualTo("Tip");
        Dom xmlss = Books.xmlss(content);
        assertThat(xmlss.texts("//@HRef")).containsExactly("https://example.com/a%20b?%C3%A9=1&c", "#'Data'!C3");
        assertThat(xmlss.text("//@HRefScreenTip")).isEqualTo("Tip");
    }

    @Test
    void aLinkThatCannotBeKeptLeavesItsText() {
        List<String> urls = List.of(
                "javascript:f()",
                "file:///etc/passwd",
                "\\\\host\\share",
                "https://example.com/" + "a".repeat(2060),
                "http://[");
        Action<Workbook, RuntimeException> content = Books.sheet(
                sheet -> urls.forEach(url -> sheet.row().cell(Cell.of("text").link(url))));
        var sheet = Books.xlsx(content).getSheetAt(0);
        assertThat(sheet.getHyperlinkList()).isEmpty();
        assertThat(Grids.ofPoi(sheet).values()).hasSize(5).containsOnly("text");
        assertThat(Books.notices(Xmlss.FORMAT, content))
                .hasSize(3)
                .allMatch(notice -> notice.contains("was dropped, because"));
    }

    @Test
    void linksPastTheSheetsLimitAreReported() {
        assertThat(Books.notices(
                        Xlsx.FORMAT,
                        Books.sheet(sheet -> IntStream.range(0, 65_532)
                                .forEach(i -> sheet.row().cell(Cell.of(i).link("https://example.com"))))))
                .singleElement()
                .asString()
                .startsWith("Sheet \"Data\", cell A65531: the link");
    }

    @Test
    void aCommentKeepsItsWidthBesideAnyColumns() {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> {
            sheet.column("B").hidden();
            sheet.column("C:E").width(3);
            sheet.column("F").width(60);
            sheet.row().cell(Cell.of(1).comment(Comment.of("Note")));
        });
        assertThat(Books.poi(content))
                .map(book -> (int) Books.cell(book, "A1")
                        .getCellComment()
                        .getClientAnchor()
                        .getCol2())
                .containsOnly(5);
    }

    @Test
    void comments() {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> sheet.row()
                .cell(Cell.of(1)
                        .comment(
                                Comment.of("a < b\nc").author("Audit").visible().size(300, 100)))
                .cell(Cell.of(null).comment(Comment.of("empty cell"))));
        for (var book : Books.poi(content)) {
            var comment = Books.cell(book, "A1").getCellComment();
            assertThat(comment.getString().getString()).isEqualTo("a < b\nc");
            assertThat(comment.getAuthor()).isEqualTo("Audit");
            assertThat(comment.isVisible()).isTrue();
            assertThat(Books.cell(book, "B1").getCellComment().isVisible()).isFalse();
        }
        Dom xmlss = Books.xmlss(content);
        assertThat(xmlss.texts("//Comment")).containsExactly("a < b\nc", "empty cell");
        assertThat(xmlss.attributes("//Comment[@Author]")).isEqualTo(Map.of("Author", "Audit", "ShowAlways", "1"));
    }

    @Test
    void richText() {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> sheet.row()
                .cell(RichText.of("H")
                        .add("2", Style.DEFAULT.script(Script.SUBSCRIPT))
                        .add("O \n", Style.DEFAULT.bold().color("#FF0000").fontSize(14))));
        XSSFRichTextString text =
                (XSSFRichTextString) Books.cell(Books.xlsx(content), "A1").getRichStringCellValue();
        assertThat(text.getString()).isEqualTo("H2O \n");
        assertThat(text.getFontAtIndex(1).getTypeOffset()).isEqualTo(org.apache.poi.ss.usermodel.Font.SS_SUB);
        assertThat(text.getFontAtIndex(2).getBold()).isTrue();
        assertThat(text.getFontAtIndex(2).getXSSFColor().getARGBHex()).isEqualTo("FFFF0000");
        assertThat(Books.cell(Books.xls(content), "A1").getRichStringCellValue().numFormattingRuns())
                .isEqualTo(3);
        Dom xmlss = Dom.parse(Books.kept(Xmlss.FORMAT.indent(2), content));
        assertThat(xmlss.text("//Cell/Data")).isEqualTo("H2O \n");
        assertThat(xmlss.text("//Sub")).isEqualTo("2");
        assertThat(xmlss.attributes("//B/Font")).isEqualTo(Map.of("Size", "14", "Color", "#FF0000"));
    }

    @Test
    void aLineBreakMakesItsCellWrap() {
        Action<Workbook, RuntimeException> content =
                Books.sheet(sheet -> sheet.row().cells("a\nb", "a b"));
        for (var book : Books.poi(content)) {
            assertThat(book.getSheetAt(0).getRow(0))
                    .extracting(cell -> cell.getCellStyle().getWrapText())
                    .containsExactly(true, false);
        }
        assertThat(new String(Books.kept(Xmlss.FORMAT, content), UTF_8)).contains(">a&#10;b<");
        Dom xmlss = Books.xmlss(content);
        assertThat(xmlss.text("//Style[@ID=//Cell[1]/@StyleID]/Alignment/@WrapText"))
                .isEqualTo("1");
    }

    @Test
    void detailsThatAFormatLacksAreReported() {
        Action<Workbook, RuntimeException> content = book -> book.sheet("A", sheet -> {
            sheet.view(SheetView.DEFAULT.select("A1:B2"));
            sheet.row().cell(Cell.of(1).comment(Comment.of("Note").size(300, 300)));
        });
        assertThat(Books.notices(Xlsx.FORMAT, content)).isEmpty();
        assertThat(Books.notices(Xmlss.FORMAT, content))
                .singleElement()
                .asString()
                .contains("Sizes of comments");
        assertThat(Books.notices(Xls.FORMAT, content)).isEmpty();
    }
}
