package dev.undies.benchmarks.page;

import static j2html.TagCreator.a;
import static j2html.TagCreator.body;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.footer;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.head;
import static j2html.TagCreator.header;
import static j2html.TagCreator.html;
import static j2html.TagCreator.li;
import static j2html.TagCreator.main;
import static j2html.TagCreator.p;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.title;
import static j2html.TagCreator.tr;
import static j2html.TagCreator.ul;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undies.benchmarks.workload.Landing;
import dev.undies.benchmarks.workload.Order;
import j2html.TagCreator;
import j2html.tags.DomContent;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The landing page's static parts are rendered once here too. */
final class J2HtmlPages implements PageEngine {
    private static final DomContent HEADER = rawHtml(header(links()).render());
    private static final DomContent FOOTER = rawHtml(footer(links()).render());
    private static final DomContent CARDS = rawHtml(main(each(
                    Landing.SECTIONS,
                    (i, section) -> div(
                                    h2(section).withClass("card-title"),
                                    p(Landing.BLURB).withClass("card-text"),
                                    a("Open").withClass("button primary").withHref(Landing.LINKS.get(i)))
                            .withClass("card shadow")))
            .render());

    @Override
    public void table(List<Order> orders, OutputStream out) throws IOException {
        write("Orders", out, TagCreator.table(tbody(each(orders, J2HtmlPages::row))));
    }

    @Override
    public void landing(Order latest, OutputStream out) throws IOException {
        write(
                latest.customer(),
                out,
                HEADER,
                h1(latest.customer()),
                p(a(latest.note()).withHref("/orders/" + latest.id())),
                CARDS,
                FOOTER);
    }

    private static void write(String title, OutputStream out, DomContent... content) throws IOException {
        out.write(TagCreator.document(html(head(title(title)), body(content))).getBytes(UTF_8));
    }

    private static DomContent row(Order order) {
        return tr(
                        td(a(Long.toString(order.id())).withHref("/orders/" + order.id())),
                        td(order.customer()),
                        td(order.city()),
                        td(order.product()),
                        td(Integer.toString(order.quantity())).withClass("num"),
                        td(order.price().toString()).withClass("num"),
                        td(Double.toString(order.discount())).withClass("num"),
                        td(order.date().toString()),
                        td(order.note()))
                .withClass(order.status());
    }

    private static DomContent links() {
        return ul(each(
                        Landing.SECTIONS,
                        (i, section) -> li(a(section).withClass("nav-link").withHref(Landing.LINKS.get(i)))
                                .withClass("nav-item")))
                .withClass("nav");
    }
}
