package dev.undies.demo.support;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A PostgreSQL cluster of its own, with the demo's orders. Reading one chosen order waits while the test holds a lock. */
public final class Postgres implements AutoCloseable {
    private final Path programs = findPrograms();
    private final Path folder = Files.createTempDirectory("postgres");
    private final int port = Programs.freePort();

    private Postgres() throws Exception {}

    public static Postgres withOrders(int count, int heldOrder) throws Exception {
        Postgres postgres = new Postgres();
        try {
            postgres.start();
            postgres.fill(count, heldOrder);
            return postgres;
        } catch (Exception | AssertionError failure) {
            postgres.close();
            throw failure;
        }
    }

    public String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=demo";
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

    public long number(String query) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url());
                ResultSet result = connection.createStatement().executeQuery(query)) {
            result.next();
            return result.getLong(1);
        }
    }

    @Override
    public void close() throws Exception {
        if (Files.exists(folder.resolve("data/postmaster.pid"))) {
            run("pg_ctl", "-D", "data", "-m", "immediate", "stop");
        }
        FileSystemUtils.deleteRecursively(folder);
    }

    private Connection lock(String sql) throws SQLException {
        Connection connection = DriverManager.getConnection(url());
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
        return connection;
    }

    private void start() throws Exception {
        if (Programs.ROOT) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
        }
        run("initdb", "-D", "data", "-U", "demo", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync");
        String options = "-h 127.0.0.1 -p " + port + " -c unix_socket_directories='' -c fsync=off";
        run("pg_ctl", "-D", "data", "-l", "log", "-o", options, "-w", "start");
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

    private void run(String program, String... arguments) throws Exception {
        List<String> command = new ArrayList<>();
        if (Programs.ROOT) {
            // PostgreSQL does not run as root.
            command.addAll(List.of(Programs.find("runuser").toString(), "-u", "postgres", "--"));
        }
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        Programs.run(folder, command);
    }

    /** Debian keeps the server's programs off the PATH, in a folder for each version. */
    private static Path findPrograms() {
        File[] versions = new File("/usr/lib/postgresql").listFiles();
        return Stream.ofNullable(versions)
                .flatMap(Stream::of)
                .map(version -> version.toPath().resolve("bin/initdb"))
                .filter(Files::isExecutable)
                .max(Comparator.naturalOrder())
                .orElseGet(() -> Programs.find("initdb"))
                .getParent();
    }
}
