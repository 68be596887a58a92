package dev.undies.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undies.Action;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.support.Books;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberFormatsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Fixed               | 0.00                      | Fixed
            percent             | 0.00%                     | Percent
            Yes/No              | "Yes";"Yes";"No"          | Yes/No
            Short Date          | m/d/yy                    | Short Date
            `#,##0.00 EUR`      | `#,##0.00 "EUR"`          | `#,##0.00 "EUR"`
            0.0 m;[Red]-0.0 m   | 0.0 "m";[Red]-0.0 "m"     | 0.0 "m";[Red]-0.0 "m"
            0.0E+0 "a;b" kWh    | 0.0E+0 "a;b" "kWh"        | 0.0E+0 "a;b" "kWh"
            [h]:mm:ss.00 Std    | [h]:mm:ss.00 "Std"        | [h]:mm:ss.00 "Std"
            [$-411]ggge-m-d aaa | [$-411]ggge-m-d aaa       | [$-411]ggge-m-d aaa
            """)
    void namesAreTranslatedAndPlainWordsQuoted(String given, String codes, String inXmlss) {
        Action<Workbook, RuntimeException> content = book -> {
            StyleId style = book.style(Style.DEFAULT.format(given));
            book.sheet("Data").row().cell(1234.5, style);
        };

        assertThat(Books.poi(content))
                .allSatisfy(
                        book -> assertThat(Books.cell(book, "A1").getCellStyle().getDataFormatString())
                                .isEqualTo(codes));
        assertThat(Books.xmlss(content).text("//Style[@ID='s1']/NumberFormat/@Format"))
                .isEqualTo(inXmlss);
    }

    @Test
    void moreFormatsThanExcelPromisesAreWarnedOf() {
        IntFunction<List<String>> notices = count -> Books.notices(
                Xlsx.FORMAT,
                book -> IntStream.range(0, count).forEach(i -> book.style(Style.DEFAULT.format("0\"" + i + "\""))));

        assertThat(notices.apply(200)).isEmpty();
        assertThat(notices.apply(300)).singleElement().asString().contains("more than 200 number formats");
    }

    @Test
    void xmlssTakesAsManyStylesAsItsMessageSays() {
        IntFunction<byte[]> withStyles = count -> Books.bytes(Xmlss.FORMAT, Books.QUIET, book -> {
            IntStream.range(1, count).forEach(i -> book.style(Style.DEFAULT.color("#%06X".formatted(i))));
            book.sheet("Data").row().cell(LocalDate.EPOCH);
        });

        assertThat(new String(withStyles.apply(65_430), UTF_8))
                .contains("ss:ID=\"s65429\"")
                .doesNotContain("ss:ID=\"s65430\"");
        assertThatThrownBy(() -> withStyles.apply(65_431)).hasMessageContaining("65,430");
    }
}
