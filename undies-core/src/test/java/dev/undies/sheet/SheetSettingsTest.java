package dev.undies.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.Action;
import dev.undies.sheet.choice.Calculation;
import dev.undies.sheet.choice.ErrorCheck;
import dev.undies.sheet.choice.PageField;
import dev.undies.sheet.choice.PageSection;
import dev.undies.sheet.choice.Paper;
import dev.undies.sheet.choice.Permission;
import dev.undies.sheet.choice.Visibility;
import dev.undies.support.Books;
import dev.undies.support.Dom;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.junit.jupiter.api.Test;

class SheetSettingsTest {
    @Test
    void rowsColumnsAndOutlines() {
        Action<Workbook, RuntimeException> content = book -> {
            StyleId percent = book.style(Style.DEFAULT.format("0%"));
            book.sheet("Data", sheet -> {
                sheet.view(SheetView.DEFAULT
                        .rowOutlineLevels(2)
                        .summariesAbove()
                        .summariesLeft()
                        .rowHeight(18)
                        .columnWidth(12));
                sheet.column().width(20).autoFit();
                sheet.column("C:D").hidden().style(percent).outline(1);
                sheet.column().collapsed();
                sheet.row().height(30).collapsed().cell(1);
                sheet.row(4).hidden().outline(2).style(percent).at(3).cell(2);
            });
        };
        for (var book : Books.poi(content)) {
            var sheet = book.getSheetAt(0);
            assertThat(sheet.getColumnWidth(0) / 256).isEqualTo(20);
            assertThat(sheet.isColumnHidden(1)).isFalse();
            assertThat(sheet.isColumnHidden(3)).isTrue();
            assertThat(sheet.getColumnOutlineLevel(2)).isEqualTo(1);
            assertThat(sheet.getColumnStyle(3).getDataFormatString()).isEqualTo("0%");
            assertThat(sheet.getRow(0).getHeightInPoints()).isEqualTo(30f);
            assertThat(sheet.getRow(3).getZeroHeight()).isTrue();
            assertThat(sheet.getRow(3).getOutlineLevel()).isEqualTo(2);
            assertThat(sheet.getRowSumsBelow()).isFalse();
            assertThat(sheet.getRowSumsRight()).isFalse();
            assertThat(sheet.getDefaultRowHeightInPoints()).isEqualTo(18f);
            assertThat(Books.cell(book, "C4").getCellStyle().getDataFormatString())
                    .isEqualTo("0%");
        }
        Dom xmlss = Books.xmlss(content);
        assertThat(xmlss.attributes("//Column[1]"))
                .isEqualTo(Map.of("Index", "1", "AutoFitWidth", "1", "Width", "108.75"));
        assertThat(xmlss.attributes("//Column[2]"))
                .containsAllEntriesOf(Map.of("Index", "3", "Span", "1", "Hidden", "1"));
        assertThat(xmlss.attributes("//Row[1]")).isEqualTo(Map.of("AutoFitHeight", "0", "Height", "30"));
        assertThat(xmlss.attributes("//Row[2]")).containsAllEntriesOf(Map.of("Index", "4", "Hidden", "1"));
    }

    @Test
    void viewAndFrozenPanes() {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> {
            sheet.freezeRows(2);
            sheet.freezeColumns(1);
            sheet.view(SheetView.DEFAULT
                    .rightToLeft()
                    .zoom(150)
                    .tabColor("#FF0001")
                    .select("C5:D6")
                    .scrollTo("A10")
                    .gridLines(false)
                    .headings(false)
                    .zeros(false));
        });
        for (var book : Books.poi(content)) {
            var sheet = book.getSheetAt(0);
            var pane = sheet.getPaneInformation();
            assertThat(pane.isFreezePane()).isTrue();
            assertThat((int) pane.getHorizontalSplitPosition()).isEqualTo(2);
            assertThat((int) pane.getVerticalSplitPosition()).isEqualTo(1);
            assertThat((int) pane.getHorizontalSplitTopRow()).isEqualTo(9);
            assertThat(sheet.isRightToLeft()).isTrue();
            assertThat(sheet.getActiveCell().formatAsString()).isEqualTo("C5");
            assertThat(sheet.isDisplayGridlines()).isFalse();
            assertThat(sheet.isDisplayRowColHeadings()).isFalse();
            assertThat(sheet.isDisplayZeros()).isFalse();
        }
        var xlsx = Books.xlsx(content).getSheetAt(0);
        assertThat(xlsx.getTabColor().getARGBHex()).isEqualTo("FFFF0001");
        assertThat(xlsx.getCTWorksheet().getSheetViews().getSheetViewArray(0).getZoomScale())
                .isEqualTo(150);
        assertThat(options(Books.xmlss(content), "//WorksheetOptions/*"))
                .contains(
                        "FreezePanes=",
                        "SplitHorizontal=2",
                        "SplitVertical=1",
                        "TopRowBottomPane=9",
                        "ActivePane=0",
                        "Zoom=150",
                        "TabColorIndex=10",
                        "DisplayRightToLeft=",
                        "DoNotDisplayGridlines=",
                        "DoNotDisplayHeadings=",
                        "DoNotDisplayZeros=",
                        "Panes=312042R5C3:R6C4");
    }

    @Test
    void splitPanes() {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> sheet.view(SheetView.DEFAULT.split(0, 45)));
        for (var book : Books.poi(content)) {
            var pane = book.getSheetAt(0).getPaneInformation();
            assertThat(pane.isFreezePane()).isFalse();
            assertThat((int) pane.getHorizontalSplitPosition()).isEqualTo(900);
        }
        assertThat(options(Books.xmlss(content), "//WorksheetOptions/*"))
                .contains("SplitHorizontal=900", "ActivePane=2")
                .doesNotContain("FreezePanes=");
    }

    @Test
    void pageSetup() {
        PageSetup page = PageSetup.DEFAULT
                .landscape()
                .paper(Paper.A4)
                .margins(1, 2, 3, 4)
                .headerAndFooterMargins(0.1, 0.2)
                .centerHorizontally()
                .centerVertically()
                .header(PageSection.LEFT, "R&D")
                .footer(PageSection.RIGHT, Style.DEFAULT.bold().fontSize(8), "1 ", PageField.PAGE)
                .repeatRows(1, 2)
                .repeatColumns("A")
                .printArea("A1:D9")
                .scale(50)
                .fit(1, 0)
                .breaksAfterRows(5)
                .breaksAfterColumns(2)
                .firstPageNumber(3)
                .gridLines(true)
                .headings(true)
                .acrossFirst()
                .blackAndWhite();
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> {
            sheet.pageSetup(page);
            sheet.row(3);
            sheet.pageBreak();
        });
        for (var book : Books.poi(content)) {
            var sheet = book.getSheetAt(0);
            var setup = sheet.getPrintSetup();
            assertThat(setup.getLandscape()).isTrue();
            assertThat(setup.getPaperSize()).isEqualTo(org.apache.poi.ss.usermodel.PrintSetup.A4_PAPERSIZE);
            assertThat(setup.getFitWidth()).isEqualTo((short) 1);
            assertThat(setup.getFitHeight()).isEqualTo((short) 0);
            assertThat(setup.getPageStart()).isEqualTo((short) 3);
            assertThat(setup.getLeftToRight()).isTrue();
            assertThat(setup.getNoColor()).isTrue();
            assertThat(setup.getFooterMargin()).isEqualTo(0.2);
            assertThat(sheet.getFitToPage()).isTrue();
            assertThat(sheet.getMargin(PageMargin.LEFT)).isEqualTo(4.0);
            assertThat(sheet.getHorizontallyCenter()).isTrue();
            assertThat(sheet.getVerticallyCenter()).isTrue();
            assertThat(sheet.isPrintGridlines()).isTrue();
            assertThat(sheet.isPrintRowAndColumnHeadings()).isTrue();
            assertThat(sheet.getHeader().getLeft()).isEqualTo("R&&D");
            assertThat(sheet.getFooter().getRight()).isEqualTo("&8&\"-,Bold\"1 &P");
            assertThat(sheet.getRepeatingRows().formatAsString()).isEqualTo("1:2");
            assertThat(sheet.getRepeatingColumns().formatAsString()).isEqualTo("A:A");
            assertThat(book.getPrintArea(0)).endsWith("!$A$1:$D$9");
            assertThat(sheet.getRowBreaks()).containsExactly(2, 4);
            assertThat(sheet.getColumnBreaks()).containsExactly(1);
        }
        Dom xmlss = Books.xmlss(content);
        assertThat(xmlss.texts("//NamedRange/@RefersTo"))
                .containsExactly("='Data'!R1C1:R9C4", "='Data'!C1,'Data'!R1:R2");
        assertThat(xmlss.texts("//PageSetup/*/@Data")).containsExactly("&LR&&D", "&R&8&\"-,Bold\"1 &P");
        assertThat(xmlss.text("//Layout/@Orientation")).isEqualTo("Landscape");
        assertThat(options(xmlss, "//Print/*")).contains("FitWidth=1", "FitHeight=0", "PaperSizeIndex=9", "Gridlines=");
        assertThat(xmlss.texts("//RowBreak")).containsExactly("3", "5");
        assertThat(Books.xlsx(Books.sheet(sheet -> sheet.pageSetup(page.scale(75))))
                        .getSheetAt(0)
                        .getPrintSetup()
                        .getScale())
                .isEqualTo((short) 75);
    }

    @Test
    void aSecondPageSetupReplacesTheBreaksOfTheFirst() {
        assertThat(Books.xlsx(Books.sheet(sheet -> {
                            sheet.pageSetup(PageSetup.DEFAULT.breaksAfterRows(2));
                            sheet.pageSetup(PageSetup.DEFAULT.breaksAfterRows(5));
                        }))
                        .getSheetAt(0)
                        .getRowBreaks())
                .containsExactly(4);
    }

    @Test
    void definedNames() {
        Action<Workbook, RuntimeException> content = book -> {
            book.define("Rate", "Data!$A$1");
            book.defineHidden("Two", "2");
            book.sheet("Data", sheet -> {
                sheet.define("Own", "$A$1:$A$2");
                sheet.row().cell(3).formula("Rate*Two+SUM(Own)");
            });
        };
        for (var book : Books.poi(content)) {
            assertThat(book.getCreationHelper()
                            .createFormulaEvaluator()
                            .evaluate(Books.cell(book, "B1"))
                            .getNumberValue())
                    .isEqualTo(9);
            assertThat(book.getName("Own").getSheetIndex()).isZero();
        }
        assertThat(Books.xlsx(content).getName("Two").isHidden()).isTrue();
        assertThat(Books.xmlss(content)
                        .texts("/Workbook/Names/NamedRange/@RefersTo | //Worksheet/Names/NamedRange/@RefersTo"))
                .containsExactly("=Data!R1C1", "=2", "='Data'!R1C1:R2C1");
    }

    @Test
    void filterWithConditions() {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> {
            sheet.filter(Filter.on("B1:F1")
                    .values("B", "x", "")
                    .where("C", Condition.between(1, 2.5))
                    .either("D", Condition.equalTo("a*"), Condition.notEqualTo("b"))
                    .bottomPercent("F", 10));
            sheet.row(7);
        });
        Dom xlsx = Dom.parse(Books.xlsx(content).getSheetAt(0).getCTWorksheet().xmlText());
        assertThat(xlsx.text("//autoFilter/@ref")).isEqualTo("B1:F7");
        assertThat(xlsx.texts("//filterColumn//@*"))
                .containsExactly(
                        "0",
                        "1",
                        "x",
                        "1",
                        "1",
                        "greaterThanOrEqual",
                        "1",
                        "lessThanOrEqual",
                        "2.5",
                        "2",
                        "equal",
                        "a*",
                        "notEqual",
                        "b",
                        "4",
                        "1",
                        "0",
                        "10");
        assertThat(Books.xls(content)
                        .getInternalWorkbook()
                        .getSpecificBuiltinRecord(org.apache.poi.hssf.record.NameRecord.BUILTIN_FILTER_DB, 1))
                .isNotNull();
        Dom xmlss = Books.xmlss(content);
        assertThat(xmlss.text("//AutoFilter/@Range")).isEqualTo("R1C2:R7C6");
        assertThat(xmlss.texts("//AutoFilterAnd//@*"))
                .containsExactly("GreaterThanOrEqual", "1", "LessThanOrEqual", "2.5");
        assertThat(xmlss.attributes("//AutoFilterColumn[4]"))
                .isEqualTo(Map.of("Index", "5", "Type", "BottomPercent", "Value", "10"));
    }

    @Test
    void protectionAndIgnoredErrors() {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> {
            sheet.protect(Protection.DEFAULT
                    .password("s3cret")
                    .allow(Permission.SORT)
                    .deny(Permission.SELECT_LOCKED_CELLS)
                    .except("B2:C3"));
            sheet.ignoreErrors("A:A", ErrorCheck.values());
        });
        var sheet = Books.xlsx(content).getSheetAt(0);
        assertThat(sheet.getProtect()).isTrue();
        assertThat(sheet.validateSheetPassword("s3cret")).isTrue();
        assertThat(sheet.isSortLocked()).isFalse();
        assertThat(sheet.isSelectLockedCellsLocked()).isTrue();
        assertThat(sheet.isFormatCellsLocked()).isTrue();
        assertThat(Dom.parse(sheet.getCTWorksheet().xmlText()).text("//protectedRange/@sqref"))
                .isEqualTo("B2:C3");
        assertThat(sheet.getIgnoredErrors()).hasSize(ErrorCheck.values().length);
        assertThat(Books.xls(content).getSheetAt(0).getProtect()).isTrue();
        Dom xmlss = Books.xmlss(content);
        assertThat(xmlss.text("//Worksheet/@Protected")).isEqualTo("1");
        assertThat(options(xmlss, "//WorksheetOptions/*"))
                .contains("AllowSort=", "EnableSelection=UnlockedCells", "ProtectObjects=True");
    }

    @Test
    void workbookSettings() {
        Action<Workbook, RuntimeException> content = book -> {
            book.properties(DocumentProperties.DEFAULT
                    .title("東 & co")
                    .subject("S")
                    .author("A")
                    .keywords("K")
                    .description("D")
                    .category("C")
                    .manager("M")
                    .company("Co")
                    .created(Instant.parse("2026-02-03T04:05:06.7Z"))
                    .custom("Cost centre", 7)
                    .custom("Final", true)
                    .custom("Due", LocalDate.EPOCH)
                    .custom("By", "é"));
            book.calculation(Calculation.MANUAL);
            book.activeSheet(2);
            book.sheet("Hidden", sheet -> sheet.view(SheetView.DEFAULT.visibility(Visibility.VERY_HIDDEN)));
            book.sheet("Shown");
        };
        for (var book : Books.poi(content)) {
            assertThat(book.getActiveSheetIndex()).isEqualTo(1);
            assertThat(book.getSheetVisibility(0)).isEqualTo(SheetVisibility.VERY_HIDDEN);
            assertThat(book.getSheetAt(1).isSelected()).isTrue();
        }
        var xlsx = Books.xlsx(content);
        var core = xlsx.getProperties().getCoreProperties();
        assertThat(core.getTitle()).isEqualTo("東 & co");
        assertThat(core.getSubject()).isEqualTo("S");
        assertThat(core.getCreator()).isEqualTo("A");
        assertThat(core.getKeywords()).isEqualTo("K");
        assertThat(core.getDescription()).isEqualTo("D");
        assertThat(core.getCategory()).isEqualTo("C");
        assertThat(core.getCreated().toInstant().toString()).isEqualTo("2026-02-03T04:05:06Z");
        assertThat(xlsx.getProperties().getExtendedProperties().getCompany()).isEqualTo("Co");
        assertThat(xlsx.getProperties()
                        .getCustomProperties()
                        .getProperty("Cost centre")
                        .getR8())
                .isEqualTo(7.0);
        assertThat(Dom.parse(xlsx.getCTWorkbook().xmlText()).attributes("//calcPr"))
                .isEqualTo(Map.of("calcMode", "manual", "fullCalcOnLoad", "1"));
        var xls = Books.xls(content);
        assertThat(xls.getSummaryInformation().getTitle()).isEqualTo("東 & co");
        assertThat(xls.getDocumentSummaryInformation().getCustomProperties().get("Final"))
                .isEqualTo(true);
        assertThat(options(Books.xmlss(content), "/Workbook/*/*"))
                .contains(
                        "Title=東 & co",
                        "Manager=M",
                        "Cost_x0020_centre=7",
                        "ActiveSheet=1",
                        "Calculation=ManualCalculation");
    }

    @Test
    void anEmptyWorkbookHasOneSheet() {
        Books.poi(book -> {})
                .forEach(book -> assertThat(book.getNumberOfSheets()).isOne());
        assertThat(Books.xmlss(book -> {}).text("//Worksheet/@Name")).isEqualTo("Sheet1");
    }

    private static List<String> options(Dom book, String path) {
        return book.all(path).stream()
                .map(option ->
                        option.node().getLocalName() + "=" + option.node().getTextContent())
                .toList();
    }
}
