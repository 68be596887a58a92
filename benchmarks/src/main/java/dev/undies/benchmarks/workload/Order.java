package dev.undies.benchmarks.workload;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

public record Order(
        long id,
        String customer,
        String city,
        String product,
        int quantity,
        BigDecimal price,
        double discount,
        LocalDate date,
        boolean paid,
        String note) {
    public static final List<String> HEADERS =
            List.of("Order", "Customer", "City", "Product", "Quantity", "Price", "Discount", "Date", "Paid", "Note");
    public static final String DATE_FORMAT = "yyyy-mm-dd";

    public String status() {
        return paid ? "paid" : "open";
    }
}
