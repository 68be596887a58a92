package dev.undies.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undies.sheet.Format;
import dev.undies.sheet.Sheet;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;

/**
 * The first sheet's cells by address, as independent readers see them: a String, Double, Boolean, LocalDateTime (if its
 * format makes it a date) or {@link Failure}. In CSV, every cell is a String.
 */
public final class Grids {
    public record Failure(String code) {}

    private Grids() {}

    public static Map<String, Object> read(Format format, byte[] bytes) {
        return switch (format.name()) {
            case "xmlss" -> ofXmlss(Dom.parse(bytes));
            case "csv" -> ofCsv(new String(bytes, UTF_8).replaceFirst("^\uFEFF", ""));
            default -> ofPoi(Books.open(bytes).getSheetAt(0));
        };
    }

    public static Map<String, Object> ofPoi(org.apache.poi.ss.usermodel.Sheet sheet) {
        Map<String, Object> cells = new LinkedHashMap<>();
        sheet.forEach(row -> row.forEach(cell -> {
            Object value = switch (cell.getCellType() == CellType.FORMULA
                    ? cell.getCachedFormulaResultType()
                    : cell.getCellType()) {
                case STRING -> cell.getStringCellValue();
                case BOOLEAN -> cell.getBooleanCellValue();
                case ERROR ->
                    new Failure(FormulaError.forInt(cell.getErrorCellValue()).getString());
                case NUMERIC ->
                    DateUtil.isCellDateFormatted(cell) ? cell.getLocalDateTimeCellValue() : cell.getNumericCellValue();
                default -> null;
            };
            if (value != null) {
                cells.put(cell.getAddress().formatAsString(), value);
            }
        }));
        return cells;
    }

    private static Map<String, Object> ofXmlss(Dom book) {
        Map<String, Object> cells = new LinkedHashMap<>();
        int row = 0;
        for (Dom line : book.all("//Worksheet[1]/Table/Row")) {
            row = number(line, "Index", row + 1);
            int column = 0;
            for (Dom cell : line.all("Cell")) {
                column = number(cell, "Index", column + 1);
                if (!cell.all("Data").isEmpty()) {
                    cells.put(Sheet.address(row, column), valueOf(cell, book));
                }
                column += number(cell, "MergeAcross", 0);
            }
        }
        return cells;
    }

    private static Object valueOf(Dom cell, Dom book) {
        String text = cell.text("Data");
        boolean dated = cell.texts("@StyleID").stream()
                .flatMap(id -> book.texts("//Style[@ID='" + id + "']/NumberFormat/@Format").stream())
                .anyMatch(format -> DateUtil.isADateFormat(-1, format));
        return switch (cell.text("Data/@Type")) {
            case "Number" -> dated ? DateUtil.getLocalDateTime(Double.parseDouble(text)) : Double.valueOf(text);
            case "Boolean" -> text.equals("1");
            case "Error" -> new Failure(text);
            case "DateTime" -> dated ? LocalDateTime.parse(text) : "a date without a format";
            default -> text;
        };
    }

    private static int number(Dom element, String attribute, int otherwise) {
        return element.texts("@" + attribute).stream()
                .mapToInt(Integer::parseInt)
                .findFirst()
                .orElse(otherwise);
    }

    private static Map<String, Object> ofCsv(String text) {
        Map<String, Object> cells = new LinkedHashMap<>();
        try {
            for (CSVRecord line : CSVFormat.RFC4180.parse(new StringReader(text))) {
                IntStream.range(0, line.size())
                        .filter(i -> !line.get(i).isEmpty())
                        .forEach(i -> cells.put(Sheet.address((int) line.getRecordNumber(), i + 1), line.get(i)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return cells;
    }
}
