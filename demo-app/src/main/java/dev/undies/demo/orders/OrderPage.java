package dev.undies.demo.orders;

import dev.undies.demo.site.SiteLayout;
import dev.undies.markup.Html;
import dev.undies.spring.UndiesView;
import dev.undies.template.HtmlTemplate;

@UndiesView("orders/list")
class OrderPage implements HtmlTemplate<OrderList> {
    /** Excel 97 files are built in memory, so they are offered only for short lists. */
    private static final int MAX_XLS_ROWS = 20_000;

    private final SiteLayout layout;

    OrderPage(SiteLayout layout) {
        this.layout = layout;
    }

    @Override
    public void render(Html h, OrderList model) throws Exception {
        layout.render(
                h,
                new SiteLayout.Heading(
                        model.title(), "Straight from the database. The downloads hold the same rows and columns."),
                () -> {
                    layout.exportButtons(h, "/orders", "rows=" + model.limit() + "&", model.limit() <= MAX_XLS_ROWS);
                    h.table().classes("orders").with(() -> h.tableContent(Order.COLUMNS, model.orders()));
                });
    }
}
