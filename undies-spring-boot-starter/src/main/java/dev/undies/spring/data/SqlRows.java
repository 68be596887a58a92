package dev.undies.spring.data;

import dev.undies.Action;
import dev.undies.data.Rows;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.jdbc.core.ArgumentPreparedStatementSetter;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.namedparam.MapSqlParameterSource;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.core.namedparam.NamedParameterUtils;
import org.springframework.jdbc.core.namedparam.SqlParameterSource;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.transaction.PlatformTransactionManager;

/**
 * Makes {@link Rows} from SQL. The query runs when rendering reaches it, with a fetch size and in a read-only transaction,
 * both of which PostgreSQL needs in order to stream. It holds one connection until the last row is written, and is
 * cancelled if the client leaves. Boot provides a bean if there is one {@code DataSource}. Needs {@code spring-jdbc}.
 * Immutable.
 *
 * <p>Arguments fill the query's {@code ?} marks in order. For {@code :name} parameters, pass one {@code Map} or {@link
 * SqlParameterSource} instead; a collection in it is spread out, for {@code in (:ids)}.
 */
public final class SqlRows {
    private final DataSource dataSource;
    private final JdbcTemplate jdbc;
    private final ReadOnlyTransactions transactions;
    private final @Nullable Duration timeout;

    private interface Reader {
        void read(ResultSet result, RunningQuery query) throws SQLException;
    }

    private interface Mappers<T> {
        RowMapper<T> prepare(ResultSet result) throws SQLException;
    }

    /** Reads from this data source, 1,000 rows at a time. */
    public SqlRows(DataSource dataSource) {
        this(dataSource, new DataSourceTransactionManager(dataSource));
    }

    /**
     * Reads in transactions of this manager. With JPA, pass its manager, so that code in a row can use repositories. If the
     * manager is not this data source's, the query gets a transaction of its own as well.
     */
    public SqlRows(DataSource dataSource, PlatformTransactionManager manager) {
        this(dataSource, new ReadOnlyTransactions(dataSource, manager), ReadOnlyTransactions.DEFAULT_FETCH_SIZE, null);
    }

    private SqlRows(
            DataSource dataSource, ReadOnlyTransactions transactions, int fetchSize, @Nullable Duration timeout) {
        this.dataSource = dataSource;
        jdbc = new JdbcTemplate(dataSource);
        jdbc.setFetchSize(fetchSize);
        this.transactions = transactions;
        this.timeout = timeout;
    }

    /** Returns a copy that passes this fetch size to the driver. */
    public SqlRows fetchSize(int rows) {
        return new SqlRows(dataSource, transactions, rows, timeout);
    }

    /**
     * Returns a copy whose queries are cancelled, with a {@link QueryTimeoutException}, once the database has kept them
     * waiting for this long in all. The time that it takes to write the rows does not count.
     *
     * @throws IllegalArgumentException if the timeout is not positive
     */
    public SqlRows timeout(Duration timeout) {
        return new SqlRows(dataSource, transactions, jdbc.getFetchSize(), RunningQuery.checked(timeout));
    }

    /** Returns the query's rows, each made by the mapper. No query runs yet. */
    public <T> Rows<T> query(String sql, RowMapper<T> mapper, @Nullable Object... arguments) {
        return rows(sql, result -> mapper, arguments);
    }

    /**
     * Returns the query's rows as records, as beans or, for a type such as {@code Long}, as the values of its one column.
     * Columns go to the properties of their name, ignoring case and underscores. A record needs a column for each
     * component, and other columns are ignored. No query runs yet.
     */
    public <T> Rows<T> query(String sql, Class<T> type, @Nullable Object... arguments) {
        return rows(sql, new TypeMapper<>(type)::prepare, arguments);
    }

    /** Runs the query now, and hands its open result to {@code action}: for a table made with {@code ResultSets}. */
    public <X extends Exception> void withResult(String sql, Action<ResultSet, X> action, @Nullable Object... arguments)
            throws X {
        Rows.<ResultSet>produce(sink -> run(sql, arguments, (result, query) -> sink.accept(query.timed(result))))
                .forEach(action);
    }

    private <T> Rows<T> rows(String sql, Mappers<T> mappers, @Nullable Object[] arguments) {
        @Nullable Object[] snapshot = arguments.clone();
        if (snapshot.length == 1 && snapshot[0] instanceof Map<?, ?> map && hasNames(sql)) {
            snapshot[0] = new LinkedHashMap<>(map);
        }
        return Rows.produce(sink -> run(sql, snapshot, (result, query) -> {
            RowMapper<T> mapper = mappers.prepare(result);
            for (int index = 0; query.next(result); index++) {
                sink.accept(mapper.mapRow(result, index));
            }
        }));
    }

    private void run(String sql, @Nullable Object[] arguments, Reader reader) {
        SqlParameterSource named = arguments.length == 1 ? named(sql, arguments[0]) : null;
        transactions.run(timeout != null, () -> {
            if (named != null) {
                new NamedParameterJdbcTemplate(jdbc).execute(sql, named, statement -> read(statement, reader));
                return;
            }
            ArgumentPreparedStatementSetter setter = new ArgumentPreparedStatementSetter(arguments);
            try {
                jdbc.execute(sql, (PreparedStatement statement) -> {
                    setter.setValues(statement);
                    return read(statement, reader);
                });
            } finally {
                setter.cleanupParameters();
            }
        });
    }

    private boolean read(PreparedStatement statement, Reader reader) throws SQLException {
        try (RunningQuery query =
                new RunningQuery(new Canceller(statement.getConnection(), statement::cancel), timeout)) {
            ResultSet result = null;
            try {
                result = statement.executeQuery();
                query.pause();
                reader.read(result, query);
                return true;
            } catch (SQLException | RuntimeException | Error failure) {
                query.failed(failure);
                throw failure;
            } finally {
                JdbcUtils.closeResultSet(result);
            }
        }
    }

    private static @Nullable SqlParameterSource named(String sql, @Nullable Object argument) {
        if (argument instanceof Map<?, ?> map && hasNames(sql)) {
            MapSqlParameterSource source = new MapSqlParameterSource();
            map.forEach((name, value) -> source.addValue(String.valueOf(name), value));
            return source;
        }
        return argument instanceof SqlParameterSource source ? source : null;
    }

    /** A map may also be the value for a question mark, as for PostgreSQL's hstore. */
    private static boolean hasNames(String sql) {
        return !sql.contains("?")
                || !NamedParameterUtils.parseSqlStatementIntoString(sql).equals(sql);
    }
}
