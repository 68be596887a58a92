package dev.undies.demo.orders;

import dev.undies.spring.Download;
import dev.undies.spring.Web;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.springframework.data.domain.Sort;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ExportController {
    private final Orders orders;
    private final Web web;

    ExportController(Orders orders, Web web) {
        this.web = web;
        this.orders = orders;
    }

    @GetMapping("/api/orders/export")
    Download export(@RequestParam(defaultValue = "" + Orders.MAX_ROWS) @Min(0) @Max(Orders.MAX_ROWS) int rows) {
        return Download.workbook(
                "orders",
                book -> book.table(web.message("orders.title"), Order.COLUMNS, orders.first(rows, Sort.unsorted())));
    }
}
