package dev.undies.sheet;

import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.data.Total;
import dev.undies.markup.Html;
import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.LongStream;

/** Run in a JVM of its own, with a small heap. */
final class BigExport extends OutputStream {
    private static final Columns<Long> COLUMNS = Columns.<Long>empty()
            .add("Id", n -> n)
            .add("Name", n -> "Name " + n)
            .add(
                    "Price",
                    n -> BigDecimal.valueOf(n * 7919 % 100_000, 2),
                    column -> column.format("0.00").total(Total.SUM))
            .add("Twice", n -> n * 7919 % 100_000 / 50.0, column -> column.formula("[@Price]*2"))
            .add("Day", n -> LocalDate.ofEpochDay(n % 20_000));

    private long bytes;

    public static void main(String[] args) {
        BigExport out = new BigExport();
        Rows<Long> rows = Rows.from(() -> LongStream.range(0, args[0].equals("rich") ? 1_000_000 : 3_000_000)
                .boxed());
        TableOptions rich = TableOptions.DEFAULT
                .conditionalFormat("Price", ConditionalFormat.dataBar("#00AA00"))
                .validation("Price", Validation.decimal(Condition.atLeast(0)))
                .onSheet(sheet -> sheet.chart(
                        "H2", Chart.of(ChartType.LINE).series(Series.of(DataRange.tableColumn("Data", "Price")))));
        switch (args[0]) {
            case "html" -> Html.write(out, h -> h.table(COLUMNS, rows));
            case "rich" -> Workbook.write(Xlsx.FORMAT, out, book -> book.table("Data", COLUMNS, rows, rich));
            default ->
                Workbook.write(
                        Map.of("xmlss", Xmlss.FORMAT, "xlsx", Xlsx.FORMAT, "csv", Csv.FORMAT)
                                .get(args[0]),
                        out,
                        book -> book.table("Data", COLUMNS, rows));
        }
        System.out.println("wrote " + out.bytes + " bytes");
    }

    @Override
    public void write(int b) {
        bytes++;
    }

    @Override
    public void write(byte[] source, int offset, int length) {
        bytes += length;
    }
}
