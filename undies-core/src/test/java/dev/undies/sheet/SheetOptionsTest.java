package dev.undies.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.Action;
import dev.undies.sheet.choice.BarAxis;
import dev.undies.sheet.choice.Blanks;
import dev.undies.sheet.choice.BorderLine;
import dev.undies.sheet.choice.Edge;
import dev.undies.sheet.choice.IconSet;
import dev.undies.sheet.choice.ReadingOrder;
import dev.undies.sheet.choice.SparklineType;
import dev.undies.sheet.choice.ViewMode;
import dev.undies.sheet.xls.Xls;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.support.Books;
import dev.undies.support.Dom;
import dev.undies.support.Parts;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SheetOptionsTest {

    @Test
    void viewsAndOutlines() {
        Action<Workbook, RuntimeException> content = book -> {
            book.sheet("First");
            book.sheet("Data")
                    .view(SheetView.DEFAULT
                            .select("B2:D5", "C3")
                            .mode(ViewMode.PAGE_BREAKS)
                            .selected()
                            .hideUnusedRows()
                            .outlineSymbols(false)
                            .outlineStyles()
                            .tabColor("#C00000"));
        };
        Parts.of(content).part("sheet2.xml").has("""
@activeCell -> C3
selection/@sqref -> B2:D5
sheetView/@view -> pageBreakPreview
@tabSelected -> 1
@zeroHeight -> 1
sheetView/@showOutlineSymbols -> 0
@applyStyles -> 1
""");
        var xls = Books.xls(content).getSheetAt(1);
        assertThat(xls.isSelected()).isTrue();
        assertThat(xls.getActiveCell()).hasToString("C3");
        Books.xmlss(content).has("""
RangeSelection -> R2C2:R5C4
ActiveRow -> 2
""");
    }

    @Test
    void theWorkbooksSetup() {
        Action<Workbook, RuntimeException> content = book -> {
            book.setup(WorkbookSetup.DEFAULT
                    .window(800, 600)
                    .firstTab(2)
                    .tabsWidth(75)
                    .iterate(50, 0.5)
                    .protectStructure("password")
                    .readOnlyRecommended());
            book.properties(DocumentProperties.DEFAULT.status("Draft").linkBase("https://example.com/"));
            book.sheet("First");
            book.sheet("Second", sheet -> {
                sheet.defineHidden("Own", "$A$1");
                sheet.protect(Protection.DEFAULT.except("A1:B2", "Inputs", "password"));
            });
        };
        Parts parts = Parts.of(content);
        parts.part("workbook.xml").has("""
@windowWidth -> 12000
@firstSheet -> 1
@tabRatio -> 750
@iterateCount -> 50
@iterateDelta -> 0.5
@lockStructure -> 1
@workbookPassword -> 83AF
@readOnlyRecommended -> 1
definedName[@hidden]/@localSheetId -> 1
""");
        parts.part("sheet2.xml").has("protectedRange/@* -> Inputs,83AF,A1:B2");
        parts.part("core.xml").has("contentStatus -> Draft");
        parts.part("app.xml").has("HyperlinkBase -> https://example.com/");
        assertThat(Books.xls(content).getFirstVisibleTab()).isOne();
        Books.xmlss(content).has("""
ProtectStructure -> True
MaxIterations -> 50
WindowWidth -> 12000
""");
    }

    @Test
    void aStyleForTheWholeSheet() {
        Action<Workbook, RuntimeException> content = book -> {
            StyleId italic = book.style(Style.DEFAULT.italic());
            book.sheet("Data", sheet -> {
                sheet.style(italic);
                sheet.column("B").width(30);
                sheet.row().cells(1, 2);
            });
        };
        for (var book : Books.poi(content)) {
            assertThat(List.of(
                            Books.cell(book, "A1").getCellStyle(),
                            Books.cell(book, "B1").getCellStyle(),
                            book.getSheetAt(0).getColumnStyle(200)))
                    .allMatch(style -> book.getFontAt(style.getFontIndex()).getItalic());
        }
    }

    @Test
    void checkBoxesQuotesAndDeepIndents() {
        Action<Workbook, RuntimeException> content = book -> {
            List<StyleId> styles = Stream.of(
                            Style.DEFAULT.checkBox(), Style.DEFAULT.quotePrefix(), Style.DEFAULT.indent(40))
                    .map(book::style)
                    .toList();
            book.sheet("Data")
                    .row()
                    .cell(true, styles.get(0))
                    .cell("007", styles.get(1))
                    .cell("Deep", styles.get(2));
        };
        Parts parts = Parts.of(content);
        parts.part("styles.xml").has("""
xfComplement/@i -> 0
@quotePrefix -> 1
@indent -> 40
""");
        parts.part("featurePropertyBag.xml").has("bag[1]/@type -> Checkbox");
        assertThat(Books.cell(Books.xls(content), "B1").getCellStyle().getQuotePrefixed())
                .isTrue();
        Books.xmlss(content).has("Data[@Ticked] -> 007");
        assertThat(Books.notices(Xls.FORMAT, content)).hasSize(2);
    }

    @Test
    void whatTheXmlssFormatAloneCanSay() {
        Books.xmlss(book -> {
                    StyleId thick = book.style(Style.DEFAULT
                            .border(BorderLine.DASH_DOT, Edge.TOP)
                            .borderWeight(3)
                            .strikeThrough()
                            .strikeThrough(false));
                    book.sheet("Data", sheet -> {
                        sheet.filter(Filter.on("A1:B9"));
                        sheet.row().cell("a", thick);
                        sheet.row().height(30).span(3);
                        sheet.row().cell(sheet.lastRow());
                    });
                })
                .has("""
Style[@ID='s1']//@LineStyle -> DashDot
Style[@ID='s1']//@Weight -> 3
Row/@Span -> 1
Row/@Index -> 3,5
NamedRange[@Hidden]/@Name -> _FilterDatabase
""");
    }

    @Test
    void aSpanIsRowsInOtherFormats() {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> {
            sheet.row().height(30).span(3);
            sheet.row().cell(1);
        });
        assertThat(Books.poi(content))
                .allMatch(book ->
                        book.getSheetAt(0).getRow(2).getHeightInPoints() == 30 && Books.cell(book, "A4") != null);
        assertThat(Books.csv(content).lines()).hasSize(4);
    }

    @Test
    void aReadingStandsBesideItsText() {
        Action<Workbook, RuntimeException> content =
                Books.sheet(sheet -> sheet.row().cell(Cell.of("東京").phonetic("トウキョウ")));
        Parts.of(content).sheet().has("""
rPh/t -> トウキョウ
rPh/@eb -> 2
""");
        Dom.parse(Books.bytes(Xmlss.FORMAT, Books.QUIET, content)).has("PhoneticText -> トウキョウ");
    }

    @Test
    void columnsAreFittedToABoundedLookAhead() {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> {
            sheet.fitColumns();
            sheet.column("C").width(5);
            sheet.row()
                    .cell(Cell.of("A title that is merged across the columns").merge(1, 3));
            sheet.row()
                    .cells(
                            "ab",
                            "A text of some length here",
                            "Too long for its column",
                            LocalDateTime.of(2026, 1, 1, 10, 0));
            IntStream.range(0, 1500).forEach(n -> sheet.row().cell(n < 1400 ? "a" : "a".repeat(80)));
        });
        for (var book : Books.poi(content)) {
            var sheet = book.getSheetAt(0);
            assertThat(sheet.getColumnWidth(0) / 256).isLessThan(12);
            assertThat(sheet.getColumnWidth(1) / 256).isBetween(20, 32);
            assertThat(sheet.getColumnWidth(2) / 256).isEqualTo(5);
            assertThat(sheet.getColumnWidth(3) / 256).isBetween(17, 24);
            assertThat(sheet.getLastRowNum()).isEqualTo(1501);
            assertThat(sheet.getNumMergedRegions()).isOne();
        }
        assertThat(Books.xmlss(content).all("//Column[@Width > 110]")).isNotEmpty();
    }

    @Test
    void rulesOverSeveralRangesAndFromFormulas() {
        Action<Workbook, RuntimeException> content = book -> {
            book.define("Sizes", "Data!$H$1:$H$3");
            book.sheet("Data", sheet -> {
                sheet.conditionalFormat(
                        "A1:A5,C1:C5", ConditionalFormat.cell(Condition.atLeast(1), Style.DEFAULT.bold()));
                sheet.validation(
                        "A1:A5,C1:C5", Validation.list(DataRange.named("Sizes")).acceptOthers());
                sheet.validation("E1", Validation.listFormula("OFFSET($H$1,0,0,2)"));
            });
        };
        for (var book : Books.poi(content)) {
            var sheet = book.getSheetAt(0);
            assertThat(sheet.getSheetConditionalFormatting()
                            .getConditionalFormattingAt(0)
                            .getFormattingRanges())
                    .hasSize(2);
            assertThat(sheet.getDataValidations())
                    .map(rule -> rule.getRegions().countRanges() + " " + rule.getShowErrorBox() + " "
                            + rule.getValidationConstraint().getFormula1())
                    .containsExactly("2 false Sizes", "1 true OFFSET($H$1,0,0,2)");
        }
        assertThat(Books.xmlss(content).texts("//DataValidation/Range")).contains("R1C1:R5C1,R1C3:R5C3");
    }

    @Test
    void averagesThresholdsAndBars() {
        Parts.of(Books.sheet(sheet -> {
                    IntStream.range(-3, 7).forEach(n -> sheet.row().cells(n, n, n, n, n));
                    Style bold = Style.DEFAULT.bold();
                    sheet.conditionalFormat(
                            "A1:A10", ConditionalFormat.aboveAverage(bold).orEqual());
                    sheet.conditionalFormat(
                            "B1:B10", ConditionalFormat.belowAverage(bold).deviations(1));
                    sheet.conditionalFormat(
                            "C1:C10",
                            ConditionalFormat.colorScale("#FFFFFF", "#2B56C5")
                                    .thresholds(Threshold.LOWEST, Threshold.formula("$A$8")));
                    sheet.conditionalFormat(
                            "D1:D10",
                            ConditionalFormat.icons(IconSet.ARROWS_3)
                                    .thresholds(
                                            Threshold.percent(20),
                                            Threshold.percentile(80).exclusive()));
                    sheet.conditionalFormat(
                            "E1:E10",
                            ConditionalFormat.dataBar("#2B56C5")
                                    .solidBar()
                                    .barBorder("#000000")
                                    .negativeBars("#C00000", "#800000")
                                    .barDirection(ReadingOrder.RIGHT_TO_LEFT)
                                    .barAxis(BarAxis.MIDDLE, "#00AA00"));
                }))
                .sheet()
                .has("""
@equalAverage -> 1
@stdDev -> 1
colorScale/cfvo/@type -> min,formula
iconSet/cfvo/@type -> percent,percent,percentile
@gte -> 0
@gradient -> 0
@direction -> rightToLeft
@axisPosition -> middle
negativeFillColor/@rgb -> FFC00000
negativeBorderColor/@rgb -> FF800000
borderColor/@rgb -> FF000000
""");
    }

    @Test
    void sparklinesInAGroup() {
        Parts.of(Books.sheet(sheet -> {
                    sheet.row().cells(LocalDate.of(2026, 1, 1), LocalDate.of(2026, 1, 2), LocalDate.of(2026, 1, 9));
                    sheet.row().cells(1, 5, 3);
                    sheet.row().cells(20, null, 10);
                    sheet.sparkline(
                            "D2:D3",
                            Sparkline.of(SparklineType.LINE, DataRange.block("A2:C3"))
                                    .sameScale()
                                    .min(0)
                                    .weight(2)
                                    .dates(DataRange.of("A1:C1"))
                                    .rightToLeft()
                                    .blanks(Blanks.JOINED));
                }))
                .sheet()
                .has("""
sparkline/f -> 'Data'!A2:C2,'Data'!A3:C3
sparkline/sqref -> D2,D3
@minAxisType -> custom
@maxAxisType -> group
@lineWeight -> 2.0
@dateAxis -> 1
sparklineGroup/f -> 'Data'!A1:C1
@rightToLeft -> 1
@displayEmptyCellsAs -> span
""");
    }

    @Test
    void xlsHoldsFiltersTabColoursAndFontEffects() {
        var book = Books.xls(content -> {
            StyleId style = content.style(Style.DEFAULT.fontOutline().fontShadow());
            content.sheet("Data", sheet -> {
                sheet.view(SheetView.DEFAULT.tabColor("#C00000"));
                sheet.filter(Filter.on("A1:B3").where("B", Condition.greaterThan(5)));
                sheet.row().cell("a", style).cell("b");
            });
        });
        var font = book.getInternalWorkbook()
                .getFontRecordAt(Books.cell(book, "A1").getCellStyle().getFontIndex());
        assertThat(font.isMacoutlined() && font.isMacshadowed()).isTrue();
        int autoFilter = 0x9E;
        int sheetExtension = 0x862;
        List<Integer> records = new ArrayList<>();
        book.getSheetAt(0).getSheet().visitContainedRecords(record -> records.add((int) record.getSid()), 0);
        assertThat(records).contains(autoFilter, sheetExtension);
    }
}
