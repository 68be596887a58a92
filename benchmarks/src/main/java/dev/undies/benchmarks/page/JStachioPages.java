package dev.undies.benchmarks.page;

import dev.undies.benchmarks.workload.Order;
import dev.undies.benchmarks.workload.Product;
import dev.undies.benchmarks.workload.Quote;
import io.jstach.jstache.JStache;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

@io.jstach.jstache.JStacheFormatterTypes(types = {BigDecimal.class, LocalDate.class})
final class JStachioPages implements PageEngine, SiteEngine {
    @JStache(path = "mustache/table.mustache")
    record TableModel(List<Order> orders) {}

    @JStache(path = "mustache/landing.mustache")
    record LandingModel(Order latest) {}

    @JStache(path = "mustache/quotes.mustache")
    record QuotesModel(List<Quote> quotes) {}

    @JStache(path = "mustache/shop.mustache")
    record ShopModel(List<Product> products) {}

    @Override
    public void table(List<Order> orders, OutputStream out) throws IOException {
        TableModelRenderer.of().write(new TableModel(orders), out);
    }

    @Override
    public void landing(Order latest, OutputStream out) throws IOException {
        LandingModelRenderer.of().write(new LandingModel(latest), out);
    }

    @Override
    public void quotes(List<Quote> quotes, OutputStream out) throws IOException {
        QuotesModelRenderer.of().write(new QuotesModel(quotes), out);
    }

    @Override
    public void shop(List<Product> products, OutputStream out) throws IOException {
        ShopModelRenderer.of().write(new ShopModel(products), out);
    }
}
