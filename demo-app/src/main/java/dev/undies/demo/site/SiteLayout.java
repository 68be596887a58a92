package dev.undies.demo.site;

import dev.undies.Block;
import dev.undies.markup.Html;
import dev.undies.spring.Web;
import dev.undies.template.Layout;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
public class SiteLayout implements Layout<Html, SiteLayout.Heading> {
    public record Heading(String title, String lead) {}

    private record Link(String label, String path, String query) {}

    private static final List<Link> NAVIGATION = List.of(
            new Link("orders.title", "/orders", "?page=0"),
            new Link("new.title", "/orders/new", ""),
            new Link("dashboard.title", "/dashboard", ""),
            new Link("report.name", "/report", ""),
            new Link("convert.name", "/convert", ""),
            new Link("unicode.title", "/unicode", ""),
            new Link("lab.title", "/lab/rows", "?rows=40&delayMs=150"));

    private final Web web;

    SiteLayout(Web web) {
        this.web = web;
    }

    @Override
    public void render(Html h, Heading heading, Block<?> content) throws Exception {
        h.doctype();
        h.html().lang(web.message("language")).with(() -> {
            h.head(() -> head(h, heading));
            h.body(() -> {
                h.header().classes("site").with(() -> h.nav(() -> navigation(h)));
                h.main(() -> {
                    h.h1(heading.title());
                    h.p().classes("lead").text(heading.lead());
                    web.flash("notice")
                            .ifPresent(notice ->
                                    h.p().classes("notice").role("status").text(notice));
                    content.run();
                });
            });
        });
    }

    /** The messages {@code page.title} and {@code page.lead}. */
    public Heading heading(String page, Object... arguments) {
        return new Heading(web.message(page + ".title", arguments), web.message(page + ".lead", arguments));
    }

    /** Buttons that download the current page in each format. */
    public void exportButtons(Html h, boolean withXls) {
        h.p().classes("actions").with(() -> {
            h.a().classes("button primary")
                    .href(web.currentUrl("format", "xlsx", "page", null, "size", null))
                    .text("Excel");
            h.a().classes("button")
                    .href(web.currentUrl("format", "xmlss", "page", null, "size", null))
                    .text("XML Spreadsheet");
            h.a().classes("button")
                    .href(web.currentUrl("format", "csv", "page", null, "size", null))
                    .text("CSV");
            if (withXls) {
                h.a().classes("button")
                        .href(web.currentUrl("format", "xls", "page", null, "size", null))
                        .text("Excel 97");
            }
        });
    }

    private void head(Html h, Heading heading) {
        h.meta().charset("utf-8");
        h.meta().name("viewport").content("width=device-width, initial-scale=1");
        h.title(heading.title(), " · Undies");
        h.link().rel("icon").href(web.resource("/logo.png"));
        h.link().rel("stylesheet").href(web.resource("/site.css"));
    }

    private void navigation(Html h) {
        h.a().classes("brand").href(web.url("/")).with(() -> {
            h.img().src(web.resource("/logo.png")).alt("").width(24).height(24);
            h.text("Undies");
        });
        for (Link link : NAVIGATION) {
            String path = web.url(link.path());
            h.a().href(path, link.query())
                    .aria("current", path.equals(web.request().getRequestURI()) ? "page" : null)
                    .text(web.message(link.label()));
        }
    }
}
