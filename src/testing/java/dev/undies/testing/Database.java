package dev.undies.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.springframework.util.FileSystemUtils;

/** A database server of the test's own, on a free loopback port. */
public abstract class Database implements AutoCloseable {
    protected final Path folder = Files.createTempDirectory("database");
    protected final int port = Programs.freePort();

    protected Database() throws IOException {}

    public abstract String url();

    /** How many statements with this text the server is working on. */
    public abstract long running(String part) throws SQLException;

    protected abstract void stop() throws Exception;

    public void execute(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url());
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    public long number(String query) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url());
                ResultSet result = connection.createStatement().executeQuery(query)) {
            result.next();
            return result.getLong(1);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            stop();
        } catch (Exception e) {
            throw new IOException("The database did not stop", e);
        }
        FileSystemUtils.deleteRecursively(folder);
    }
}
