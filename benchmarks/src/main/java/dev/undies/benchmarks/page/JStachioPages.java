package dev.undies.benchmarks.page;

import dev.undies.benchmarks.workload.Order;
import io.jstach.jstache.JStache;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

@io.jstach.jstache.JStacheFormatterTypes(types = {BigDecimal.class, LocalDate.class})
final class JStachioPages implements PageEngine {
    @JStache(path = "mustache/table.mustache")
    record TableModel(List<Order> orders) {}

    @JStache(path = "mustache/landing.mustache")
    record LandingModel(Order latest) {}

    @Override
    public void table(List<Order> orders, OutputStream out) throws IOException {
        TableModelRenderer.of().write(new TableModel(orders), out);
    }

    @Override
    public void landing(Order latest, OutputStream out) throws IOException {
        LandingModelRenderer.of().write(new LandingModel(latest), out);
    }
}
