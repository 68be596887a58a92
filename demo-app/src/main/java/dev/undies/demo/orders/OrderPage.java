package dev.undies.demo.orders;

import static dev.undies.markup.Tags.a;

import dev.undies.data.ColumnSpec;
import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.demo.site.SiteLayout;
import dev.undies.markup.Element;
import dev.undies.markup.Html;
import dev.undies.spring.UndiesView;
import dev.undies.spring.Web;
import dev.undies.template.HtmlTemplate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Sort;

@UndiesView("orders/list")
record OrderPage(SiteLayout layout, Web web) implements HtmlTemplate<OrderList> {
    /** Excel 97 files are built in memory, so they are offered only for short lists. */
    private static final int MAX_XLS_ROWS = 20_000;

    @Override
    public void render(Html h, OrderList model) throws Exception {
        Optional<Page<Order>> page = model.page().map(Supplier::get);
        Rows<Order> rows = page.<Rows<Order>>map(Rows::of).orElse(model.orders());
        layout.render(h, layout.heading("orders"), () -> {
            layout.exportButtons(h, model.limit() <= MAX_XLS_ROWS);
            columnSwitches(h, model.columns());
            h.nav()
                    .classes("actions pager")
                    .aria("label", web.message("pager.name"))
                    .with(() -> pager(h, page));
            h.table()
                    .classes("orders")
                    .with(() -> h.tableContent(
                            model.columns(), rows, (th, column) -> header(th, column, model.sort(), page.isPresent())));
        });
    }

    private void header(Element th, ColumnSpec<Order> column, Sort sort, boolean paged) {
        Sort.Order order = sort.getOrderFor(column.name());
        String next = column.name() + (order != null && order.isAscending() ? ",desc" : "");
        th.classes(column.name())
                .aria("sort", order == null ? null : order.isAscending() ? "ascending" : "descending")
                .text(a().href(web.currentUrl("sort", next, "page", paged ? 0 : null))
                        .text(column.header()));
    }

    /** Each link adds its column or takes it away. */
    private void columnSwitches(Html h, Columns<Order> chosen) {
        List<String> shown = chosen.list().stream().map(ColumnSpec::name).toList();
        List<String> all = Order.COLUMNS.list().stream().map(ColumnSpec::name).toList();
        h.p().classes("actions columns").with(() -> {
            h.span(web.message("column.choose"));
            for (String name : all) {
                String toggled = all.stream()
                        .filter(each -> shown.contains(each) != each.equals(name))
                        .collect(Collectors.joining(","));
                h.a().classes(shown.contains(name) ? null : "off")
                        .href(web.currentUrl("columns", toggled))
                        .text(web.message("column." + name));
            }
        });
    }

    private void pager(Html h, Optional<Page<Order>> shown) {
        if (shown.isEmpty()) {
            h.a().classes("button").href(web.currentUrl("page", 0)).text(web.message("pager.paged"));
            return;
        }
        Page<Order> page = shown.get();
        h.a().classes("button")
                .rel(page.hasPrevious() ? "prev" : null)
                .href(page.hasPrevious() ? web.currentUrl("page", page.getNumber() - 1) : null)
                .text(web.message("pager.previous"));
        h.span(web.message("pager.position", page.getNumber() + 1L, Math.max(1, page.getTotalPages())));
        h.a().classes("button")
                .rel(page.hasNext() ? "next" : null)
                .href(page.hasNext() ? web.currentUrl("page", page.getNumber() + 1) : null)
                .text(web.message("pager.next"));
        h.a().href(web.currentUrl("page", null, "size", null)).text(web.message("pager.all"));
    }
}
