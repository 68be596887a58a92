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
            .add("Order", Order::id, column -> column.name("id").code("column.id"))
            .add("Customer", Order::customer, column -> column.name("customer").code("column.customer"))
            .add("City", Order::city, column -> column.name("city").code("column.city"))
            .add("Product", Order::product, column -> column.name("product").code("column.product"))
            .add(
                    "Quantity",
                    Order::quantity,
                    column -> column.name("quantity")
                            .code("column.quantity")
                            .format("#,##0")
                            .total(Total.SUM))
            .add(
                    "Price",
                    Order::price,
                    column -> column.name("price")
                            .code("column.price")
                            .format("#,##0.00")
                            .total(Total.AVERAGE))
            .add("Date", Order::date, column -> column.name("date").code("column.date"))
            .add("Paid", Order::paid, column -> column.name("paid").code("column.paid"))
            .add("Note", Order::note, column -> column.name("note").code("column.note"));
}
