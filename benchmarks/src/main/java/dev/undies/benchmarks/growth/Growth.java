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
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Each format writes 1,000,000 and 10,000,000 rows in a JVM of its own with a 32 MB heap. */
public final class Growth {
    private static final int MILLION = 1_000_000;

    private static final int ROUNDS = 4;

    private record Size(int rows, DoubleSummaryStatistics seconds, DoubleSummaryStatistics megabytes) {
        Size(int rows) {
            this(rows, new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
        }
    }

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

    /** Prints the mean seconds and the most megabytes for each size. The sizes take turns, so that noise hits both alike. */
    public static void main(String[] arguments) {
        List<Order> pool = Orders.make(10_000);
        PeakHeap heap = new PeakHeap();
        write(arguments[0], pool, 2 * MILLION);
        Size small = new Size(MILLION);
        Size large = new Size(10 * MILLION);
        for (int round = 0; round < ROUNDS; round++) {
            for (Size size : round % 2 == 0 ? List.of(small, large) : List.of(large, small)) {
                heap.take();
                int runs = large.rows / size.rows;
                long start = System.nanoTime();
                for (int run = 0; run < runs; run++) {
                    write(arguments[0], pool, size.rows);
                }
                size.seconds.accept((System.nanoTime() - start) / 1e9 / runs);
                size.megabytes.accept(heap.take());
            }
        }
        for (Size size : List.of(small, large)) {
            System.out.println(size.seconds.getAverage());
            System.out.println(size.megabytes.getMax());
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
