package dev.undies.spring.data;

import dev.undies.Action;
import dev.undies.data.Rows;
import java.sql.ResultSet;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.ResultSetExtractor;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;

/**
 * Makes {@link Rows} from SQL. The query runs when rendering reaches it, with a fetch size and in a read-only transaction,
 * both of which PostgreSQL needs in order to stream. It holds one connection until the last row is written. Boot provides
 * a bean if there is one {@code DataSource}. Needs {@code spring-jdbc}. Immutable.
 */
public final class SqlRows {
    private final DataSource dataSource;
    private final JdbcTemplate jdbc;
    private final ReadOnlyTransactions transactions;

    /** Reads from this data source, 1,000 rows at a time. */
    public SqlRows(DataSource dataSource) {
        this(dataSource, new DataSourceTransactionManager(dataSource));
    }

    /** Reads in transactions of this manager. With JPA, pass its manager, so that code in a row can use repositories. */
    public SqlRows(DataSource dataSource, PlatformTransactionManager manager) {
        this(dataSource, new ReadOnlyTransactions(manager, dataSource), ReadOnlyTransactions.DEFAULT_FETCH_SIZE);
    }

    private SqlRows(DataSource dataSource, ReadOnlyTransactions transactions, int fetchSize) {
        this.dataSource = dataSource;
        jdbc = new JdbcTemplate(dataSource);
        jdbc.setFetchSize(fetchSize);
        this.transactions = transactions;
    }

    /** Returns a copy that passes this fetch size to the driver. */
    public SqlRows fetchSize(int rows) {
        return new SqlRows(dataSource, transactions, rows);
    }

    /** Returns the query's rows, each made by the mapper. No query runs yet. */
    public <T> Rows<T> query(String sql, RowMapper<T> mapper, @Nullable Object... arguments) {
        Rows<ResultSet> result = result(sql, arguments);
        return Rows.produce(sink -> result.forEach(rows -> {
            for (int index = 0; rows.next(); index++) {
                sink.accept(mapper.mapRow(rows, index));
            }
        }));
    }

    /** Runs the query now, and hands its open result to {@code action}: for a table made with {@code ResultSets}. */
    public <X extends Exception> void withResult(String sql, Action<ResultSet, X> action, @Nullable Object... arguments)
            throws X {
        result(sql, arguments).forEach(action);
    }

    /** One item: the open result. */
    private Rows<ResultSet> result(String sql, @Nullable Object[] arguments) {
        @Nullable Object[] snapshot = arguments.clone();
        return Rows.produce(sink -> {
            ResultSetExtractor<Boolean> handOver = result -> {
                sink.accept(result);
                return true;
            };
            transactions.run(() -> jdbc.query(sql, handOver, snapshot));
        });
    }
}
