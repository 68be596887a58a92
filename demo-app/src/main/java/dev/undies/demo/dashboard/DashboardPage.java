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
import java.util.Locale;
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

    private static final Columns<Order> LATEST = Columns.<Order>empty()
            .add("Order", Order::id)
            .add("Customer", Order::customer)
            .add("Product", Order::product);

    private final SiteLayout layout;
    private final Web web;

    DashboardPage(SiteLayout layout, Web web) {
        this.layout = layout;
        this.web = web;
    }

    @Override
    public void render(Html h, Model model) throws Exception {
        layout.render(
                h,
                new SiteLayout.Heading(
                        "Dashboard",
                        "The page goes out at once. Each panel follows, in the same response, when its data is ready."),
                () -> {
                    h.script().src(web.resource("/webjars/htmx.org/dist/htmx.min.js"));
                    model.panels()
                            .ifPresent(panels -> h.div().classes("cards").with(() -> {
                                figure(h, "revenue", "Revenue", panels.revenue());
                                figure(h, "unpaid", "Unpaid orders", panels.unpaid());
                                figure(h, "forecast", "Forecast", panels.forecast());
                            }));
                    h.div().classes("cards").with(() -> {
                        model.panels().ifPresent(panels -> sellers(h, panels.sellers()));
                        latest(h, model.latest());
                    });
                });
    }

    private static void figure(Html h, String id, String title, CompletionStage<BigDecimal> value) {
        h.section().id(id).classes("card").with(() -> {
            h.h2(title);
            h.defer(value)
                    .placeholder(() -> h.p().classes("waiting").text("Loading…"))
                    .timeout(Duration.ofSeconds(10))
                    .fallback(failure -> h.p().classes("error").text("Not available just now."))
                    .with(number -> h.p().classes("figure").text(String.format(Locale.US, "%,.0f", number)));
        });
    }

    private static void sellers(Html h, CompletionStage<List<Seller>> sellers) {
        h.section().id("sellers").classes("card").with(() -> {
            h.h2("Units sold");
            h.table(() -> {
                h.thead(() -> h.tr(th("Product"), th().classes("num").text("Units")));
                h.tbody(() -> h.defer(sellers)
                        .placeholder(
                                () -> h.tr(td().colspan(2).classes("waiting").text("Loading…")))
                        .fallback(
                                failure -> h.tr(td().colspan(2).classes("error").text("Not available just now.")))
                        .with(list -> h.each(
                                list,
                                seller -> h.tr(
                                        td(seller.name()),
                                        td().classes("num").text(String.format(Locale.US, "%,d", seller.units()))))));
            });
        });
    }

    private void latest(Html h, Rows<Order> orders) {
        h.section().classes("card").with(() -> {
            h.h2("Latest orders");
            h.div()
                    .id("latest")
                    .with(() -> h.fragment("latest", () -> {
                        h.table(LATEST, orders);
                        h.p(
                                "As of ",
                                LocalTime.now(ZoneOffset.UTC).truncatedTo(java.time.temporal.ChronoUnit.MILLIS),
                                " UTC");
                    }));
            h.button()
                    .id("refresh")
                    .type("button")
                    .classes("button")
                    .attr("data-hx-get", web.url("/dashboard/latest"))
                    .attr("data-hx-target", "#latest")
                    .text("Refresh");
        });
    }
}
