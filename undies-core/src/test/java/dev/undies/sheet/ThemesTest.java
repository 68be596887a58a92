package dev.undies.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.undies.Action;
import dev.undies.sheet.choice.BorderLine;
import dev.undies.sheet.choice.ChartType;
import dev.undies.support.Books;
import dev.undies.support.Parts;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class ThemesTest {
    private static final Action<Workbook, RuntimeException> CONTENT = book -> {
        book.theme(Theme.DEFAULT.accents("#2B56C5", "#E8853D").fonts("Georgia", "Arial"));
        StyleId style =
                book.style(Style.DEFAULT.color("accent2").fill("accent1+80").border(BorderLine.THIN, "text1+50"));
        book.sheet("Data", sheet -> {
            sheet.view(SheetView.DEFAULT.tabColor("accent1-25"));
            sheet.row().cell("Themed", style);
            sheet.chart("C2", Chart.of(ChartType.COLUMN).series(Series.of(DataRange.values(1, 2))));
        });
    };

    @Test
    void xlsxRefersToTheTheme() {
        XSSFWorkbook book = Books.xlsx(CONTENT);
        var style = book.getSheetAt(0).getRow(0).getCell(0).getCellStyle();
        assertThat(style.getFillForegroundXSSFColor().getTheme()).isEqualTo(4);
        assertThat(style.getFillForegroundXSSFColor().getTint()).isCloseTo(0.8, within(0.001));
        assertThat(style.getFont().getXSSFColor().getARGBHex()).endsWith("E8853D");
        assertThat(style.getFont().getFontName()).isEqualTo("Arial");
        assertThat(book.getSheetAt(0).getTabColor().getTint()).isCloseTo(-0.25, within(0.001));
        Parts.of(CONTENT).chart().has("ser/spPr/solidFill/schemeClr -> accent1");
    }

    @Test
    void otherFormatsGetTheColours() {
        Books.xmlss(CONTENT).has("""
Style[@ID='s1']//@FontName -> Arial
Style[@ID='s1']//Border[1]/@Color -> #808080
""");
        var xls = Books.xls(CONTENT);
        assertThat(xls.getSheetAt(0)
                        .getRow(0)
                        .getCell(0)
                        .getCellStyle()
                        .getFont(xls)
                        .getHSSFColor(xls)
                        .getTriplet())
                .containsExactly(0xE8, 0x85, 0x3D);
    }

    @Test
    void aSavedThemeIsTakenWhole() {
        String saved = new String(Parts.of(CONTENT).files().get("xl/theme/theme1.xml"), UTF_8);
        Action<Workbook, RuntimeException> content = book -> {
            book.theme(Theme.of(saved));
            StyleId style = book.style(Style.DEFAULT.fill("accent2"));
            book.sheet("Data").row().cell(1, style);
        };
        Parts.of(content).part("theme1.xml").has("majorFont/latin/@typeface -> Georgia");
        Books.xmlss(content).has("Style[@ID='s1']/Interior/@Color -> #E8853D");
        assertThatIllegalArgumentException().isThrownBy(() -> Theme.of("<a/>"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Style.DEFAULT.fill("accent7"))
                .withMessageContaining("accent7");
    }
}
