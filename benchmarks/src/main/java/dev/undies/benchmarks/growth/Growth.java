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

    private static final int ROUNDS = 3;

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

    /**
     * Prints the mean seconds and the megabytes for each size. A shared machine changes speed within seconds, so a large
     * run stops its clock once in each million rows for one small run, and noise hits both alike.
     */
    public static void main(String[] arguments) {
        String format = arguments[0];
        List<Order> pool = Orders.make(10_000);
        PeakHeap heap = new PeakHeap();
        heap.take();
        write(format, pool, 1, () -> {});
        double smallHeap = heap.take();
        write(format, pool, 10, () -> {});
        double largeHeap = heap.take();

        DoubleSummaryStatistics small = new DoubleSummaryStatistics();
        double both = seconds(() -> {
            for (int round = 0; round < ROUNDS; round++) {
                write(format, pool, 10, () -> small.accept(seconds(() -> write(format, pool, 1, () -> {}))));
            }
        });
        List.of(small.getAverage(), smallHeap, (both - small.getSum()) / ROUNDS, largeHeap)
                .forEach(System.out::println);
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    private static void write(String format, List<Order> pool, int millions, Runnable eachMillion) {
        Iterable<Order> orders = () -> IntStream.range(0, millions * MILLION)
                .mapToObj(row -> {
                    if (row % MILLION == MILLION / 2) {
                        eachMillion.run();
                    }
                    return pool.get(row % pool.size());
                })
                .iterator();
        if (format.equals("html")) {
            Html.write(new Sink(), h -> UndiesPages.table(h, orders));
        } else {
            Format chosen = format.equals("xlsx") ? Xlsx.FORMAT : format.equals("xmlss") ? Xmlss.FORMAT : Csv.FORMAT;
            Workbook.write(chosen, new Sink(), book -> book.table("Orders", UndiesExports.COLUMNS, orders));
        }
    }
}
