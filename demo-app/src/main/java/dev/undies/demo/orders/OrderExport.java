package dev.undies.demo.orders;

import dev.undies.sheet.Workbook;
import dev.undies.spring.UndiesView;
import dev.undies.spring.Web;
import dev.undies.template.SheetTemplate;

@UndiesView(value = "orders/list", fileName = "orders")
record OrderExport(Web web) implements SheetTemplate<OrderList> {
    @Override
    public void render(Workbook book, OrderList model) {
        book.table(web.message("orders.title"), model.columns(), model.orders());
    }
}
