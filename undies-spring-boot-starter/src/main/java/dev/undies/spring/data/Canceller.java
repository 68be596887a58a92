package dev.undies.spring.data;

import dev.undies.Block;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/**
 * Stops what a connection is doing. The drivers of PostgreSQL and MariaDB ignore {@code Statement.cancel()} once the first
 * rows are there, so their own methods are called: by reflection, since the driver is the application's.
 */
final class Canceller {
    private static final @Nullable Method POSTGRES = find("org.postgresql.PGConnection", "cancelQuery");
    private static final @Nullable Method MARIADB = find("org.mariadb.jdbc.Connection", "cancelCurrentQuery");

    private final Block<?> cancel;
    private final boolean serverWaitsBetweenFetches;

    /** Unwraps the connection now, while no other thread can be using it. {@code standard} is for other drivers. */
    Canceller(@Nullable Connection connection, Block<?> standard) {
        Block<?> postgres = bound(POSTGRES, connection);
        Block<?> mariadb = bound(MARIADB, connection);
        cancel = postgres != null ? postgres : mariadb != null ? mariadb : standard;
        serverWaitsBetweenFetches = postgres != null;
    }

    /** From any thread. If it fails, the query only runs on as it would have. */
    void cancel() {
        try {
            cancel.run();
        } catch (Exception e) {
            LogFactory.getLog(Canceller.class).warn("Cancelling a query failed", e);
        }
    }

    /** A driver that streams without a cursor would read all remaining rows in order to close the result. */
    void dropRemainingRows() {
        if (!serverWaitsBetweenFetches) {
            try {
                cancel.run();
            } catch (Exception e) {
                // The failure that led here has often closed the statement or the connection already.
                LogFactory.getLog(Canceller.class).debug("Cancelling a query failed", e);
            }
        }
    }

    private static @Nullable Block<?> bound(@Nullable Method method, @Nullable Connection connection) {
        try {
            if (method == null || connection == null || !connection.isWrapperFor(method.getDeclaringClass())) {
                return null;
            }
            Object drivers = connection.unwrap(method.getDeclaringClass());
            return () -> method.invoke(drivers);
        } catch (SQLException cannotUnwrap) {
            return null;
        }
    }

    private static @Nullable Method find(String type, String method) {
        return ClassUtils.isPresent(type, null)
                ? ClassUtils.getMethodIfAvailable(ClassUtils.resolveClassName(type, null), method)
                : null;
    }
}
