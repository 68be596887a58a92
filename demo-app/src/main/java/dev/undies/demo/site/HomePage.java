package dev.undies.demo.site;

import dev.undies.markup.Html;
import dev.undies.spring.UndiesView;
import dev.undies.spring.Web;
import dev.undies.template.HtmlTemplate;
import java.util.List;

/** Boot serves the view called "index" at "/". */
@UndiesView("index")
class HomePage implements HtmlTemplate<Void> {
    private record Link(String label, String url) {}

    private record Topic(String code, List<Link> links) {}

    private static final List<Topic> TOPICS = List.of(
            new Topic(
                    "topic.orders",
                    List.of(new Link("pager.paged", "/orders?page=0"), new Link("link.all", "/orders?format=xlsx"))),
            new Topic(
                    "topic.rest",
                    List.of(
                            new Link("link.excel", "/api/orders/export"),
                            new Link("link.csv", "/api/orders/export?format=csv"))),
            new Topic(
                    "topic.report",
                    List.of(new Link("link.overview", "/report"), new Link("link.excel", "/report?format=xlsx"))),
            new Topic("topic.dashboard", List.of(new Link("link.open", "/dashboard"))),
            new Topic("topic.form", List.of(new Link("new.title", "/orders/new"))),
            new Topic(
                    "topic.unicode",
                    List.of(new Link("link.page", "/unicode"), new Link("link.excel", "/unicode?format=xlsx"))),
            new Topic(
                    "topic.slow",
                    List.of(new Link("link.page", "/orders/slow"), new Link("link.excel", "/orders/slow?format=xlsx"))),
            new Topic(
                    "topic.rows",
                    List.of(
                            new Link("link.watch", "/lab/rows?rows=40&delayMs=150"),
                            new Link("link.text", "/progress"))),
            new Topic(
                    "topic.failure",
                    List.of(
                            new Link("link.early", "/lab/rows?failAt=1"),
                            new Link("link.late", "/api/lab/rows?rows=200000&failAt=150000"))));

    private final SiteLayout layout;
    private final Web web;

    HomePage(SiteLayout layout, Web web) {
        this.layout = layout;
        this.web = web;
    }

    @Override
    public void render(Html h, Void none) throws Exception {
        SiteLayout.Heading heading = layout.heading("index");
        layout.render(h, heading, () -> h.div().classes("cards").with(() -> h.each(TOPICS, topic -> card(h, topic))));
    }

    private void card(Html h, Topic topic) {
        h.section().classes("card").with(() -> {
            h.h2(web.message(topic.code()));
            h.p(web.message(topic.code() + ".text"));
            h.div()
                    .classes("actions")
                    .with(() -> topic.links()
                            .forEach(link -> h.a().classes("button")
                                    .href(web.url(link.url()))
                                    .text(web.message(link.label()))));
        });
    }
}
