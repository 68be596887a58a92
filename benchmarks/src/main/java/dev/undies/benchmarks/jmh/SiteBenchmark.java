package dev.undies.benchmarks.jmh;

import dev.undies.benchmarks.page.SiteEngine;
import dev.undies.benchmarks.workload.Product;
import dev.undies.benchmarks.workload.Quote;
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
public class SiteBenchmark {
    @Param({"undies", "jstachio", "jte", "thymeleaf"})
    public String engine;

    @Param({"quotes", "shop"})
    public String page;

    private final Sink sink = new Sink();
    private final List<Quote> quotes = Quote.make();
    private final List<Product> products = Product.make();
    private SiteEngine pages;
    private boolean shop;

    @Setup
    public void setUp() throws Exception {
        BusyApplication.warmUp();
        shop = page.equals("shop");
        pages = SiteEngine.named(engine);
    }

    @Benchmark
    public long render() throws IOException {
        if (shop) {
            pages.shop(products, sink);
        } else {
            pages.quotes(quotes, sink);
        }
        return sink.count();
    }
}
