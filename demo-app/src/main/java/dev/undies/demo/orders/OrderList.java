package dev.undies.demo.orders;

import dev.undies.data.Columns;
import dev.undies.data.Rows;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Sort;

/**
 * The model of "orders/list". Undies fills it from the controller's attributes, by name.
 *
 * @param orders those of all pages
 * @param page runs its queries only when the HTML view asks for it
 */
record OrderList(
        int limit, Columns<Order> columns, Sort sort, Rows<Order> orders, Optional<Supplier<Page<Order>>> page) {}
