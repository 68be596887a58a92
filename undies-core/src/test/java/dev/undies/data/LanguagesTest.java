package dev.undies.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.undies.Action;
import dev.undies.markup.Html;
import dev.undies.markup.Options;
import dev.undies.markup.Tags;
import dev.undies.markup.Text;
import dev.undies.sheet.Chart;
import dev.undies.sheet.ConditionalFormat;
import dev.undies.sheet.DataRange;
import dev.undies.sheet.Series;
import dev.undies.sheet.Style;
import dev.undies.sheet.TableOptions;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.WorkbookOptions;
import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xls.Xls;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.support.Books;
import dev.undies.support.Dom;
import dev.undies.support.Parts;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {
    enum Status {
        OPEN,
        PAID {},
        LOST
    }

    record Line(
            Status status,

            @Column(code = "price", format = "#,##0.00", total = Total.SUM)
            BigDecimal unitPrice,

            LocalDate day,
            boolean paid,
            double share) {}

    private static final Map<String, String> GERMAN = Map.of(
            "price",
            "Preis [€]",
            "twice",
            "Doppelt",
            "Status.OPEN",
            "offen",
            "dev.undies.data.LanguagesTest.Status.PAID",
            "bezahlt",
            "Money",
            "Geld");
    private static final Columns<Line> COLUMNS = Columns.visible(Line.class);
    private static final List<Line> LINES = List.of(
            new Line(Status.OPEN, new BigDecimal("1250.5"), LocalDate.of(2026, 3, 1), true, 0.25),
            new Line(Status.PAID, BigDecimal.TEN, null, false, 1.5));
    private static final WorkbookOptions OPTIONS =
            Books.QUIET.locale(Locale.GERMANY).messages(GERMAN::get);

    @Test
    void aTableSpeaksTheLocaleAndStillAddsUp() {
        assertThat(table(Options.DEFAULT.locale(Locale.GERMANY).messages(GERMAN::get)))
                .containsExactly(
                        "Status Preis [€] Day Paid Share",
                        "offen 1.250,50 01.03.2026 Ja 0,25",
                        "bezahlt 10,00 Nein 1,5",
                        "Summe 1.260,50");
    }

    @Test
    void withoutALocaleOnlyHeadersChange() {
        assertThat(table(Options.DEFAULT.messages(GERMAN::get)))
                .containsExactly(
                        "Status Preis [€] Day Paid Share",
                        "OPEN 1,250.50 2026-03-01 true 0.25",
                        "PAID 10.00 false 1.5",
                        "Total 1,260.50");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
de    | d mmmm yyyy | 1 März 2026
de    | Long Date   | Sonntag, 1. März 2026
en-US | Short Date  | 3/1/2026
en-GB | Short Date  | 01/03/2026
ru    | d mmmm      | 1 марта
ru    | mmmm yyyy   | март 2026
ja    | Short Date  | 2026/03/01
es    | Long Date   | domingo, 1 de marzo de 2026
""")
    void dates(String tag, String format, String expected) {
        assertThat(builder(Locale.forLanguageTag(tag)).format(LocalDate.of(2026, 3, 1), format))
                .isEqualTo(expected);
    }

    @Test
    void everyLocaleOfTheJdkAgreesWithItsOwnFormats() {
        LocalDateTime moment = LocalDateTime.of(2026, 3, 1, 14, 35, 49);
        for (Locale locale : Locale.getAvailableLocales()) {
            if (!locale.getLanguage().isEmpty()
                    && !locale.hasExtensions()
                    && locale.getVariant().isEmpty()) {
                Html h = builder(locale);
                DecimalFormat jdk = new DecimalFormat(
                        "#,##0.00",
                        DecimalFormatSymbols.getInstance(Locale.forLanguageTag(locale.toLanguageTag() + "-u-nu-latn")));
                assertThat(h.format(new BigDecimal("12345.678"), "#,##0.00"))
                        .as("%s", locale)
                        .isEqualTo(jdk.format(12345.678));
                assertThat(h.format(moment))
                        .as("%s", locale)
                        .contains("2026", "35", "49")
                        .containsPattern("\\b(14|0?2)\\b|2\\D");
                assertThat(h.format(moment, "Long Date")).as("%s", locale).contains("2026");
            }
        }
    }

    @Test
    void singleValues() {
        Html german = builder(Locale.GERMAN);
        assertThat(Arrays.asList(
                        german.format(null),
                        german.format(1234567),
                        german.format(0.5f, "0.0%"),
                        german.format(12345.0, "0.00E+00"),
                        german.format(Status.OPEN),
                        german.format(Status.LOST),
                        german.format(Optional.of(true))))
                .containsExactly("", "1234567", "50,0%", "1,23E+04", "offen", "LOST", "Ja");
        assertThat(builder(Locale.forLanguageTag("en-IN")).format(123456789, "#,##0"))
                .isEqualTo("12,34,56,789");
        assertThat(Text.render(
                        Options.DEFAULT.locale(Locale.US).timeZone(ZoneId.of("Europe/Berlin")),
                        t -> t.text(t.format(Instant.parse("2026-03-01T12:00:00Z")))))
                .isEqualTo("3/1/2026 1:00:00 PM");
        assertThat(german.format("x".repeat(5000))).hasSize(5000);
        assertThatIllegalArgumentException().isThrownBy(() -> german.format(1, "%.2f"));
    }

    @Test
    void formulasOptionsAndChartsGoOnUsingTheDeclaredHeaders() {
        Columns<Line> columns = COLUMNS.add(
                "Twice",
                line -> line.unitPrice().doubleValue() * 2,
                column -> column.code("twice").formula("[@[Unit price]]*2"));
        TableOptions table = TableOptions.DEFAULT
                .name("Sales")
                .conditionalFormat("Unit price", ConditionalFormat.formula("[@Twice]>1", Style.DEFAULT.bold()));
        Action<Workbook, RuntimeException> content = book -> {
            book.prepareTable(columns, table);
            if (book.format() instanceof Xlsx) {
                book.sheet("Before", sheet -> {
                    sheet.row().formula("SUM(Sales[Twice])");
                    sheet.chart(
                            "B2",
                            Chart.of(ChartType.LINE).series(Series.of(DataRange.tableColumn("Sales", "Unit price"))));
                });
            }
            book.table("Data", columns, LINES, table);
            book.sheet("After").row().formula("SUM(Sales[[Unit price]:[Unit price]])");
        };
        byte[] xlsx = Books.bytes(Xlsx.FORMAT, OPTIONS, content);
        Books.sample(Xlsx.FORMAT, xlsx);
        Parts parts = Parts.of(xlsx);
        parts.sheet().has("c/f -> SUM(Sales[Doppelt])");
        parts.chart().has("val//v -> 1250.5,10\nser/tx/v -> Preis [€]");
        parts.part("table1.xml").has("""
calculatedColumnFormula -> Sales[[#This Row],[Preis '[€']]]*2
@totalsRowLabel -> Summe
""");
        var xls = Books.open(Books.bytes(Xls.FORMAT, OPTIONS, content));
        assertThat(xls.getCreationHelper()
                        .createFormulaEvaluator()
                        .evaluate(Books.cell(xls, "After!A1"))
                        .getNumberValue())
                .isEqualTo(1260.5);
        assertThat(new DataFormatter().formatCellValue(Books.cell(xls, "C2"))).isEqualTo("01.03.2026");
        assertThat(Books.cell(xls, "A2")).hasToString("offen");
        assertThat(Dom.parse(Books.bytes(Xmlss.FORMAT, OPTIONS, content)).texts("//Data"))
                .contains("Doppelt", "Summe");
    }

    @Test
    void aDeclaredHeaderOfATableThatIsNotAnnouncedIsRefused() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Books.bytes(Xlsx.FORMAT, OPTIONS, book -> {
                    book.sheet("Before").row().formula("SUM(Data[Unit price])");
                    book.table("Data", COLUMNS, LINES);
                }))
                .withMessageContaining("prepareTable");
    }

    @Test
    void csvFollowsTheLocaleOnRequest() {
        Columns<Line> columns =
                Columns.<Line>empty().add("Status", Line::status).group("Money", COLUMNS.select("unitPrice"));
        Function<Csv, String> csv = format -> new String(
                Books.bytes(
                        format.byteOrderMark(false), OPTIONS, book -> book.table("A", columns, LINES.subList(0, 1))),
                UTF_8);
        assertThat(csv.apply(Csv.FORMAT.followLocale(true)))
                .isEqualTo("Status;Geld Preis [€]\r\noffen;1250,5\r\nSumme;1250,5\r\n");
        assertThat(csv.apply(Csv.FORMAT)).contains("offen,1250.5");
    }

    @Test
    void headersCanBeLinks() {
        assertThat(Html.render(
                        Options.DEFAULT.messages(GERMAN::get),
                        h -> h.tableContent(
                                COLUMNS.select("unitPrice"),
                                Rows.of(LINES),
                                (th, column) -> th.aria("sort", "ascending")
                                        .text(Tags.a()
                                                .href("?sort=", column.name())
                                                .text(column.header())))))
                .contains(
                        "<th scope=\"col\" class=\"num\" aria-sort=\"ascending\"><a href=\"?sort=unitPrice\">Preis [€]</a></th>");
    }

    private static Html builder(Locale locale) {
        return Html.to(
                OutputStream.nullOutputStream(), Options.DEFAULT.locale(locale).messages(GERMAN::get));
    }

    private static List<String> table(Options options) {
        return Jsoup.parse(Html.render(options, h -> h.table(COLUMNS, LINES)))
                .select("tr")
                .eachText();
    }
}
