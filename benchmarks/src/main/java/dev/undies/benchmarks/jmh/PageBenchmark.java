package dev.undies.benchmarks.jmh;

import dev.undies.benchmarks.page.PageEngine;
import dev.undies.benchmarks.workload.Order;
import dev.undies.benchmarks.workload.Orders;
import dev.undies.benchmarks.workload.Sink;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class PageBenchmark {
    @Param({"undies", "jstachio", "jte", "htmlflow", "j2html", "thymeleaf"})
    public String engine;

    /** A number of rows, or "landing". */
    @Param({"20", "10000", "landing"})
    public String page;

    private final Sink sink = new Sink();
    private PageEngine pages;
    private List<Order> orders;
    private boolean landing;

    @Setup
    public void setUp() throws Exception {
        BusyApplication.warmUp();
        landing = page.equals("landing");
        orders = Orders.make(landing ? 1 : Integer.parseInt(page));
        pages = PageEngine.named(engine);
    }

    @Benchmark
    public long render() throws IOException {
        if (landing) {
            pages.landing(orders.get(0), sink);
        } else {
            pages.table(orders, sink);
        }
        return sink.count();
    }
}
