package dev.undies.demo.dashboard;

import dev.undies.data.Rows;
import dev.undies.demo.orders.Order;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.springframework.boot.test.context.TestComponent;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

/** The dashboard view over panels that the test completes, in an order of its choice. For one request. */
@Controller
@TestComponent
public class HeldPanels {
    static final String PATH = "/test/held-panels";

    final CompletableFuture<BigDecimal> revenue = new CompletableFuture<>();
    final CompletableFuture<BigDecimal> unpaid = new CompletableFuture<>();
    final CompletableFuture<BigDecimal> forecast = new CompletableFuture<>();
    final CompletableFuture<List<DashboardPage.Seller>> sellers = new CompletableFuture<>();

    @GetMapping(PATH)
    String dashboard(Model model) {
        model.addAttribute("panels", new DashboardPage.Panels(revenue, unpaid, forecast, sellers));
        model.addAttribute("latest", Rows.<Order>produce(sink -> {}));
        return "dashboard";
    }
}
