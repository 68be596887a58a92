package dev.undies.benchmarks.page;

import dev.undies.benchmarks.workload.Landing;
import dev.undies.benchmarks.workload.Order;
import dev.undies.markup.Html;
import dev.undies.markup.Markup;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

public final class UndiesPages implements PageEngine {
    private static final Markup HEADER = Html.capture(UndiesPages::header);
    private static final Markup CARDS = Html.capture(UndiesPages::cards);
    private static final Markup FOOTER = Html.capture(UndiesPages::footer);

    private final boolean captured;

    /** {@code captured} says whether the landing page's static parts are rendered once, or for each request. */
    UndiesPages(boolean captured) {
        this.captured = captured;
    }

    @Override
    public void table(List<Order> orders, OutputStream out) {
        Html.write(out, h -> table(h, orders));
    }

    public static void table(Html h, Iterable<Order> orders) {
        h.doctype();
        h.html(() -> {
            h.head(() -> h.title("Orders"));
            h.body(() -> h.table(() -> h.tbody(() -> h.each(orders, order -> row(h, order)))));
        });
    }

    private static void row(Html h, Order order) {
        h.tr().classes(order.status()).with(() -> {
            h.td(() -> h.a().href("/orders/", order.id()).text(order.id()));
            h.td(order.customer());
            h.td(order.city());
            h.td(order.product());
            h.td().classes("num").text(order.quantity());
            h.td().classes("num").text(order.price());
            h.td().classes("num").text(order.discount());
            h.td(order.date());
            h.td(order.note());
        });
    }

    @Override
    public void landing(Order latest, OutputStream out) {
        Html.write(out, h -> {
            h.doctype();
            h.html(() -> {
                h.head(() -> h.title(latest.customer()));
                h.body(() -> {
                    part(h, HEADER, UndiesPages::header);
                    h.h1(latest.customer());
                    h.p(() -> h.a().href("/orders/", latest.id()).text(latest.note()));
                    part(h, CARDS, UndiesPages::cards);
                    part(h, FOOTER, UndiesPages::footer);
                });
            });
        });
    }

    private void part(Html h, Markup rendered, Consumer<Html> source) {
        if (captured) {
            h.text(rendered);
        } else {
            source.accept(h);
        }
    }

    private static void header(Html h) {
        h.header(() -> links(h));
    }

    private static void footer(Html h) {
        h.footer(() -> links(h));
    }

    private static void links(Html h) {
        h.ul().classes("nav")
                .with(() -> IntStream.range(0, Landing.SECTIONS.size())
                        .forEach(i -> h.li().classes("nav-item")
                                .with(() -> h.a().classes("nav-link")
                                        .href(Landing.LINKS.get(i))
                                        .text(Landing.SECTIONS.get(i)))));
    }

    private static void cards(Html h) {
        h.main(() -> IntStream.range(0, Landing.SECTIONS.size())
                .forEach(i -> h.div().classes("card shadow").with(() -> {
                    h.h2().classes("card-title").text(Landing.SECTIONS.get(i));
                    h.p().classes("card-text").text(Landing.BLURB);
                    h.a().classes("button primary").href(Landing.LINKS.get(i)).text("Open");
                })));
    }
}
