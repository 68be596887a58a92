package dev.undies.benchmarks.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undies.benchmarks.workload.Landing;
import dev.undies.benchmarks.workload.Order;
import htmlflow.HtmlFlow;
import htmlflow.HtmlPage;
import htmlflow.HtmlView;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.xmlet.htmlapifaster.Tbody;
import org.xmlet.htmlapifaster.Ul;

/** Views with pre-rendered static blocks, and no indentation. */
final class HtmlFlowPages implements PageEngine {
    private final HtmlView<List<Order>> table =
            HtmlFlow.<List<Order>>view(HtmlFlowPages::tableTemplate).setIndented(false);
    private final HtmlView<Order> landing =
            HtmlFlow.<Order>view(HtmlFlowPages::landingTemplate).setIndented(false);

    @Override
    public void table(List<Order> orders, OutputStream out) throws IOException {
        out.write(table.render(orders).getBytes(UTF_8));
    }

    @Override
    public void landing(Order latest, OutputStream out) throws IOException {
        out.write(landing.render(latest).getBytes(UTF_8));
    }

    private static void tableTemplate(HtmlPage page) {
        page.html()
                .head()
                .title()
                .text("Orders")
                .__()
                .__()
                .body()
                .table()
                .tbody()
                .<List<Order>>dynamic((body, orders) -> orders.forEach(order -> row(body, order)))
                .__()
                .__()
                .__()
                .__();
    }

    private static void row(Tbody<?> body, Order order) {
        var row = body.tr().attrClass(order.status());
        row.td().a().attrHref("/orders/" + order.id()).text(order.id()).__().__();
        row.td().text(order.customer()).__();
        row.td().text(order.city()).__();
        row.td().text(order.product()).__();
        row.td().attrClass("num").text(order.quantity()).__();
        row.td().attrClass("num").text(order.price()).__();
        row.td().attrClass("num").text(order.discount()).__();
        row.td().text(order.date()).__();
        row.td().text(order.note()).__();
        row.__();
    }

    private static void landingTemplate(HtmlPage page) {
        var body = page.html()
                .head()
                .title()
                .<Order>dynamic((title, latest) -> title.text(latest.customer()))
                .__()
                .__()
                .body();
        body.header().ul().attrClass("nav").of(HtmlFlowPages::links).__().__();
        body.h1()
                .<Order>dynamic((heading, latest) -> heading.text(latest.customer()))
                .__();
        body.p()
                .<Order>dynamic((p, latest) -> p.a().attrHref("/orders/" + latest.id())
                        .text(latest.note())
                        .__())
                .__();
        var main = body.main();
        for (int i = 0; i < Landing.SECTIONS.size(); i++) {
            var card = main.div().attrClass("card shadow");
            card.h2().attrClass("card-title").text(Landing.SECTIONS.get(i)).__();
            card.p().attrClass("card-text").text(Landing.BLURB).__();
            card.a()
                    .attrClass("button primary")
                    .attrHref(Landing.LINKS.get(i))
                    .text("Open")
                    .__()
                    .__();
        }
        main.__()
                .footer()
                .ul()
                .attrClass("nav")
                .of(HtmlFlowPages::links)
                .__()
                .__()
                .__()
                .__();
    }

    private static void links(Ul<?> list) {
        for (int i = 0; i < Landing.SECTIONS.size(); i++) {
            list.li()
                    .attrClass("nav-item")
                    .a()
                    .attrClass("nav-link")
                    .attrHref(Landing.LINKS.get(i))
                    .text(Landing.SECTIONS.get(i))
                    .__()
                    .__();
        }
    }
}
