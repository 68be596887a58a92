package dev.undies.demo.support;

import dev.undies.testing.PostgresServer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;

/** A PostgreSQL cluster of its own, with the demo's orders. Reading one chosen order waits while the test holds a lock. */
public final class Postgres extends PostgresServer {

    private Postgres() throws Exception {}

    public static Postgres withOrders(int count, int heldOrder) throws Exception {
        Postgres postgres = new Postgres();
        try {

            postgres.fill(count, heldOrder);
            return postgres;
        } catch (Exception | AssertionError failure) {
            postgres.close();
            throw failure;
        }
    }

    /** Queries stop at the held order until this connection is closed. */
    public Connection hold() throws SQLException {
        return lock("select pg_advisory_lock(1)");
    }

    /** No query of the orders starts until this connection is closed. */
    public Connection holdAll() throws SQLException {
        return lock("begin; lock table stored");
    }

    public long heldQueries() throws SQLException {
        return number("select count(*) from pg_locks where not granted");
    }

    public long openTransactions() throws SQLException {
        return number("select count(*) from pg_stat_activity"
                + " where backend_type = 'client backend' and xact_start is not null and pid <> pg_backend_pid()");
    }

    private Connection lock(String sql) throws SQLException {
        Connection connection = DriverManager.getConnection(url());
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
        return connection;
    }

    private void fill(int count, int heldOrder) throws Exception {
        try (Connection connection = DriverManager.getConnection(url());
                Statement statement = connection.createStatement()) {
            statement.execute(Files.readString(Path.of("src/main/resources/schema.sql")));
            // The demo's own queries then read through the view, unchanged.
            statement.execute(String.format(Locale.ROOT, """
                    alter table orders rename to stored;
                    alter table stored set unlogged;
                    insert into stored (customer, city, region, product, quantity, price, ordered_on, paid)
                        select 'Customer ' || n, 'Zürich', 'Europe', 'Wool socks', 2, 12.5, date '2026-01-01', true
                        from generate_series(1, %d) n;
                    analyze stored;
                    create view orders as select * from stored
                        where case when id = %d then pg_advisory_xact_lock_shared(1) is not null else true end;
                    """, count, heldOrder));
        }
    }
}
