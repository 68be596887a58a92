package dev.undies.demo.orders;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.Locale;
import org.springframework.context.MessageSource;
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
    private final MessageSource messages;

    OrderController(Orders orders, MessageSource messages) {
        this.orders = orders;
        this.messages = messages;
    }

    /** Answers with the page, or with a workbook if {@code ?format=} asks for one. */
    @GetMapping("/orders")
    String list(
            @RequestParam(defaultValue = "" + Orders.MAX_ROWS) @Min(0) @Max(Orders.MAX_ROWS) int rows, Model model) {
        model.addAttribute("title", "Orders");
        model.addAttribute("limit", rows);
        model.addAttribute("orders", orders.first(rows));
        return "orders/list";
    }

    @GetMapping("/orders/new")
    String form(Model model) {
        model.addAttribute("order", NewOrder.BLANK);
        return "orders/new";
    }

    @PostMapping("/orders/new")
    String save(
            @Valid @ModelAttribute("order") NewOrder order,
            BindingResult errors,
            RedirectAttributes redirect,
            Locale locale) {
        if (errors.hasErrors()) {
            return "orders/new";
        }
        Object[] details = {Long.toString(orders.add(order)), order.customer()};
        redirect.addFlashAttribute("notice", messages.getMessage("orders.saved", details, locale));
        return "redirect:/orders/new";
    }
}
