package dev.undies.demo.orders;

import static java.util.Objects.requireNonNull;

import dev.undies.data.Rows;
import dev.undies.spring.data.SqlRows;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import org.springframework.stereotype.Repository;

@Repository
public class Orders {
    /** The most that one request may ask for, and what it gets if it names no number. */
    static final int MAX_ROWS = 10_000_000;

    private final SqlRows sql;
    private final JdbcClient jdbc;

    Orders(SqlRows sql, JdbcClient jdbc) {
        this.sql = sql;
        this.jdbc = jdbc;
    }

    /** No query runs until a view reaches these rows. */
    public Rows<Order> first(int count) {
        return sql.query("select * from orders order by id limit ?", Orders::read, count);
    }

    public Rows<Order> latest(int count) {
        return sql.query(
                "select * from orders where id > (select max(id) from orders) - ? order by id desc",
                Orders::read,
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

    private static Order read(ResultSet row, int index) throws SQLException {
        return new Order(
                row.getLong("id"),
                row.getString("customer"),
                row.getString("city"),
                row.getString("product"),
                row.getInt("quantity"),
                row.getBigDecimal("price"),
                row.getObject("ordered_on", LocalDate.class),
                row.getBoolean("paid"),
                row.getString("note"));
    }
}
