package dev.undies.benchmarks.page;

import static dev.undies.markup.Tags.raw;

import dev.undies.benchmarks.workload.Product;
import dev.undies.benchmarks.workload.Quote;
import dev.undies.markup.Html;
import java.io.OutputStream;
import java.util.List;

final class UndiesSite implements SiteEngine {
    @Override
    public void quotes(List<Quote> quotes, OutputStream out) {
        Html.write(out, h -> {
            h.doctype();
            h.html().lang("en").with(() -> {
                h.head(() -> {
                    h.title("Share prices");
                    h.meta().httpEquiv("Content-Type").content("text/html; charset=UTF-8");
                    h.meta().name("viewport").content("width=device-width, initial-scale=1");
                    h.link().rel("icon").href("/images/favicon.ico");
                    h.link()
                            .rel("stylesheet")
                            .type("text/css")
                            .href("/css/style.css")
                            .media("all");
                    h.script().type("text/javascript").src("/js/util.js");
                    h.style(
                            raw(
                                    "body { color: #333; line-height: 150%; } thead { font-weight: bold; } .odd { background: #fcc; } .minus { color: #f00; }"));
                });
                h.body(() -> {
                    h.h1("Share prices");
                    h.table(() -> {
                        h.thead(() -> h.tr(() -> {
                            h.th("#");
                            h.th("symbol");
                            h.th("name");
                            h.th("price");
                            h.th("change");
                            h.th("ratio");
                        }));
                        h.tbody(() -> h.each(quotes, quote -> row(h, quote)));
                    });
                });
            });
        });
    }

    private static void row(Html h, Quote quote) {
        h.tr().classes(quote.odd() ? "odd" : "even").with(() -> {
            h.td(quote.rank());
            h.td(() -> h.a().href("/stocks/", quote.symbol()).text(quote.symbol()));
            h.td(() -> h.a().href(quote.url()).text(quote.name()));
            h.td(() -> h.strong(quote.price()));
            h.td().classes(quote.falling() ? "minus" : null).text(quote.change());
            h.td().classes(quote.falling() ? "minus" : null).text(quote.ratio());
        });
    }

    @Override
    public void shop(List<Product> products, OutputStream out) {
        Html.write(out, h -> {
            h.doctype();
            h.html().lang("en").with(() -> {
                h.head(() -> h.title("Shop"));
                h.body(() -> h.main()
                        .classes("mx-auto grid max-w-7xl grid-cols-1 gap-6 px-4 py-8 sm:grid-cols-2 lg:grid-cols-4")
                        .with(() -> h.each(products, product -> card(h, product))));
            });
        });
    }

    private static void card(Html h, Product product) {
        h.article()
                .classes(
                        "group relative flex flex-col overflow-hidden rounded-xl border border-gray-200 bg-white shadow-sm hover:shadow-md")
                .data("sku", product.sku())
                .with(() -> {
                    h.a().href("/products/", product.slug())
                            .classes("block aspect-square overflow-hidden bg-gray-100")
                            .with(
                                    () -> h.img()
                                            .src(product.image())
                                            .alt(product.name())
                                            .width(320)
                                            .height(320)
                                            .loading("lazy")
                                            .classes(
                                                    "h-full w-full object-cover transition duration-300 group-hover:scale-105"));
                    h.div().classes("flex flex-1 flex-col gap-2 p-4").with(() -> {
                        h.h3().classes("truncate text-base font-semibold text-gray-900")
                                .text(product.name());
                        h.p().classes("line-clamp-2 text-sm leading-5 text-gray-500")
                                .text(product.description());
                        h.div()
                                .classes("mt-auto flex items-center justify-between pt-2")
                                .with(() -> {
                                    h.span()
                                            .classes("text-lg font-bold tabular-nums text-gray-900")
                                            .text("$", product.price());
                                    addToCart(h, product);
                                });
                    });
                });
    }

    private static void addToCart(Html h, Product product) {
        h.form()
                .attr("hx-post", "/cart")
                .attr("hx-target", "#cart")
                .attr("hx-swap", "outerHTML")
                .with(() -> {
                    h.input().type("hidden").name("product").value(product.id());
                    h.button()
                            .type("submit")
                            .classes(
                                    "inline-flex items-center rounded-lg bg-indigo-600 p-2 text-white hover:bg-indigo-500 focus:outline-none focus:ring-2")
                            .aria("label", "Add " + product.name() + " to cart")
                            .with(() -> h.svg()
                                    .classes("h-5 w-5")
                                    .attr("viewBox", "0 0 24 24")
                                    .attr("stroke", "currentColor")
                                    .aria("hidden", true)
                                    .with(() -> h.element("path")
                                            .attr("stroke-linecap", "round")
                                            .attr("d", "M12 4.5v15m7.5-7.5h-15")));
                });
    }
}
