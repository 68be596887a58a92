package dev.undies.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Reduces an XLSX file to what its cells show. */
public final class Workbooks {
    private Workbooks() {}

    public static List<String> cellsOf(byte[] file) throws IOException {
        List<String> cells = new ArrayList<>();
        DataFormatter shown = new DataFormatter(Locale.ROOT);
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(file))) {
            book.getSheetAt(0)
                    .forEach(row ->
                            row.forEach(cell -> cells.add(cell.getCellType() + " " + shown.formatCellValue(cell))));
        }
        return cells;
    }
}
