package dev.undies.demo.dashboard;

import dev.undies.demo.orders.Orders;
import java.math.BigDecimal;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class DashboardController {
    private static final int LATEST = 5;

    private final JdbcClient jdbc;
    private final Orders orders;

    DashboardController(JdbcClient jdbc, Orders orders) {
        this.jdbc = jdbc;
        this.orders = orders;
    }

    @GetMapping("/dashboard")
    String dashboard(Model model) {
        model.addAttribute(
                "panels",
                new DashboardPage.Panels(
                        slowly(
                                1800,
                                () -> jdbc.sql("select sum(quantity * price) from orders")
                                        .query(BigDecimal.class)
                                        .single()),
                        slowly(
                                300,
                                () -> jdbc.sql("select count(*) from orders where not paid")
                                        .query(BigDecimal.class)
                                        .single()),
                        slowly(700, () -> {
                            throw new IllegalStateException("The forecast service is down, on purpose.");
                        }),
                        slowly(
                                1100,
                                () -> jdbc.sql(
                                                "select product as name, sum(quantity) as units from orders group by product order by units desc")
                                        .query(DashboardPage.Seller.class)
                                        .list())));
        model.addAttribute("latest", orders.latest(LATEST));
        return "dashboard";
    }

    @GetMapping("/dashboard/latest")
    String latest(Model model) {
        model.addAttribute("latest", orders.latest(LATEST));
        return "dashboard :: latest";
    }

    /** Stands in for a slow service. */
    private static <T> CompletionStage<T> slowly(int millis, Supplier<T> query) {
        return CompletableFuture.supplyAsync(query, CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS));
    }
}
