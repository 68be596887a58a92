package dev.undies.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.markup.Html;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayFormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0                      | 2.5          | 3
            0.00                   | 1.005        | 1.01
            0.00                   | -0.001       | 0.00
            `#,##0.00`             | -1234567.891 | -1,234,567.89
            `#,##0`                | 0            | 0
            `#,##0`                | 123456789012345678901 | 123,456,789,012,345,678,901
            `#.##`                 | 0.5          | .5
            0.0#                   | 3            | 3.0
            00000                  | 42           | 00042
            0.0%                   | 0.1234       | 12.3%
            $#,##0.00              | -5           | -$5.00
            `#,##0.00 "€"`         | 1000         | 1,000.00 €
            [$€-407] 0             | 7            | € 7
            `#,##0_);[Red](#,##0)` | -1234        | (1,234)
            `0;-0;"nil";@`         | 0            | nil
            `0.0,,"M"`             | 1250000      | 1.3M
            0.00E+00               | 12345        | 1.23E+04
            0.00E+00               | 0.00099999   | 1.00E-03
            General                | 1.50         | 1.5
            `# ?/?`                | 1.5          | 1 1/2
            ?/8                    | 0.375        | 3/8
            `##0.0E+0`             | 12345        | 12.3E+3
            [>100]0;0.0            | 5            | 5.0
            000-00-0000            | 12345678     | 012-34-5678
            [h]:mm                 | 1.5          | 36:00
            `#,##0.00 EUR`         | 1234.5       | 1,234.50 EUR
            `#.##`                 | 5            | 5.
            yyyy                   | 46000        | 2025
            yyyy                   | -5           | -5
            """)
    void numbers(String format, BigDecimal value, String expected) {
        assertThat(show(format, value)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            yyyy-mm-dd           | 2026-02-03
            d/m/yy h:mm          | 3/2/26 16:05
            dddd, mmmm d, yyyy   | Tuesday, February 3, 2026
            ddd dd mmm           | Tue 03 Feb
            h:mm:ss AM/PM        | 4:05:06 PM
            mm:ss.000            | 05:06.078
            h:mm A/P             | 4:05 P
            yyyy-mm-ddThh:mm Uhr | 2026-02-03T16:05 Uhr
            Short Date           | 2/3/2026
            [$-409]dd.mm.yyyy    | 03.02.2026
            0.00                 | 2026-02-03 16:05:06
            """)
    void dates(String format, String expected) {
        assertThat(show(format, LocalDateTime.parse("2026-02-03T16:05:06.078"))).isEqualTo(expected);
    }

    @Test
    void elapsedTime() {
        assertThat(show("[h]:mm", Duration.ofMinutes(1505))).isEqualTo("25:05");
        assertThat(show("[mm]:ss", Duration.ofSeconds(65))).isEqualTo("01:05");
    }

    @Test
    void agreesWithPoiOnRandomAmounts() {
        SplittableRandom random = new SplittableRandom(1);
        DataFormatter poi = new DataFormatter(Locale.US);
        for (int i = 0; i < 3000; i++) {
            double value = (random.nextBoolean() ? 1 : -1) * random.nextLong(1000, 10_000_000_000L) / 1000.0;
            for (String format : List.of("0", "0.00", "#,##0", "#,##0.00", "#,##0.0;(#,##0.0)")) {
                assertThat(show(format, value))
                        .as("%s of %s", format, value)
                        .isEqualTo(poi.formatRawCellContents(value, -1, format));
            }
        }
    }

    private static String show(String format, Object value) {
        Columns<Object> columns = Columns.empty().add("v", item -> item, column -> column.format(format));
        return Jsoup.parse(Html.render(h -> h.table(columns, List.of(value))))
                .selectFirst("td")
                .wholeText();
    }
}
