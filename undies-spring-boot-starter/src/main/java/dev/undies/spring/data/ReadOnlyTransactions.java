package dev.undies.spring.data;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.jta.JtaTransactionManager;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.ClassUtils;

/** Runs SQL in a read-only transaction of its data source, or in the one that is already there. */
final class ReadOnlyTransactions {
    static final int DEFAULT_FETCH_SIZE = 1000;

    /** Drivers hold a timeout as milliseconds in an int. */
    private static final int LONGEST_SECONDS = 2_000_000;

    private static final boolean HAS_JPA = Stream.of(
                    "org.springframework.orm.jpa.JpaTransactionManager", "jakarta.persistence.EntityManager")
            .allMatch(type -> ClassUtils.isPresent(type, ReadOnlyTransactions.class.getClassLoader()));

    private final DataSource dataSource;
    private final PlatformTransactionManager manager;
    private final PlatformTransactionManager own;

    ReadOnlyTransactions(DataSource dataSource, PlatformTransactionManager manager) {
        this.dataSource = dataSource;
        this.manager = manager;
        own = new DataSourceTransactionManager(dataSource);
    }

    /** If the caller keeps the time, the manager's default timeout is lifted, which would count the client's pauses too. */
    static void run(PlatformTransactionManager manager, boolean keepsTime, Runnable code) {
        TransactionTemplate template = new TransactionTemplate(manager);
        if (keepsTime && manager instanceof AbstractPlatformTransactionManager known && known.getDefaultTimeout() > 0) {
            template.setTimeout(LONGEST_SECONDS);
        }
        template.setReadOnly(true);
        template.executeWithoutResult(status -> code.run());
    }

    void run(boolean keepsTime, Runnable code) {
        if (isOpen()) {
            code.run();
            return;
        }
        boolean joins = TransactionSynchronizationManager.isActualTransactionActive();
        run(manager, keepsTime, () -> {
            if (!isOpen() && !(manager instanceof JtaTransactionManager)) {
                // The manager is another data source's.
                run(own, false, code);
            } else if (HAS_JPA && !joins) {
                ReadOnlyContext.guard(manager, code);
            } else {
                code.run();
            }
        });
    }

    /** In another data source's transaction, this one's connection is bound to the thread too, but in none of its own. */
    private boolean isOpen() {
        if (!TransactionSynchronizationManager.isActualTransactionActive()
                || !TransactionSynchronizationManager.hasResource(
                        dataSource instanceof TransactionAwareDataSourceProxy proxy
                                ? requireNonNull(proxy.getTargetDataSource())
                                : dataSource)) {
            return false;
        }
        return Boolean.FALSE.equals(
                new JdbcTemplate(dataSource).execute((ConnectionCallback<Boolean>) Connection::getAutoCommit));
    }
}
