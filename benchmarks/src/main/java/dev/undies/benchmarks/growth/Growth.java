package dev.undies.benchmarks.growth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undies.benchmarks.export.UndiesExports;
import dev.undies.benchmarks.page.UndiesPages;
import dev.undies.benchmarks.report.Results;
import dev.undies.benchmarks.workload.ChildJvm;
import dev.undies.benchmarks.workload.Order;
import dev.undies.benchmarks.workload.Orders;
import dev.undies.benchmarks.workload.PeakHeap;
import dev.undies.benchmarks.workload.Sink;
import dev.undies.markup.Html;
import dev.undies.sheet.Format;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import java.util.List;
import java.util.stream.IntStream;

/** Each format writes 1,000,000 and 10,000,000 rows in a JVM of its own with a 32 MB heap. */
public final class Growth {
    private static final int MILLION = 1_000_000;

    private Growth() {}

    public static void run(Results results) throws Exception {
        results.table(
                "Growth in -Xmx32m",
                "Format",
                "1,000,000 rows, s",
                "10,000,000 rows, s",
                "Ratio",
                "Heap at 1,000,000, MB",
                "Heap at 10,000,000, MB");
        for (String format : List.of("html", "xlsx", "xmlss", "csv")) {
            Process child = ChildJvm.start("32m", Growth.class, format);
            List<Double> figures =
                    child.inputReader(UTF_8).lines().map(Double::valueOf).toList();
            if (child.waitFor() != 0) {
                throw new IllegalStateException("Writing " + format + " failed");
            }
            results.row(
                    format,
                    figures.get(0),
                    figures.get(2),
                    figures.get(2) / figures.get(0),
                    figures.get(1),
                    figures.get(3));
        }
    }

    /** Prints seconds and megabytes for each size. The small size is the mean of ten runs, so both take as long. */
    public static void main(String[] arguments) {
        List<Order> pool = Orders.make(10_000);
        PeakHeap heap = new PeakHeap();
        write(arguments[0], pool, 2 * MILLION);
        for (int rows : List.of(MILLION, 10 * MILLION)) {
            heap.take();
            int runs = 10 * MILLION / rows;
            long start = System.nanoTime();
            for (int run = 0; run < runs; run++) {
                write(arguments[0], pool, rows);
            }
            System.out.println((System.nanoTime() - start) / 1e9 / runs);
            System.out.println(heap.take());
        }
    }

    private static void write(String format, List<Order> pool, int rows) {
        Iterable<Order> orders = () -> IntStream.range(0, rows)
                .mapToObj(row -> pool.get(row % pool.size()))
                .iterator();
        if (format.equals("html")) {
            Html.write(new Sink(), h -> UndiesPages.table(h, orders));
        } else {
            Format chosen = format.equals("xlsx") ? Xlsx.FORMAT : format.equals("xmlss") ? Xmlss.FORMAT : Csv.FORMAT;
            Workbook.write(chosen, new Sink(), book -> book.table("Orders", UndiesExports.COLUMNS, orders));
        }
    }
}
