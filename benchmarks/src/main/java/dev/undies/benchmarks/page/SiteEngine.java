package dev.undies.benchmarks.page;

import dev.undies.benchmarks.workload.Product;
import dev.undies.benchmarks.workload.Quote;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes two pages that look as a site's do: many attributes, most of them constant. */
public interface SiteEngine {
    void quotes(List<Quote> quotes, OutputStream out) throws IOException;

    void shop(List<Product> products, OutputStream out) throws IOException;

    static SiteEngine named(String name) throws IOException {
        return switch (name) {
            case "undies" -> new UndiesSite();
            case "jstachio" -> new JStachioPages();
            case "jte" -> new JtePages();
            case "thymeleaf" -> new ThymeleafPages();
            default -> throw new IllegalArgumentException("There is no engine " + name);
        };
    }
}
