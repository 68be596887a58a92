package dev.undies.benchmarks.jmh;

import static dev.undies.markup.Tags.em;
import static dev.undies.markup.Tags.json;
import static dev.undies.markup.Tags.raw;

import dev.undies.benchmarks.page.PageEngine;
import dev.undies.benchmarks.workload.Order;
import dev.undies.benchmarks.workload.Orders;
import dev.undies.benchmarks.workload.Sink;
import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.data.Total;
import dev.undies.markup.Html;
import dev.undies.markup.Options;
import dev.undies.markup.Text;
import dev.undies.markup.Xml;
import dev.undies.sheet.Format;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.WorkbookOptions;
import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Renders other templates in every format first, so that the JIT has seen what it would see in a real application, and
 * cannot specialise Undies for the one thing that is then measured.
 */
final class BusyApplication {
    private static final int ROUNDS = 150;
    private static final int CONSTANTS = 5_000;

    private BusyApplication() {}

    static void warmUp() throws Exception {
        List<Order> orders = Orders.make(200);
        Columns<Order> columns = Columns.of(Order.class)
                .adjust("Price", price -> price.format("#,##0.00").total(Total.SUM));
        PageEngine pages = PageEngine.named("undies-uncaptured");
        Sink sink = new Sink();
        manyConstants(sink);
        for (int round = 0; round < ROUNDS; round++) {
            pages.landing(orders.get(round), sink);
            Html.write(sink, h -> h.table(columns, orders));
            Html.write(sink, h -> h.each(orders, order -> form(h, order)));
            Html.write(sink, Options.DEFAULT.indent(2), h -> form(h, orders.get(0)));
            Xml.write(
                    sink,
                    x -> x.element(
                            "feed",
                            () -> x.each(
                                    Rows.from(orders::stream),
                                    order -> x.element("entry")
                                            .attr("id", order.id())
                                            .text(order.note()))));
            Text.write(sink, t -> t.each(orders, order -> t.line(order.city(), " ", order.price())));
            for (Format format : List.of(Xlsx.FORMAT, Xmlss.FORMAT, Csv.FORMAT)) {
                Workbook.write(
                        format,
                        sink,
                        WorkbookOptions.DEFAULT.listener(notice -> {}),
                        book -> book.table("Orders", columns, orders));
                Workbook.write(
                        format,
                        sink,
                        book -> book.sheet(
                                "Notes",
                                sheet -> sheet.each(
                                        orders,
                                        order -> sheet.row()
                                                .cells(order.date().atStartOfDay(), null, order.city())
                                                .cell(order.discount())
                                                .cell(order.id()))));
            }
        }
    }

    /** Interned strings stand in for the literals of a large application's other pages. */
    private static void manyConstants(Sink sink) {
        List<String> constants = IntStream.range(0, CONSTANTS)
                .mapToObj(i ->
                        ("flex p-" + i % 97 + " text-" + Integer.toString(i * 7919, 36) + " gap-" + i % 13).intern())
                .toList();
        for (int round = 0; round < ROUNDS; round++) {
            Html.write(
                    sink,
                    h -> h.each(
                            constants,
                            constant -> h.div()
                                    .classes(constant)
                                    .data("key" + constant.length(), "#" + constant)
                                    .text(constant)));
        }
    }

    private static void form(Html h, Order order) {
        h.form().action("/orders/", order.id()).method("post").with(() -> {
            h.label().forId("note").text("Note for ", em(order.customer()));
            h.textarea().id("note").rows(3).text(order.note());
            h.input().type("checkbox").name("paid").checked(order.paid());
            h.button()
                    .classes("button")
                    .classes("primary")
                    .data("order", order.id())
                    .text("Save");
            h.script(raw("track("), json(order.product()), raw(")"));
        });
    }
}
