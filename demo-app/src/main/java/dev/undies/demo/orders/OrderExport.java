package dev.undies.demo.orders;

import dev.undies.sheet.Workbook;
import dev.undies.spring.UndiesView;
import dev.undies.template.SheetTemplate;

@UndiesView(value = "orders/list", fileName = "orders")
class OrderExport implements SheetTemplate<OrderList> {
    @Override
    public void render(Workbook book, OrderList model) {
        book.table(model.title(), Order.COLUMNS, model.orders());
    }
}
