package dev.undies.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xls.Xls;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.support.Books;
import dev.undies.support.Grids;
import dev.undies.support.Texts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** Random cells at random places, read back by readers that we did not write. */
class RandomWorkbooksTest {
    /** How far to move before the cell, and how far it is merged across. */
    record Step(int down, int right, int across, Object value) {}

    @Property(seed = "1", tries = 150)
    void poiAndFastexcelReadTheSameXlsx(
            @ForAll("steps") List<Step> steps, @ForAll boolean cellReferences, @ForAll boolean zlib)
            throws IOException {
        Map<String, Object> expected = new LinkedHashMap<>();
        byte[] file = write(
                (zlib ? Xlsx.FORMAT.compressionLevel(6) : Xlsx.FORMAT).cellReferences(cellReferences),
                steps,
                text -> Texts.replacing(text, c -> false),
                expected);
        assertThat(Grids.read(Xlsx.FORMAT, file)).isEqualTo(expected);
        Map<String, Object> read = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(file))) {
            book.getFirstSheet()
                    .read()
                    .forEach(row -> row.stream()
                            .filter(cell -> cell != null && cell.getValue() != null)
                            .forEach(cell -> {
                                String address = Sheet.address(row.getRowNum(), cell.getColumnIndex() + 1);
                                // This reader leaves _xHHHH_ as it is, and knows a date only by being asked for one.
                                read.put(
                                        address,
                                        cell.getValue() instanceof String text
                                                ? decode(text)
                                                : expected.get(address) instanceof LocalDateTime
                                                        ? cell.asDate()
                                                        : cell.getValue() instanceof BigDecimal number
                                                                ? (Object) number.doubleValue()
                                                                : cell.getValue());
                            }));
        }
        assertThat(read).isEqualTo(expected);
    }

    @Property(seed = "1", tries = 150)
    void anXmlParserReadsTheSameXmlss(@ForAll("steps") List<Step> steps, @ForAll boolean pretty) {
        Map<String, Object> expected = new LinkedHashMap<>();
        assertThat(Grids.read(Xmlss.FORMAT, write(Xmlss.FORMAT.indent(pretty ? 2 : 0), steps, Texts::inXml, expected)))
                .isEqualTo(expected);
    }

    @Property(seed = "1", tries = 50)
    void poiReadsTheSameXls(@ForAll("steps") List<Step> steps) {
        Map<String, Object> expected = new LinkedHashMap<>();
        List<Step> wellFormed = steps.stream()
                .map(step -> step.value instanceof String text
                        ? new Step(step.down, step.right, step.across, Texts.inHtml(text))
                        : step)
                .toList();
        assertThat(Grids.read(Xls.FORMAT, write(Xls.FORMAT, wellFormed, text -> text, expected)))
                .isEqualTo(expected);
    }

    @Property(seed = "1", tries = 300)
    void commonsCsvReadsTheSameText(@ForAll("steps") List<Step> steps) {
        Map<String, Object> expected = new LinkedHashMap<>();
        List<Step> texts = steps.stream()
                .filter(step -> step.value instanceof String text && !text.isEmpty())
                .toList();
        assertThat(Grids.read(
                        Csv.FORMAT,
                        write(
                                Csv.FORMAT.guardFormulas(false),
                                texts,
                                text -> Texts.replacing(text, c -> false),
                                expected)))
                .isEqualTo(expected);
    }

    @Provide
    Arbitrary<List<Step>> steps() {
        Arbitrary<Object> values = Arbitraries.oneOf(
                Texts.any(),
                Texts.any(),
                Arbitraries.just(null),
                Arbitraries.of(true, false),
                Arbitraries.longs().between(-99_999_999_999_999L, 99_999_999_999_999L),
                Arbitraries.longs()
                        .map(Double::longBitsToDouble)
                        .filter(number -> Double.isFinite(number) && Math.abs(number) > 1e-300),
                Arbitraries.bigDecimals()
                        .between(BigDecimal.valueOf(-1e9), BigDecimal.valueOf(1e9))
                        .ofScale(4),
                Arbitraries.longs()
                        .between(-2_000_000_000L, 9_000_000_000L)
                        .map(second -> LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC)));
        Arbitrary<Integer> mostlyZero = Arbitraries.of(0, 0, 0, 0, 1, 3);
        return Combinators.combine(mostlyZero, mostlyZero, mostlyZero, values)
                .as(Step::new)
                .list()
                .ofMaxSize(25);
    }

    private static String decode(String stored) {
        return Pattern.compile("_x(\\p{XDigit}{4})_")
                .matcher(stored)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static byte[] write(
            Format format, List<Step> steps, UnaryOperator<String> storedText, Map<String, Object> expected) {
        return Books.bytes(format, Books.QUIET, Books.sheet(sheet -> {
            Row row = sheet.row();
            int column = 0;
            for (Step step : steps) {
                if (step.down > 0) {
                    row = sheet.row(row.number() + step.down);
                    column = 0;
                }
                column += step.right + 1;
                row.skip(step.right)
                        .cell(
                                step.across == 0
                                        ? step.value
                                        : Cell.of(step.value).merge(1, step.across + 1))
                        .skip(step.across);
                if (step.value != null) {
                    expected.put(
                            Sheet.address(row.number(), column),
                            step.value instanceof String text
                                    ? storedText.apply(text)
                                    : step.value instanceof Number number ? (Object) number.doubleValue() : step.value);
                }
                column += step.across;
            }
        }));
    }
}
