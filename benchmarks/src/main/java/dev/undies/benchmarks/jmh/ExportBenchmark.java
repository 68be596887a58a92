package dev.undies.benchmarks.jmh;

import dev.undies.benchmarks.export.Exporter;
import dev.undies.benchmarks.workload.Order;
import dev.undies.benchmarks.workload.Orders;
import dev.undies.benchmarks.workload.Sink;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class ExportBenchmark {
    @Param({
        "xlsx-undies",
        "xlsx-undies-rows",
        "xlsx-fastexcel",
        "xlsx-sxssf",
        "xlsx-deferred-sxssf",
        "xmlss-undies",
        "xmlss-undies-rows",
        "xmlss-xmlstreamwriter",
        "csv-undies",
        "csv-undies-rows",
        "csv-fastcsv"
    })
    public String exporter;

    @Param({"orders", "foreign"})
    public String data;

    private final Sink sink = new Sink();
    private Exporter writer;
    private List<Order> orders;

    public static List<Order> workload(String data) {
        return data.equals("orders") ? Orders.make(200_000) : Orders.withLongForeignNotes(50_000);
    }

    @Setup
    public void setUp() throws Exception {
        BusyApplication.warmUp();
        orders = workload(data);
        // Otherwise only writers that allocate much get their data compacted, and the others wait for memory.
        System.gc();
        writer = Exporter.named(exporter);
    }

    @Benchmark
    public long export() throws Exception {
        writer.write(orders, sink);
        return sink.count();
    }
}
