package dev.undies.spring.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undies.data.Rows;
import dev.undies.spring.autoconfigure.UndiesRowsAutoConfiguration;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.namedparam.MapSqlParameterSource;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

class SqlRowsTest {
    private static final String ORDERS =
            "select x as id, 'Bo ' || x as customer_name, 1.5 as price, date '2026-03-01' as ordered_on, 'OPEN' as state, timestamp with time zone '2026-07-01 00:30:00+02' as seen, null as note, array['a', 'b'] as tags, 0 as unused from system_range(1, 3)";

    private final DataSource database = new DriverManagerDataSource("jdbc:h2:mem:");
    private final SqlRows sql = new SqlRows(database);

    enum State {
        OPEN
    }

    private record Order(
            long id,
            String customerName,
            BigDecimal price,
            LocalDate orderedOn,
            State state,
            Instant seen,
            Optional<String> note,
            List<String> tags) {}

    static class Bean {
        int id;
        String name;

        public void setId(int id) {
            this.id = id;
        }

        public void setCustomerName(String name) {
            this.name = name;
        }
    }

    record Id(long id) {}

    @Test
    void columnsGoToRecordsBeansAndScalarsByName() {
        assertThat(all(sql.query(ORDERS + " where x = ?", Order.class, 2)))
                .containsExactly(new Order(
                        2,
                        "Bo 2",
                        new BigDecimal("1.5"),
                        LocalDate.of(2026, 3, 1),
                        State.OPEN,
                        Instant.parse("2026-06-30T22:30:00Z"),
                        Optional.empty(),
                        List.of("a", "b")));
        assertThat(all(sql.query(ORDERS, Bean.class).map(bean -> bean.id + bean.name)))
                .containsExactly("1Bo 1", "2Bo 2", "3Bo 3");
        assertThat(all(sql.query("select 7 union all select null", Long.class))).containsExactly(7L, null);
    }

    @Test
    void parametersCanHaveNames() throws SQLException {
        String query = "select x from system_range(1, 9) where x in (:ids) and x > :least and '?' <> ':no'";
        Map<String, Object> values = Map.of("ids", List.of(2, 4, 6), "least", 2);

        assertThat(all(sql.query(query, Long.class, values))).containsExactly(4L, 6L);
        assertThat(all(sql.query(query, (row, index) -> index, new MapSqlParameterSource(values))))
                .containsExactly(0, 1);
        sql.withResult(query, result -> assertThat(result.next()).isTrue(), values);
        assertThatThrownBy(() -> all(sql.query(query, Long.class, Map.of("least", 2))))
                .hasMessageContaining("'ids'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            select 1 as number | Id needs a column for "id", but the query gives [NUMBER]
            select null as id  | The column "ID" is null, which Id.id cannot take as a long
            """)
    void aResultThatDoesNotFitNamesTheColumn(String query, String message) {
        assertThatThrownBy(() -> all(sql.query(query, Id.class))).hasMessageContaining(message);
    }

    @Test
    void aQueryGetsATransactionOfItsOwnDataSource() throws SQLException {
        PlatformTransactionManager other =
                new DataSourceTransactionManager(new DriverManagerDataSource("jdbc:h2:mem:"));
        Function<SqlRows, List<Boolean>> autoCommit = rows -> all(rows.query(
                "select 1", (row, index) -> row.getStatement().getConnection().getAutoCommit()));

        assertThat(autoCommit.apply(new SqlRows(database, other))).containsExactly(false);
        new TransactionTemplate(other).executeWithoutResult(status -> {
            new JdbcTemplate(database).execute("select 1");
            assertThat(autoCommit.apply(sql)).containsExactly(false);
        });
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(UndiesRowsAutoConfiguration.class))
                .withBean(DataSource.class, () -> database)
                .withBean(
                        PlatformTransactionManager.class,
                        () -> new DataSourceTransactionManager(new DriverManagerDataSource("jdbc:unreachable")))
                .run(context -> assertThat(autoCommit.apply(context.getBean(SqlRows.class)))
                        .containsExactly(false));
    }

    /** A query that does time out shows that the slow row has outlasted the timeout. */
    @Test
    void onlyTheDatabasesTimeCountsTowardTheTimeout() {
        SqlRows hasty = sql.timeout(Duration.ofMillis(300));
        Rows<Long> endless = new SqlRows(new DriverManagerDataSource("jdbc:h2:mem:"))
                .timeout(Duration.ofMillis(400))
                .query("select sum(mod(x, 7)) from system_range(1, 100000000000)", Long.class);
        all(sql.query("select 1", Long.class));

        assertThat(all(hasty.query("select x from system_range(1, 2)", Long.class)
                        .map(row -> {
                            assertThatThrownBy(() -> all(endless))
                                    .isInstanceOf(QueryTimeoutException.class)
                                    .hasMessageContaining("PT0.4S");
                            return row;
                        })))
                .containsExactly(1L, 2L);
    }

    static <T> List<T> all(Rows<T> rows) {
        List<T> items = new ArrayList<>();
        rows.forEach(items::add);
        return items;
    }
}
