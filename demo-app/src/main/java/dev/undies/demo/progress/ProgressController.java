package dev.undies.demo.progress;

import dev.undies.data.Rows;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
class ProgressController {
    /** Each check counts the orders that break it. */
    private static final List<Map.Entry<String, String>> CHECKS = List.of(
            Map.entry("check.customer", "customer = ''"),
            Map.entry("check.quantity", "quantity < 1"),
            Map.entry("check.price", "price <= 0"),
            Map.entry("check.date", "ordered_on < date '2025-01-01'"),
            Map.entry("check.paid", "not paid"),
            Map.entry("check.region", "region = 'Other'"));

    private final JdbcClient jdbc;

    ProgressController(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @GetMapping("/progress")
    String progress(
            @RequestParam(defaultValue = "300") @Min(0) @Max(5000) int delayMs,
            @RequestHeader(name = "User-Agent", defaultValue = "") String client,
            Model model) {
        model.addAttribute("colour", client.startsWith("curl/"));
        model.addAttribute("results", Rows.<ProgressView.Result>produce(sink -> {
            for (Map.Entry<String, String> check : CHECKS) {
                Thread.sleep(delayMs);
                long start = System.nanoTime();
                long offenders = jdbc.sql("select count(*) from orders where " + check.getValue())
                        .query(Long.class)
                        .single();
                sink.accept(new ProgressView.Result(
                        check.getKey(), offenders, Duration.ofNanos(System.nanoTime() - start)));
            }
        }));
        return "progress";
    }
}
