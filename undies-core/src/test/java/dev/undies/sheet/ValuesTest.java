package dev.undies.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.undies.Action;
import dev.undies.data.Converters;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.choice.CellType;
import dev.undies.sheet.choice.NoticeKind;
import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xls.Xls;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.support.Books;
import dev.undies.support.Grids;
import dev.undies.support.Grids.Failure;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TimeZone;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The values table, in every format, and under default locales and a time zone that must not matter. */
class ValuesTest {
    static final List<Format> FORMATS = List.of(Xlsx.FORMAT, Xmlss.FORMAT, Csv.FORMAT, Xls.FORMAT);

    private final Locale locale = Locale.getDefault();
    private final TimeZone zone = TimeZone.getDefault();

    record Case(Object value, Object cell, String csv) {}

    record Money(long cents) {}

    static Stream<Arguments> formatsAndLocales() {
        return FORMATS.stream()
                .flatMap(format -> Stream.of("en-US", "de-DE", "ar-EG", "tr-TR").map(tag -> Arguments.of(format, tag)));
    }

    static List<Format> formats() {
        return FORMATS;
    }

    @AfterEach
    void restoreDefaults() {
        Locale.setDefault(locale);
        TimeZone.setDefault(zone);
    }

    @ParameterizedTest
    @MethodSource("formatsAndLocales")
    void everyKindOfValue(Format format, String tag) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        TimeZone.setDefault(TimeZone.getTimeZone("America/St_Johns"));
        List<Case> cases = cases();
        Map<String, Object> cells = Grids.read(
                format,
                Books.kept(
                        format,
                        Books.sheet(sheet -> cases.forEach(
                                each -> sheet.row().cell(each.value).cell("end")))));
        for (int i = 0; i < cases.size(); i++) {
            Case each = cases.get(i);
            assertThat(cells.get("A" + (i + 1))).as("%s", each).isEqualTo(format == Csv.FORMAT ? each.csv : each.cell);
            assertThat(cells.get("B" + (i + 1))).isEqualTo("end");
        }
    }

    static List<Case> cases() {
        return Stream.of(texts(), numbers(), dates()).flatMap(List::stream).toList();
    }

    private static List<Case> texts() {
        return List.of(
                new Case(null, null, null),
                new Case(Optional.empty(), null, null),
                text(Optional.of("a"), "a"),
                text("0001267", "0001267"),
                text("$45.23", "$45.23"),
                new Case("=1+1", "=1+1", "'=1+1"),
                text(" x ", " x "),
                text("a\"b,\r\n<&>", "a\"b,\r\n<&>"),
                text("_x0041_", "_x0041_"),
                text("img_x1080.png", "img_x1080.png"),
                text(DayOfWeek.FRIDAY, "FRIDAY"),
                text('c', "c"),
                text(new UUID(0, 1), "00000000-0000-0000-0000-000000000001"),
                new Case(true, true, "TRUE"),
                new Case(false, false, "FALSE"),
                new Case(CellError.NOT_AVAILABLE, new Failure("#N/A"), "#N/A"));
    }

    private static List<Case> numbers() {
        return List.of(
                new Case(1234567, 1234567.0, "1234567"),
                new Case((byte) -3, -3.0, "-3"),
                new Case(OptionalInt.of(4), 4.0, "4"),
                new Case(999_999_999_999_999L, 999_999_999_999_999.0, "999999999999999"),
                text(1_000_000_000_000_001L, "1000000000000001"),
                text(Long.MIN_VALUE, "-9223372036854775808"),
                text(BigInteger.TEN.pow(20), "100000000000000000000"),
                new Case(new BigDecimal("-1234.50"), -1234.5, "-1234.50"),
                text(new BigDecimal("1234567890123456.7"), "1234567890123456.7"),
                new Case(0.1 + 0.2, 0.1 + 0.2, "0.30000000000000004"),
                new Case(0.1f, 0.1, "0.1"),
                new Case(1e300, 1e300, "1.0E300"),
                new Case(0.00001, 0.00001, "0.00001"),
                new Case(Double.NaN, new Failure("#NUM!"), "#NUM!"),
                new Case(Float.NEGATIVE_INFINITY, new Failure("#DIV/0!"), "#DIV/0!"));
    }

    private static List<Case> dates() {
        Instant instant = Instant.parse("2026-02-03T04:05:06Z");
        return List.of(
                moment(LocalDate.of(2026, 2, 3), "2026-02-03T00:00", "2026-02-03"),
                moment(LocalDate.of(1900, 1, 1), "1900-01-01T00:00", "1900-01-01"),
                moment(LocalDate.of(9999, 12, 31), "9999-12-31T00:00", "9999-12-31"),
                moment(
                        LocalDate.of(9999, 12, 31).atTime(LocalTime.MAX),
                        "9999-12-31T23:59:59",
                        "9999-12-31T23:59:59.999999999"),
                text(LocalDate.of(1899, 12, 31), "1899-12-31"),
                new Case(LocalDateTime.of(10_000, 1, 1, 0, 0), "+10000-01-01T00:00", "'+10000-01-01T00:00"),
                moment(
                        LocalDateTime.parse("2026-02-03T23:59:59.999999"),
                        "2026-02-03T23:59:59.999",
                        "2026-02-03T23:59:59.999999"),
                moment(LocalTime.of(12, 34, 45), "1899-12-31T12:34:45", "12:34:45"),
                moment(Duration.ofMinutes(1530), "1900-01-01T01:30", "25:30:00"),
                text(Duration.ofHours(-1), "PT-1H"),
                moment(java.sql.Date.valueOf("2026-02-03"), "2026-02-03T00:00", "2026-02-03"),
                moment(java.sql.Time.valueOf("04:05:06"), "1899-12-31T04:05:06", "04:05:06"),
                sameMoment(java.sql.Timestamp.valueOf("2026-02-03 04:05:06")),
                sameMoment(instant),
                sameMoment(java.util.Date.from(instant)),
                sameMoment(ZonedDateTime.parse("2026-02-03T04:05:06+09:00[Asia/Tokyo]")),
                sameMoment(OffsetDateTime.parse("2026-02-03T04:05:06-05:00")));
    }

    @Test
    void serialsAroundTheLeapDayThatNeverWas() {
        var book = Books.xlsx(Books.sheet(sheet ->
                sheet.row().cells(LocalDate.of(1900, 1, 1), LocalDate.of(1900, 2, 28), LocalDate.of(1900, 3, 1))));
        assertThat(Stream.of("A1", "B1", "C1")
                        .map(address -> Books.cell(book, address).getNumericCellValue()))
                .containsExactly(1.0, 59.0, 61.0);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void primitivesFollowTheSameRules(Format format) {
        byte[] primitive = Books.bytes(
                format,
                Books.QUIET,
                Books.sheet(sheet -> sheet.row()
                        .cell(7)
                        .cell(Long.MAX_VALUE)
                        .cell(2.0)
                        .cell(Double.NaN)
                        .cell(0.1f)
                        .cell('c')));
        byte[] boxed = Books.bytes(
                format,
                Books.QUIET,
                Books.sheet(sheet -> sheet.row().cells(7, Long.MAX_VALUE, 2.0, Double.NaN, 0.1f, 'c')));
        assertThat(primitive).isEqualTo(boxed);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void theWorkbooksZoneAndConverters(Format format) {
        WorkbookOptions options = Books.QUIET
                .timeZone(ZoneId.of("Asia/Tokyo"))
                .converters(Converters.NONE.add(Money.class, money -> BigDecimal.valueOf(money.cents, 2)));
        assertThat(Grids.read(
                                format,
                                Books.bytes(
                                        format,
                                        options,
                                        Books.sheet(
                                                sheet -> sheet.row().cells(Instant.ofEpochSecond(1), new Money(125)))))
                        .values())
                .map(Object::toString)
                .containsExactly("1970-01-01T09:00:01", "1.25");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void longTextIsAnErrorUnlessItMayBeCut(Format format) {
        Action<Workbook, RuntimeException> content =
                Books.sheet(sheet -> sheet.row(3).cell("x".repeat(32_767)).cell("y".repeat(32_766) + "😀"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Books.bytes(format, Books.QUIET, content))
                .withMessageStartingWith("Sheet \"Data\", cell B3: the text")
                .withMessageContaining("32768 characters");
        List<Notice> notices = new ArrayList<>();
        assertThat(Grids.read(
                                format,
                                Books.bytes(
                                        format,
                                        WorkbookOptions.DEFAULT
                                                .listener(notices::add)
                                                .cutLongText(true),
                                        content))
                        .values())
                .containsExactly("x".repeat(32_767), "y".repeat(32_766));
        assertThat(notices)
                .singleElement()
                .matches(notice -> notice.kind() == NoticeKind.CHANGED)
                .asString()
                .contains("cell B3", "so it was cut");
    }

    @Test
    void aDateKeepsItsStyleAndGetsAFormatOnlyIfThatHasNone() {
        LocalDate day = LocalDate.of(2026, 2, 3);
        Action<Workbook, RuntimeException> content = book -> {
            book.defaultStyle(Style.DEFAULT.format("0.00"));
            StyleId bold = book.style(Style.DEFAULT.bold());
            StyleId own = book.style(Style.DEFAULT.format("d mmm"));
            book.sheet("Data", sheet -> {
                sheet.column("C").style(own);
                sheet.row().cell(day, bold).cell(day, own).cell(day);
                sheet.row().style(bold).cell(day);
            });
        };
        for (var book : Books.poi(content)) {
            assertThat(Stream.of("A1", "B1", "C1", "A2")
                            .map(address -> Books.cell(book, address).getCellStyle())
                            .map(style -> style.getDataFormatString() + " "
                                    + book.getFontAt(style.getFontIndex()).getBold()))
                    .containsExactly("yyyy\\-mm\\-dd true", "d mmm false", "d mmm false", "yyyy\\-mm\\-dd true");
        }
        assertThat(Grids.read(Xmlss.FORMAT, Books.kept(Xmlss.FORMAT, content)).values())
                .hasSize(4)
                .containsOnly(day.atStartOfDay());
    }

    @Test
    void explicitTypes() {
        assertThat(Grids.read(
                                Xmlss.FORMAT,
                                Books.kept(
                                        Xmlss.FORMAT,
                                        Books.sheet(sheet -> sheet.row()
                                                .cells(
                                                        Cell.of("0012.5", CellType.NUMBER),
                                                        Cell.of(Optional.of(12_345_678.0), CellType.TEXT),
                                                        Cell.of("1", CellType.BOOLEAN),
                                                        Cell.of("2026-02-03 04:05", CellType.DATE_TIME),
                                                        Cell.of("#ref!", CellType.ERROR)))))
                        .values())
                .containsExactly(12.5, "12345678", true, LocalDateTime.parse("2026-02-03T04:05"), new Failure("#REF!"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Cell.of("1,5", CellType.NUMBER))
                .withMessage("\"1,5\" is no NUMBER; write it like -1234.5.");
    }

    @Test
    void charactersThatXmlForbids() {
        Action<Workbook, RuntimeException> content =
                Books.sheet(sheet -> sheet.row().cells("a", "\0_x0041\u0001\uFFFF", "\u0002"));
        assertThat(Grids.read(Xlsx.FORMAT, Books.kept(Xlsx.FORMAT, content)))
                .containsEntry("B1", "\0_x0041\u0001\uFFFF");
        assertThat(Books.notices(Xlsx.FORMAT, content)).isEmpty();
        assertThat(Grids.read(Xmlss.FORMAT, Books.kept(Xmlss.FORMAT, content)))
                .containsEntry("B1", "\uFFFD_x0041\uFFFD\uFFFD");
        assertThat(Books.notices(Xmlss.FORMAT, content))
                .singleElement()
                .asString()
                .startsWith("Sheet \"Data\", cell B1: a character");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void sheetNamesAreMendedAndReported(Format format) {
        List<String> wanted = format == Csv.FORMAT
                ? List.of("a/b")
                : List.of("a/b", "A_B", "", "History", "'q'", "x".repeat(40), "x".repeat(41));
        List<String> names = new ArrayList<>();
        Action<Workbook, RuntimeException> content =
                book -> wanted.forEach(name -> names.add(book.sheet(name).name()));
        assertThat(Books.notices(format, content)).hasSameSizeAs(wanted);
        assertThat(names)
                .isEqualTo(List.of(
                                "a_b",
                                "A_B (2)",
                                "Sheet",
                                "History (2)",
                                "_q_",
                                "x".repeat(31),
                                "x".repeat(27) + " (2)")
                        .subList(0, wanted.size()));
        Books.kept(format, content);
    }

    private static Case text(Object value, String text) {
        return new Case(value, text, text);
    }

    private static Case moment(Object value, String cell, String csv) {
        return new Case(value, LocalDateTime.parse(cell), csv);
    }

    private static Case sameMoment(Object value) {
        return moment(value, "2026-02-03T04:05:06", "2026-02-03T04:05:06");
    }
}
