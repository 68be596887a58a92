package dev.undies.demo.orders;

import dev.undies.data.Rows;
import dev.undies.demo.site.SiteLayout;
import dev.undies.markup.Html;
import dev.undies.sheet.Workbook;
import dev.undies.spring.UndiesView;
import dev.undies.spring.Web;
import dev.undies.template.HtmlTemplate;
import dev.undies.template.SheetTemplate;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** A query that thinks first. Its page and its downloads start at once, stay alive, and cancel it if the visitor leaves. */
@Controller
class SlowQuery {
    private static final int ROWS = 50;

    private final Orders orders;

    record Result(int seconds, Rows<Order> orders) {}

    SlowQuery(Orders orders) {
        this.orders = orders;
    }

    @GetMapping("/orders/slow")
    String slow(@RequestParam(defaultValue = "6") @Min(0) @Max(120) int seconds, Model model) {
        model.addAttribute("seconds", seconds).addAttribute("orders", orders.slowly(ROWS, seconds));
        return "orders/slow";
    }

    @UndiesView(value = "orders/slow", fileName = "orders")
    record View(SiteLayout layout, Web web) implements HtmlTemplate<Result>, SheetTemplate<Result> {
        @Override
        public void render(Html h, Result result) throws Exception {

            layout.render(h, layout.heading("slow", result.seconds()), () -> {
                layout.exportButtons(h, false);
                h.table()
                        .classes("orders")
                        .with(() -> h.tableContent(
                                Order.COLUMNS,
                                result.orders(),
                                (th, column) -> th.classes(column.name()).text(column.header())));
            });
        }

        @Override
        public void render(Workbook book, Result result) {
            book.table(web.message("orders.title"), Order.COLUMNS, result.orders());
        }
    }
}
