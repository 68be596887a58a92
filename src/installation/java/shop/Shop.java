package shop;

import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.markup.Html;
import dev.undies.spring.Download;
import dev.undies.spring.UndiesView;
import dev.undies.template.HtmlTemplate;
import java.util.stream.IntStream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@SpringBootApplication
@Controller
class Shop {
    private static final Columns<Item> COLUMNS = Columns.of(Item.class);
    private static final Rows<Item> ITEMS =
            Rows.from(() -> IntStream.rangeClosed(1, 100_000).mapToObj(id -> new Item(id, "<item " + id + ">")));

    record Item(int id, String name) {}

    record Page(Rows<Item> items) {}

    @UndiesView("items")
    static class ItemsView implements HtmlTemplate<Page> {
        @Override
        public void render(Html h, Page page) {
            h.html(() -> h.table(COLUMNS, page.items()));
        }
    }

    public static void main(String[] arguments) {
        SpringApplication.run(Shop.class, arguments);
    }

    @GetMapping("/items")
    String items(Model model) {
        model.addAttribute("items", ITEMS);
        return "items";
    }

    @GetMapping("/export")
    Download export() {
        return Download.workbook("items", book -> book.table("Items", COLUMNS, ITEMS));
    }

    @GetMapping("/from-file")
    String fromFile() {
        return "from-file";
    }
}
