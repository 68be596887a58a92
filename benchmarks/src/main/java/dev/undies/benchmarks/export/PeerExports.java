package dev.undies.benchmarks.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.undies.benchmarks.workload.Order;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

public final class PeerExports {
    private PeerExports() {}

    /** Inline strings, flushed every 1,000 rows, at its default compression. */
    public static void fastexcel(Iterable<Order> orders, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "Benchmark", "1.0");
        Worksheet sheet = book.newWorksheet("Orders");
        for (int column = 0; column < Order.HEADERS.size(); column++) {
            sheet.inlineString(0, column, Order.HEADERS.get(column));
        }
        int row = 0;
        for (Order order : orders) {
            row++;
            sheet.value(row, 0, order.id());
            sheet.inlineString(row, 1, order.customer());
            sheet.inlineString(row, 2, order.city());
            sheet.inlineString(row, 3, order.product());
            sheet.value(row, 4, order.quantity());
            sheet.value(row, 5, order.price());
            sheet.value(row, 6, order.discount());
            sheet.value(row, 7, order.date());
            sheet.style(row, 7).format(Order.DATE_FORMAT).set();
            sheet.value(row, 8, order.paid());
            sheet.inlineString(row, 9, order.note());
            if (row % 1000 == 0) {
                sheet.flush();
            }
        }
        book.finish();
    }

    static void fastCsv(List<Order> orders, OutputStream out) throws IOException {
        CsvWriter csv = CsvWriter.builder().build(out);
        csv.writeRecord(Order.HEADERS);
        for (Order order : orders) {
            csv.writeRecord(
                    Long.toString(order.id()),
                    order.customer(),
                    order.city(),
                    order.product(),
                    Integer.toString(order.quantity()),
                    order.price().toString(),
                    Double.toString(order.discount()),
                    order.date().toString(),
                    order.paid() ? "TRUE" : "FALSE",
                    order.note());
        }
        csv.flush();
    }
}
