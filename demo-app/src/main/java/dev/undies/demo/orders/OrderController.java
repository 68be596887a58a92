package dev.undies.demo.orders;

import dev.undies.spring.Web;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class OrderController {
    private final Orders orders;
    private final Web web;

    OrderController(Orders orders, Web web) {
        this.orders = orders;
        this.web = web;
    }

    /** Answers with the page, or with a workbook if {@code ?format=} asks for one. Without {@code ?page=}, all rows stream. */
    @GetMapping("/orders")
    String list(
            @RequestParam(defaultValue = "" + Orders.MAX_ROWS) @Min(0) @Max(Orders.MAX_ROWS) int rows,
            @RequestParam Optional<String> page,
            Pageable pageable,
            Model model) {
        model.addAttribute("limit", rows);
        model.addAttribute("columns", web.columns(Order.COLUMNS, "columns"));
        model.addAttribute("sort", pageable.getSort());
        model.addAttribute("orders", orders.first(rows, pageable.getSort()));
        model.addAttribute("page", page.<Supplier<Page<Order>>>map(asked -> () -> orders.page(rows, pageable)));
        return "orders/list";
    }

    @GetMapping("/orders/new")
    String form(Model model) {
        model.addAttribute("order", NewOrder.BLANK);
        return "orders/new";
    }

    @PostMapping("/orders/new")
    String save(@Valid @ModelAttribute("order") NewOrder order, BindingResult errors, RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            return "orders/new";
        }

        redirect.addFlashAttribute(
                "notice",
                web.message("orders.saved", Long.toString(orders.add(order)), String.valueOf(order.customer())));
        return "redirect:/orders/new";
    }
}
