package dev.undies.demo.orders;

import static java.util.Objects.requireNonNull;

import dev.undies.data.ColumnSpec;
import dev.undies.data.Rows;
import dev.undies.spring.data.SqlRows;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import org.springframework.stereotype.Repository;
import org.springframework.web.server.ResponseStatusException;

@Repository
public class Orders {
    /** The most that one request may ask for, and what it gets if it names no number. */
    static final int MAX_ROWS = 10_000_000;

    private static final String SELECT =
            "select id, customer, city, product, quantity, price, ordered_on as date, paid, note from orders ";

    private final SqlRows sql;
    private final JdbcClient jdbc;

    Orders(SqlRows sql, JdbcClient jdbc) {
        this.sql = sql;
        this.jdbc = jdbc;
    }

    /** No query runs until a view reaches these rows. */
    Rows<Order> first(int count, Sort sort) {
        return sql.query(firstSorted(sort), Order.class, count);
    }

    Page<Order> page(int count, Pageable pageable) {
        List<Order> content = jdbc.sql("select * from (" + SELECT + "order by id limit ?) chosen"
                        + orderBy(pageable.getSort()) + " limit ? offset ?")
                .params(count, pageable.getPageSize(), pageable.getOffset())
                .query(Order.class)
                .list();
        return new PageImpl<>(
                content,
                pageable,
                Math.min(
                        count,
                        jdbc.sql("select count(*) from orders")
                                .query(Long.class)
                                .single()));
    }

    public Rows<Order> latest(int count) {
        return sql.query(SELECT + "where id > (select max(id) from orders) - ? order by id desc", Order.class, count);
    }

    /** The first orders, from a query that thinks for this long before it gives any. H2 can be cancelled only between naps. */
    Rows<Order> slowly(int count, int seconds) {
        return sql.query(
                SELECT
                        + "where id > (select count(*) from generate_series(1, ?) where pg_sleep(0.01) is null) order by id limit ?",
                Order.class,
                100 * seconds,
                count);
    }

    long add(NewOrder order) {
        String region = Catalog.CITIES.stream()
                .filter(city -> city.name().equals(order.city()))
                .map(Catalog.City::region)
                .findFirst()
                .orElse("Other");
        KeyHolder key = new GeneratedKeyHolder();
        jdbc.sql(OrderGenerator.INSERT)
                .params(Arrays.asList(
                        order.customer(),
                        order.city(),
                        region,
                        order.product(),
                        order.quantity(),
                        order.price(),
                        LocalDate.now(ZoneOffset.UTC),
                        Boolean.TRUE.equals(order.paid()),
                        order.note()))
                .update(key, "id");
        return requireNonNull(key.getKey()).longValue();
    }

    private static String firstSorted(Sort sort) {
        String first = SELECT + "order by id limit ?";
        return sort.isSorted() ? "select * from (" + first + ") chosen" + orderBy(sort) : first;
    }

    /** Only the names of declared columns reach the SQL. The id makes the order, and so the pages, stable. */
    private static String orderBy(Sort sort) {
        List<String> names = Order.COLUMNS.list().stream().map(ColumnSpec::name).toList();
        StringBuilder clause = new StringBuilder(" order by ");
        for (Sort.Order order : sort) {
            if (!names.contains(order.getProperty())) {
                throw new ResponseStatusException(
                        HttpStatus.BAD_REQUEST,
                        "There is no column " + order.getProperty() + " to sort by; use one of " + names + ".");
            }
            clause.append(order.getProperty()).append(order.isDescending() ? " desc, " : ", ");
        }
        return clause + "id";
    }
}
