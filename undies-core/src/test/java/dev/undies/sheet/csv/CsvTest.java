package dev.undies.sheet.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.undies.Action;
import dev.undies.sheet.Cell;
import dev.undies.sheet.Sheet;
import dev.undies.sheet.Style;
import dev.undies.support.Books;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    @Test
    void rfc4180WithAByteOrderMark() {
        assertThat(write(Csv.FORMAT, sheet -> {
                    sheet.row().cells("plain", "a,b", "say \"hi\"", "two\nlines", "", null, "a;b");
                    sheet.at("C3").cell(1.5);
                }))
                .isEqualTo(
                        "\uFEFFplain,\"a,b\",\"say \"\"hi\"\"\",\"two\nlines\",\"\",,\"a;b\"\r\n,,,,,,\r\n,,1.5,,,,\r\n");
        assertThat(Books.csv(Books.sheet(sheet -> sheet.row().cell(null))))
                .as("a lone empty field")
                .isEqualTo("\"\"\r\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "a long text is searched in another way than a short one is ",
                "東京と大阪と京都と名古屋と札幌と福岡と神戸と横浜と仙台と広島と奈良と長崎と金沢と那覇と千葉と川崎と"
            })
    void onlyTheSameFewCharactersAskForQuotesInTextOfAnyLength(String start) {
        StringBuilder quoted = new StringBuilder();
        for (char c = 0; c < 0x180; c++) {
            String text = "x" + start + c;
            if (write(Csv.FORMAT.byteOrderMark(false), sheet -> sheet.row().cell(text))
                    .startsWith("\"")) {
                quoted.append(c);
            }
        }
        assertThat(quoted).hasToString("\t\n\r\",;");
    }

    @Test
    void separatorAndDecimalMark() {
        Action<Sheet, RuntimeException> row = sheet -> sheet.row().cells(1.5, new BigDecimal("-2.50"), "a.b", 1e-30);
        assertThat(write(Csv.FORMAT.byteOrderMark(false).separator(';').decimalMark(','), row))
                .isEqualTo("1,5;-2,50;a.b;1,0E-30\r\n");
        assertThat(write(Csv.FORMAT.byteOrderMark(false).decimalMark(','), row))
                .isEqualTo("\"1,5\",\"-2,50\",a.b,\"1,0E-30\"\r\n");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Csv.FORMAT.separator('"'))
                .withMessageContaining("a comma, semicolon, tab or |");
    }

    @Test
    void textThatExcelWouldRunIsGuardedButNumbersAreNot() {
        Action<Sheet, RuntimeException> row = sheet -> sheet.row().cells("=a", "+a", "-1", "@a", "\ta", "\ra", -1);
        assertThat(Books.csv(Books.sheet(row))).isEqualTo("'=a,'+a,'-1,'@a,\"'\ta\",\"'\ra\",-1\r\n");
        assertThat(write(Csv.FORMAT.guardFormulas(false), row)).startsWith("\uFEFF=a,+a,-1,");
    }

    @Test
    void aFormulaGivesItsResultOrElseItself() {
        assertThat(Books.csv(Books.sheet(sheet ->
                        sheet.row().cell(Cell.formula("1+1").result(2)).cell(Cell.formulaR1C1("SUM(RC[-1],1)")))))
                .isEqualTo("2,\"=SUM(A1,1)\"\r\n");
    }

    @Test
    void aSecondSheetIsAnErrorAndAFontIsReported() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Books.csv(book -> List.of("One", "Two").forEach(book::sheet)))
                .withMessageStartingWith("CSV holds one sheet, so \"Two\"");
        assertThat(Books.notices(
                        Csv.FORMAT,
                        book -> List.of(Style.DEFAULT.bold(), Style.DEFAULT.italic())
                                .forEach(book::style)))
                .containsExactly("Styles and number formats are left out, since csv cannot hold them here.");
    }

    private static String write(Csv format, Action<Sheet, RuntimeException> content) {
        return new String(Books.bytes(format, Books.QUIET, Books.sheet(content)), UTF_8);
    }
}
