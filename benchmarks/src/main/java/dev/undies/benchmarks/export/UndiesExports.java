package dev.undies.benchmarks.export;

import dev.undies.benchmarks.workload.Order;
import dev.undies.data.Columns;
import dev.undies.sheet.Format;
import dev.undies.sheet.Workbook;

public final class UndiesExports {
    public static final Columns<Order> COLUMNS = Columns.<Order>empty()
            .add("Order", Order::id)
            .add("Customer", Order::customer)
            .add("City", Order::city)
            .add("Product", Order::product)
            .add("Quantity", Order::quantity)
            .add("Price", Order::price)
            .add("Discount", Order::discount)
            .add("Date", Order::date)
            .add("Paid", Order::paid)
            .add("Note", Order::note);

    /** The same, with the numbers unboxed. */
    static final Columns<Order> UNBOXED = Columns.<Order>empty()
            .addLong("Order", Order::id)
            .add("Customer", Order::customer)
            .add("City", Order::city)
            .add("Product", Order::product)
            .addLong("Quantity", Order::quantity)
            .add("Price", Order::price)
            .addDouble("Discount", Order::discount)
            .add("Date", Order::date)
            .add("Paid", Order::paid)
            .add("Note", Order::note);

    static final Columns<Order> PROPERTIES = Columns.visible(Order.class).rename("id", "Order");

    private UndiesExports() {}

    static Exporter table(Format format) {
        return table(format, COLUMNS);
    }

    static Exporter table(Format format, Columns<Order> columns) {
        return (orders, out) -> Workbook.write(format, out, book -> book.table("Orders", columns, orders));
    }

    static Exporter byHand(Format format) {
        return (orders, out) -> Workbook.write(
                format,
                out,
                book -> book.sheet("Orders", sheet -> {
                    sheet.row().cells(Order.HEADERS);
                    for (Order order : orders) {
                        sheet.row()
                                .cell(order.id())
                                .cell(order.customer())
                                .cell(order.city())
                                .cell(order.product())
                                .cell(order.quantity())
                                .cell(order.price())
                                .cell(order.discount())
                                .cell(order.date())
                                .cell(order.paid())
                                .cell(order.note());
                    }
                }));
    }
}
