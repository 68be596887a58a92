package dev.undies.demo.orders;

import dev.undies.data.Columns;
import dev.undies.data.Total;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public record Order(
        long id,
        String customer,
        String city,
        String product,
        int quantity,
        BigDecimal price,
        LocalDate date,
        boolean paid,
        @Nullable String note) {
    /** The page and every export show these same columns. */
    public static final Columns<Order> COLUMNS = Columns.<Order>empty()
            .add("Order", Order::id)
            .add("Customer", Order::customer)
            .add("City", Order::city)
            .add("Product", Order::product)
            .add("Quantity", Order::quantity, column -> column.format("#,##0").total(Total.SUM))
            .add("Price", Order::price, column -> column.format("#,##0.00").total(Total.AVERAGE))
            .add("Date", Order::date)
            .add("Paid", Order::paid)
            .add("Note", Order::note);
}
