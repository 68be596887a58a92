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

    private record Topic(String title, String text, List<Link> links) {}

    private static final List<Topic> TOPICS = List.of(
            new Topic(
                    "Orders",
                    "100,000 rows from a database. One controller method gives the page and every export.",
                    List.of(new Link("200 rows", "/orders?rows=200"), new Link("All as Excel", "/orders?format=xlsx"))),
            new Topic(
                    "REST download",
                    "The same export from a @RestController. It starts to arrive before the query ends.",
                    List.of(new Link("Excel", "/api/orders/export"), new Link("CSV", "/api/orders/export?format=csv"))),
            new Topic(
                    "Sales report",
                    "Charts, tables, sparklines, conditional formats and validation, all written in one pass.",
                    List.of(new Link("Overview", "/report"), new Link("Excel", "/report?format=xlsx"))),
            new Topic(
                    "Dashboard",
                    "Slow panels arrive in whatever order they finish, and htmx refreshes a fragment.",
                    List.of(new Link("Open", "/dashboard"))),
            new Topic(
                    "A form",
                    "Bound values, validation errors and CSRF protection.",
                    List.of(new Link("New order", "/orders/new"))),
            new Topic(
                    "Unicode",
                    "Every character that the JDK defines, to show that text stays text.",
                    List.of(new Link("Page", "/unicode"), new Link("Excel", "/unicode?format=xlsx"))),
            new Topic(
                    "A slow query",
                    "The database thinks first. The page shows meanwhile, and leaving it cancels the query.",
                    List.of(new Link("Page", "/orders/slow"), new Link("Excel", "/orders/slow?format=xlsx"))),
            new Topic(
                    "Slow rows",
                    "A source that takes its time. Each row shows as soon as it exists.",
                    List.of(
                            new Link("Watch", "/lab/rows?rows=40&delayMs=150"),
                            new Link("As plain text", "/progress"))),
            new Topic(
                    "Failure",
                    "An early failure gives an error page. A late one breaks the download, so it never looks complete.",
                    List.of(
                            new Link("Early", "/lab/rows?failAt=1"),
                            new Link("Late", "/api/lab/rows?rows=200000&failAt=150000"))));

    private final SiteLayout layout;
    private final Web web;

    HomePage(SiteLayout layout, Web web) {
        this.layout = layout;
        this.web = web;
    }

    @Override
    public void render(Html h, Void none) throws Exception {
        SiteLayout.Heading heading = new SiteLayout.Heading(
                "Views that stream",
                "Pages and Excel downloads, written in plain Java and sent while their rows are still being read.");
        layout.render(h, heading, () -> h.div().classes("cards").with(() -> h.each(TOPICS, topic -> card(h, topic))));
    }

    private void card(Html h, Topic topic) {
        h.section().classes("card").with(() -> {
            h.h2(topic.title());
            h.p(topic.text());
            h.div()
                    .classes("actions")
                    .with(() -> topic.links()
                            .forEach(link -> h.a().classes("button")
                                    .href(web.url(link.url()))
                                    .text(link.label())));
        });
    }
}
