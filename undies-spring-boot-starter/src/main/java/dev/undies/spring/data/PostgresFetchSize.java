package dev.undies.spring.data;

import dev.undies.data.SourceException;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * Sets a PostgreSQL connection's default fetch size, which reaches queries that others create. Without one, its driver
 * reads the whole result into memory. By reflection, since the driver is the application's.
 */
final class PostgresFetchSize {
    private PostgresFetchSize() {}

    /** Returns what puts the earlier size back. Any other connection is left alone. */
    static Runnable set(@Nullable Connection connection, int rows) {
        try {
            Class<?> type = org.springframework.util.ClassUtils.forName("org.postgresql.PGConnection", null);
            if (connection == null || !connection.isWrapperFor(type)) {
                return () -> {};
            }
            Object postgres = connection.unwrap(type);
            Method setter = type.getMethod("setDefaultFetchSize", int.class);
            Object earlier = type.getMethod("getDefaultFetchSize").invoke(postgres);
            setter.invoke(postgres, rows);
            return () -> ReflectionUtils.invokeMethod(setter, postgres, earlier);
        } catch (ClassNotFoundException otherDatabase) {
            return () -> {};
        } catch (ReflectiveOperationException | SQLException e) {
            throw new SourceException("Setting the fetch size " + rows + " failed", e);
        }
    }
}
