package dev.undies.benchmarks.page;

import dev.undies.benchmarks.workload.Order;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

public interface PageEngine {
    void table(List<Order> orders, OutputStream out) throws IOException;

    /** A page that is static but for four values. */
    void landing(Order latest, OutputStream out) throws IOException;

    static PageEngine named(String name) throws IOException {
        return switch (name) {
            case "undies" -> new UndiesPages(true);
            case "undies-uncaptured" -> new UndiesPages(false);
            case "jstachio" -> new JStachioPages();
            case "jte" -> new JtePages();
            case "htmlflow" -> new HtmlFlowPages();
            case "j2html" -> new J2HtmlPages();
            case "thymeleaf" -> new ThymeleafPages();
            default -> throw new IllegalArgumentException("There is no engine " + name);
        };
    }
}
