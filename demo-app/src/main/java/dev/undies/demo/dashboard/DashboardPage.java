package dev.undies.demo.dashboard;

import static dev.undies.markup.Tags.td;
import static dev.undies.markup.Tags.th;

import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.demo.orders.Order;
import dev.undies.demo.site.SiteLayout;
import dev.undies.markup.Html;
import dev.undies.spring.UndiesView;
import dev.undies.spring.Web;
import dev.undies.template.HtmlTemplate;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;

@UndiesView("dashboard")
class DashboardPage implements HtmlTemplate<DashboardPage.Model> {
    record Seller(String name, long units) {}

    record Panels(
            CompletionStage<BigDecimal> revenue,
            CompletionStage<BigDecimal> unpaid,
            CompletionStage<BigDecimal> forecast,
            CompletionStage<List<Seller>> sellers) {}

    /** A request for the fragment alone has no panels. */
    record Model(Optional<Panels> panels, Rows<Order> latest) {}

    private static final Columns<Order> LATEST = Order.COLUMNS.select("id", "customer", "product");

    private final SiteLayout layout;
    private final Web web;

    DashboardPage(SiteLayout layout, Web web) {
        this.layout = layout;
        this.web = web;
    }

    @Override
    public void render(Html h, Model model) throws Exception {
        layout.render(h, layout.heading("dashboard"), () -> {
            h.script().src(web.resource("/webjars/htmx.org/dist/htmx.min.js"));
            model.panels()
                    .ifPresent(panels -> h.div().classes("cards").with(() -> {
                        figure(h, "revenue", web.message("column.revenue"), panels.revenue());
                        figure(h, "unpaid", web.message("dashboard.unpaid"), panels.unpaid());
                        figure(h, "forecast", web.message("dashboard.forecast"), panels.forecast());
                    }));
            h.div().classes("cards").with(() -> {
                model.panels().ifPresent(panels -> sellers(h, panels.sellers()));
                latest(h, model.latest());
            });
        });
    }

    private void figure(Html h, String id, String title, CompletionStage<BigDecimal> value) {
        h.section().id(id).classes("card").with(() -> {
            h.h2(title);
            h.defer(value)
                    .placeholder(() -> h.p().classes("waiting").text(web.message("dashboard.loading")))
                    .timeout(Duration.ofSeconds(10))
                    .fallback(failure -> h.p().classes("error").text(web.message("dashboard.failed")))
                    .with(number -> h.p().classes("figure").text(h.format(number, "#,##0")));
        });
    }

    private void sellers(Html h, CompletionStage<List<Seller>> sellers) {
        h.section().id("sellers").classes("card").with(() -> {
            h.h2(web.message("dashboard.sold"));
            h.table(() -> {
                h.thead(() -> h.tr(
                        th(web.message("column.product")), th().classes("num").text(web.message("column.units"))));
                h.tbody(() -> h.defer(sellers)
                        .placeholder(
                                () -> h.tr(td().colspan(2).classes("waiting").text(web.message("dashboard.loading"))))
                        .fallback(
                                failure -> h.tr(td().colspan(2).classes("error").text(web.message("dashboard.failed"))))
                        .with(list -> h.each(
                                list,
                                seller -> h.tr(
                                        td(seller.name()),
                                        td().classes("num").text(h.format(seller.units(), "#,##0"))))));
            });
        });
    }

    private void latest(Html h, Rows<Order> orders) {
        h.section().classes("card").with(() -> {
            h.h2(web.message("dashboard.latest"));
            h.div()
                    .id("latest")
                    .with(() -> h.fragment("latest", () -> {
                        h.table(LATEST, orders);
                        h.p(web.message("dashboard.asOf", h.format(LocalTime.now(ZoneOffset.UTC), "hh:mm:ss.000")));
                    }));
            h.button()
                    .id("refresh")
                    .type("button")
                    .classes("button")
                    .attr("data-hx-get", web.url("/dashboard/latest"))
                    .attr("data-hx-target", "#latest")
                    .text(web.message("dashboard.refresh"));
        });
    }
}
