package dev.undies.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.undies.data.Columns;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.support.Books;
import dev.undies.support.Grids;
import dev.undies.support.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;

/** The values table, as default XLSX, in readers that are stricter than Excel. Dates are compared as day numbers. */
@Tag("interop")
class OtherReadersTest {
    private static final String READERS = "../src/readers/";

    private static List<ValuesTest.Case> cases;
    private static Path file;
    private static List<Object> expected;

    /** Text that is a whole escape can only be stored as one, which most of these readers do not decode. */
    @BeforeAll
    static void write() {
        cases = ValuesTest.cases().stream()
                .filter(each -> !"_x0041_".equals(each.value()))
                .toList();
        Columns<ValuesTest.Case> columns = Columns.<ValuesTest.Case>empty()
                .add("Value", ValuesTest.Case::value)
                .add("Filled", each -> 1)
                .add("Sometimes", each -> each.value() instanceof String ? 1 : null);
        byte[] bytes = Books.bytes(Xlsx.FORMAT, Books.QUIET, book -> book.table("Values", columns, cases));
        file = Books.sample(Xlsx.FORMAT, bytes);
        org.apache.poi.ss.usermodel.Sheet sheet = Books.open(bytes).getSheetAt(0);
        expected = new ArrayList<>(List.of("Value"));
        for (ValuesTest.Case each : cases) {
            Object cell = each.cell();
            expected.add(
                    cell instanceof LocalDateTime
                            ? (Object) sheet.getRow(expected.size()).getCell(0).getNumericCellValue()
                            : cell instanceof Grids.Failure failure ? failure.code() : cell);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"exceljs", "sheetjs"})
    void javaScript(String reader) throws Exception {
        assertSame(printedBy("node", READERS + "read.js", reader, file.toString()), expected);
    }

    /** It has its own idea of errors, so only the texts are compared. */
    @Test
    void readExcelFile() throws Exception {
        assertThat(printedBy("node", READERS + "read.js", "read-excel-file", file.toString()))
                .contains("img_x1080.png", "a\"b,\r\n<&>", 1234567.0, true);
    }

    @Test
    void openpyxl() throws Exception {
        assertSame(printedBy("/usr/bin/python3", READERS + "read.py", file.toString()), expected);
    }

    @Test
    void gnumeric(@TempDir Path folder) throws Exception {
        Path converted = folder.resolve("converted.xls");
        Programs.Result result = Programs.run(
                List.of("ssconvert", "-T", "Gnumeric_Excel:excel_biff8", file.toString(), converted.toString()));
        assertThat(result.exit()).as(result.output()).isZero();

        List<Object> values = new ArrayList<>();
        Books.open(Files.readAllBytes(converted)).getSheetAt(0).forEach(row -> {
            org.apache.poi.ss.usermodel.Cell cell =
                    row.getCell(0, org.apache.poi.ss.usermodel.Row.MissingCellPolicy.CREATE_NULL_AS_BLANK);
            values.add(
                    switch (cell.getCellType()) {
                        case NUMERIC -> cell.getNumericCellValue();
                        case BOOLEAN -> cell.getBooleanCellValue();
                        case BLANK -> null;
                        default -> cell.toString();
                    });
        });
        assertSame(values, expected);
    }

    @Test
    void poisEventReader() throws Exception {
        Map<String, String> shown = new HashMap<>();
        try (OPCPackage zip = OPCPackage.open(file.toFile(), PackageAccess.READ)) {
            XSSFReader reader = new XSSFReader(zip);
            XMLReader parser = XMLHelper.newXMLReader();
            parser.setContentHandler(new XSSFSheetXMLHandler(
                    null,
                    new ReadOnlySharedStringsTable(zip),
                    new XSSFSheetXMLHandler.SheetContentsHandler() {
                        @Override
                        public void startRow(int row) {}

                        @Override
                        public void endRow(int row) {}

                        @Override
                        public void cell(String address, String value, org.apache.poi.ss.usermodel.Comment comment) {
                            shown.put(address, value);
                        }
                    },
                    false));
            parser.parse(new InputSource(reader.getSheetsData().next()));
        }

        assertSame(
                IntStream.range(0, expected.size())
                        .mapToObj(row -> {
                            String text = shown.get("A" + (row + 1));
                            Object wanted = expected.get(row);
                            return text == null
                                    ? null
                                    : wanted instanceof Double
                                            ? (Object) Double.valueOf(text)
                                            : wanted instanceof Boolean
                                                    ? (Object) Boolean.valueOf(text)
                                                    : text.replace("ERROR:", "");
                        })
                        .toList(),
                expected);
    }

    /** Readers keep a date to the millisecond. */
    private static void assertSame(List<Object> actual, List<Object> wanted) {
        assertThat(actual).hasSameSizeAs(wanted);
        for (int row = 0; row < wanted.size(); row++) {
            if (row > 0 && cases.get(row - 1).cell() instanceof LocalDateTime) {
                assertThat((Double) actual.get(row))
                        .as("row %d", row)
                        .isCloseTo((Double) wanted.get(row), within(2e-8));
            } else {
                assertThat(actual.get(row)).as("row %d", row).isEqualTo(wanted.get(row));
            }
        }
    }

    private static List<Object> printedBy(String... command) throws Exception {
        Programs.Result result = Programs.run(List.of(command));
        assertThat(result.exit()).as(result.output()).isZero();
        return result.output()
                .lines()
                .filter(line -> line.matches("(none|boolean|string|number) \\S*"))
                .<Object>map(line -> {
                    String text = new String(Base64.getDecoder().decode(line.substring(line.indexOf(' ') + 1)), UTF_8);
                    return switch (line.substring(0, line.indexOf(' '))) {
                        case "number" -> Double.valueOf(text);
                        case "boolean" -> Boolean.valueOf(text);
                        case "string" -> text;
                        default -> null;
                    };
                })
                .toList();
    }
}
