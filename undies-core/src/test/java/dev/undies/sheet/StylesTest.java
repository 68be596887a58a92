package dev.undies.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.undies.Action;
import dev.undies.sheet.choice.Align;
import dev.undies.sheet.choice.BorderLine;
import dev.undies.sheet.choice.Edge;
import dev.undies.sheet.choice.FillPattern;
import dev.undies.sheet.choice.FontFamily;
import dev.undies.sheet.choice.ReadingOrder;
import dev.undies.sheet.choice.Script;
import dev.undies.sheet.choice.Underline;
import dev.undies.sheet.choice.VerticalAlign;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.support.Books;
import dev.undies.support.Dom;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.junit.jupiter.api.Test;

class StylesTest {
    private static final Style EVERYTHING = Style.DEFAULT
            .font("Georgia")
            .fontSize(9.5)
            .color("#112233")
            .bold()
            .italic()
            .underline(Underline.DOUBLE_ACCOUNTING)
            .strikeThrough()
            .script(Script.SUPERSCRIPT)
            .fontOutline()
            .fontShadow()
            .fontFamily(FontFamily.ROMAN)
            .fontCharset(204)
            .align(Align.RIGHT)
            .verticalAlign(VerticalAlign.TOP)
            .indent(2)
            .rotate(-45)
            .wrap()
            .shrinkToFit()
            .readingOrder(ReadingOrder.RIGHT_TO_LEFT)
            .border(BorderLine.MEDIUM_DASHED, "#445566", Edge.LEFT)
            .border(BorderLine.HAIR, Edge.DIAGONAL_UP)
            .fill("#778899")
            .pattern(FillPattern.LIGHT_GRID, "#AABBCC")
            .format("0.0 \"<kg>\"")
            .locked(false)
            .hideFormula();

    @Test
    void everyPropertyThroughPoi() {
        for (var book : Books.poi(cellsIn(List.of(EVERYTHING)))) {
            CellStyle style = Books.cell(book, "A1").getCellStyle();
            Font font = book.getFontAt(style.getFontIndex());
            assertThat(font.getFontName()).isEqualTo("Georgia");
            assertThat(font.getFontHeight()).isEqualTo((short) 190);
            assertThat(font.getBold()).isTrue();
            assertThat(font.getItalic()).isTrue();
            assertThat(font.getUnderline()).isEqualTo(Font.U_DOUBLE_ACCOUNTING);
            assertThat(font.getStrikeout()).isTrue();
            assertThat(font.getTypeOffset()).isEqualTo(Font.SS_SUPER);
            assertThat(font.getCharSet()).isEqualTo(204);
            assertThat(style.getAlignment()).isEqualTo(HorizontalAlignment.RIGHT);
            assertThat(style.getVerticalAlignment()).isEqualTo(VerticalAlignment.TOP);
            assertThat(style.getIndention()).isEqualTo((short) 2);
            assertThat(style.getWrapText()).isTrue();
            assertThat(style.getShrinkToFit()).isTrue();
            assertThat(style.getBorderLeft()).isEqualTo(BorderStyle.MEDIUM_DASHED);
            assertThat(style.getBorderRight()).isEqualTo(BorderStyle.NONE);
            assertThat(style.getFillPattern()).isEqualTo(FillPatternType.SQUARES);
            assertThat(style.getDataFormatString()).isEqualTo("0.0 \"<kg>\"");
            assertThat(style.getLocked()).isFalse();
            assertThat(style.getHidden()).isTrue();
            assertThat(style.getRotation()).isEqualTo((short) (style instanceof XSSFCellStyle ? 135 : -45));
        }
    }

    @Test
    void coloursAreExact() {
        XSSFCellStyle style = (XSSFCellStyle)
                Books.cell(Books.xlsx(cellsIn(List.of(EVERYTHING))), "A1").getCellStyle();
        assertThat(Stream.of(
                        style.getFont().getXSSFColor(),
                        style.getLeftBorderXSSFColor(),
                        style.getFillBackgroundXSSFColor(),
                        style.getFillForegroundXSSFColor()))
                .extracting(color -> color.getARGBHex())
                .containsExactly("FF112233", "FF445566", "FF778899", "FFAABBCC");
        var xls = Books.xls(cellsIn(List.of(Style.DEFAULT.fill("#778899"))));
        assertThat(xls.getCustomPalette()
                        .getColor(Books.cell(xls, "A1").getCellStyle().getFillForegroundColor())
                        .getTriplet())
                .containsExactly(0x77, 0x88, 0x99);
    }

    @Test
    void everyPropertyInXmlss() {
        Dom style = Books.xmlss(cellsIn(List.of(EVERYTHING)))
                .all("//Style[@ID=//Cell/@StyleID]")
                .get(0);
        assertThat(style.attributes("Alignment"))
                .isEqualTo(Map.of(
                        "Horizontal",
                        "Right",
                        "Vertical",
                        "Top",
                        "Indent",
                        "2",
                        "Rotate",
                        "-45",
                        "ReadingOrder",
                        "RightToLeft",
                        "ShrinkToFit",
                        "1",
                        "WrapText",
                        "1"));
        assertThat(new TreeMap<>(style.attributes("Font")))
                .hasToString(
                        "{Bold=1, CharSet=204, Color=#112233, Family=Roman, FontName=Georgia, Italic=1, Outline=1, "
                                + "Shadow=1, Size=9.5, StrikeThrough=1, Underline=DoubleAccounting, VerticalAlign=Superscript}");
        assertThat(style.attributes("Borders/Border[1]"))
                .isEqualTo(Map.of("Position", "Left", "LineStyle", "Dash", "Weight", "2", "Color", "#445566"));
        assertThat(style.attributes("Borders/Border[2]"))
                .isEqualTo(Map.of("Position", "DiagonalRight", "LineStyle", "Continuous", "Weight", "0"));
        assertThat(style.attributes("Interior"))
                .isEqualTo(Map.of("Color", "#778899", "Pattern", "ThinHorzCross", "PatternColor", "#AABBCC"));
        assertThat(style.attributes("Protection")).isEqualTo(Map.of("Protected", "0", "HideFormula", "1"));
        assertThat(style.text("NumberFormat/@Format")).isEqualTo("0.0 \"<kg>\"");
    }

    @Test
    void everyLinePatternAndAlignment() {
        List<Style> styles = IntStream.range(0, FillPattern.values().length)
                .mapToObj(i -> Style.DEFAULT
                        .pattern(FillPattern.values()[i], "#000000")
                        .border(BorderLine.values()[i % 14])
                        .align(Align.values()[i % 9])
                        .verticalAlign(VerticalAlign.values()[i % 5])
                        .verticalText())
                .toList();
        for (var book : Books.poi(cellsIn(styles))) {
            for (int i = 0; i < styles.size(); i++) {
                CellStyle style = book.getSheetAt(0).getRow(0).getCell(i).getCellStyle();
                assertThat(style.getFillPattern()).isEqualTo(FillPatternType.forInt(i));
                assertThat(style.getBorderTop()).isEqualTo(BorderStyle.values()[i % 14]);
                assertThat(style.getAlignment()).isEqualTo(HorizontalAlignment.forInt(Math.min(7, i % 9)));
                assertThat(style.getVerticalAlignment()).isEqualTo(VerticalAlignment.forInt(i % 5));
                assertThat(style.getRotation()).isEqualTo((short) 255);
            }
        }
        Dom xmlss = Books.xmlss(cellsIn(styles));
        assertThat(xmlss.texts("//Style[@ID=//Cell/@StyleID]/Interior/@Pattern"))
                .doesNotHaveDuplicates()
                .hasSize(19)
                .startsWith("None", "Solid", "Gray50", "Gray75", "Gray25");
    }

    @Test
    void defaultNamedAndDerivedStyles() {
        Style heading = Style.DEFAULT.bold().fontSize(14).named("Heading");
        Action<Workbook, RuntimeException> content = book -> {
            book.defaultStyle(Style.DEFAULT.font("Arial"));
            cellsIn(List.of(Style.DEFAULT, heading.bold(false))).accept(book);
        };
        for (var book : Books.poi(content)) {
            assertThat(book.getSheetAt(0).getRow(0))
                    .extracting(cell -> book.getFontAt(cell.getCellStyle().getFontIndex()))
                    .extracting(font -> font.getFontName() + font.getFontHeightInPoints() + font.getBold())
                    .containsExactly("Arial11false", "Arial14false");
        }
        Dom styles = Dom.parse(Books.parts(Books.kept(Xlsx.FORMAT, content)).get("xl/styles.xml"));
        assertThat(styles.text("//cellStyle[@xfId=//cellXfs/xf[2]/@xfId]/@name"))
                .isEqualTo("Heading");
        Dom xmlss = Books.xmlss(content);
        assertThat(xmlss.text("//Style[@ID=//Style[@ID=//Cell/@StyleID]/@Parent]/@Name"))
                .isEqualTo("Heading");
        assertThat(xmlss.text("//Style[@ID=//Cell/@StyleID]/Font/@Bold")).isEqualTo("0");
    }

    @Test
    void equalStylesAreStoredOnce() {
        assertThat(Style.DEFAULT.bold().italic())
                .isEqualTo(Style.DEFAULT.italic().bold(false).bold());
        assertThat(Books.xlsx(cellsIn(List.of(
                                Style.DEFAULT.bold().italic(),
                                Style.DEFAULT.italic().bold())))
                        .getNumCellStyles())
                .isEqualTo(2);
    }

    @Test
    void tooManyStylesAreRefused() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Books.bytes(
                        Xlsx.FORMAT,
                        Books.QUIET,
                        book -> IntStream.range(0, 65_430)
                                .forEach(i -> book.style(Style.DEFAULT.fill("#%06X".formatted(i))))))
                .withMessageContaining("65,430");
    }

    private static Action<Workbook, RuntimeException> cellsIn(List<Style> styles) {
        return book -> book.sheet("Data", sheet -> {
            List<StyleId> ids = styles.stream().map(book::style).toList();
            Row row = sheet.row();
            ids.forEach(id -> row.cell(1, id));
        });
    }
}
