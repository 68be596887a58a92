package dev.undies.benchmarks.http;

import com.zaxxer.hikari.HikariDataSource;
import dev.undies.benchmarks.export.PeerExports;
import dev.undies.benchmarks.workload.Order;
import dev.undies.data.Columns;
import dev.undies.spring.Download;
import dev.undies.spring.data.SqlRows;
import jakarta.servlet.http.HttpServletResponse;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** Three ways through the same query. Each reads 1,000 rows at a time. */
@Controller
@ConditionalOnProperty("database")
class DatabaseRoutes implements AutoCloseable {
    private static final String QUERY =
            "select id, customer, city, product, quantity, price, discount, date, paid, note from orders";

    private interface Reader {
        void read(Iterable<Order> orders) throws Exception;
    }

    private final HikariDataSource pool = new HikariDataSource();
    private final SqlRows sql = new SqlRows(pool);

    DatabaseRoutes(Environment environment) {
        pool.setJdbcUrl(environment.getRequiredProperty("database"));
    }

    /** As the README teaches it. */
    @GetMapping("/database/undies")
    Download undies() {
        return Download.workbook(
                "orders", book -> book.table("Orders", Columns.visible(Order.class), sql.query(QUERY, Order.class)));
    }

    @GetMapping("/database/fastexcel")
    void fastexcel(HttpServletResponse response) throws Exception {
        read(orders -> PeerExports.fastexcel(orders, response.getOutputStream()));
    }

    /** Reads every value, and answers with the last order. */
    @GetMapping("/database/driver")
    void driver(HttpServletResponse response) throws Exception {
        Order[] last = new Order[1];
        read(orders -> orders.forEach(order -> last[0] = order));
        response.getWriter().print(last[0].id());
    }

    @Override
    public void close() {
        pool.close();
    }

    private void read(Reader reader) throws Exception {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(QUERY)) {
            connection.setAutoCommit(false);
            statement.setFetchSize(1000);
            ResultSet result = statement.executeQuery();
            reader.read(() -> Stream.iterate(next(result), Objects::nonNull, previous -> next(result))
                    .iterator());
        }
    }

    private static @Nullable Order next(ResultSet result) {
        try {
            return result.next()
                    ? new Order(
                            result.getLong(1),
                            result.getString(2),
                            result.getString(3),
                            result.getString(4),
                            result.getInt(5),
                            result.getBigDecimal(6),
                            result.getDouble(7),
                            result.getObject(8, LocalDate.class),
                            result.getBoolean(9),
                            result.getString(10))
                    : null;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    static void fill(String url, List<Order> orders) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url + "&reWriteBatchedInserts=true");
                Statement statement = connection.createStatement();
                PreparedStatement insert =
                        connection.prepareStatement("insert into orders values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")) {
            statement.execute(
                    "create table orders (id bigint, customer text, city text, product text, quantity int, price numeric(10, 2), discount float8, date date, paid boolean, note text)");
            for (Order order : orders) {
                List<Object> values = List.of(
                        order.id(),
                        order.customer(),
                        order.city(),
                        order.product(),
                        order.quantity(),
                        order.price(),
                        order.discount(),
                        order.date(),
                        order.paid(),
                        order.note());
                for (int i = 0; i < values.size(); i++) {
                    insert.setObject(i + 1, values.get(i));
                }
                insert.addBatch();
                if (order.id() % 10_000 == 0) {
                    insert.executeBatch();
                }
            }
            insert.executeBatch();
            statement.execute("vacuum analyze orders");
        }
    }
}
