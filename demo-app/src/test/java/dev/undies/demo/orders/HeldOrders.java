package dev.undies.demo.orders;

import dev.undies.data.Rows;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.springframework.boot.test.context.TestComponent;
import org.springframework.data.domain.Sort;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

/** The orders view over a source that stops after its first row until the test lets it go on. */
@Controller
@TestComponent
public class HeldOrders {
    public static final String PATH = "/test/held-orders";

    private volatile CountDownLatch gate;

    /** Holds the next request, until the returned latch is counted down. */
    public CountDownLatch hold() {
        gate = new CountDownLatch(1);
        return gate;
    }

    @GetMapping(PATH)
    String list(Model model) {
        CountDownLatch held = gate;
        model.addAttribute("columns", Order.COLUMNS).addAttribute("sort", Sort.unsorted());
        model.addAttribute("limit", 2);
        model.addAttribute("orders", Rows.<Order>produce(sink -> {
            sink.accept(order(1, "Early bird"));
            if (!held.await(1, TimeUnit.MINUTES)) {
                throw new TimeoutException("The test never saw the first row.");
            }
            sink.accept(order(2, "Latecomer"));
        }));
        return "orders/list";
    }

    private static Order order(int id, String customer) {
        return new Order(id, customer, "London", "Wool socks", 1, BigDecimal.TEN, LocalDate.of(2026, 1, 1), true, null);
    }
}
