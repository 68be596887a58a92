package dev.undies.spring.data;

import static java.util.Objects.requireNonNull;

import dev.undies.data.Rows;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.TypedQuery;
import java.sql.Connection;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.orm.jpa.EntityManagerFactoryUtils;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Makes {@link Rows} from JPA. The query runs when rendering reaches it, in a read-only transaction with a persistence
 * context of its own, which is cleared as the rows pass. So an entity is attached only while its row is written. Inside a
 * transaction that is already open, the query joins that, and nothing is cleared. Boot provides a bean if there is one
 * {@code EntityManagerFactory}. Needs {@code spring-orm}. Immutable.
 */
public final class JpaRows {
    private static final int ROWS_BETWEEN_CLEARS = 100;

    private final EntityManagerFactory factory;
    private final JpaTransactionManager manager;
    private final int fetchSize;

    /** Reads from this factory, 1,000 rows at a time. */
    public JpaRows(EntityManagerFactory factory) {
        this(factory, ReadOnlyTransactions.DEFAULT_FETCH_SIZE);
    }

    private JpaRows(EntityManagerFactory factory, int fetchSize) {
        this.factory = factory;
        this.fetchSize = fetchSize;
        manager = new JpaTransactionManager(factory);
    }

    /** Returns a copy with this fetch size. */
    public JpaRows fetchSize(int rows) {
        return new JpaRows(factory, rows);
    }

    /**
     * Returns the rows of a method that returns a {@code Stream}, such as a Spring Data repository's. On PostgreSQL the
     * fetch size applies by itself; elsewhere, give the method a {@code @QueryHints} with one.
     */
    public <T> Rows<T> stream(Supplier<? extends Stream<? extends T>> method) {
        return rows(entities -> method.get());
    }

    /** Returns the rows of a query that is made, and given Hibernate's fetch size hint, when they are needed. */
    public <T> Rows<T> query(Function<EntityManager, TypedQuery<T>> query) {
        return rows(entities -> query.apply(entities)
                .setHint("org.hibernate.fetchSize", fetchSize)
                .getResultStream());
    }

    private <T> Rows<T> rows(Function<EntityManager, Stream<? extends T>> source) {
        return Rows.produce(sink -> {
            ReadOnlyTransactions transactions = new ReadOnlyTransactions(manager, factory);
            boolean own = !transactions.isOpen();
            // Clearing the context of "open in view" would detach the model's other entities.
            Object viewContext = own ? TransactionSynchronizationManager.unbindResourceIfPossible(factory) : null;
            try {
                transactions.run(() -> read(source, sink, own));
            } finally {
                if (viewContext != null) {
                    TransactionSynchronizationManager.bindResource(factory, viewContext);
                }
            }
        });
    }

    private <T> void read(Function<EntityManager, Stream<? extends T>> source, Consumer<T> sink, boolean clears) {
        EntityManager entities = requireNonNull(EntityManagerFactoryUtils.getTransactionalEntityManager(factory));
        Runnable restore = PostgresFetchSize.set(connection(), fetchSize);
        try (Stream<? extends T> stream = source.apply(entities)) {
            AtomicLong count = new AtomicLong();
            stream.sequential().forEachOrdered(item -> {
                sink.accept(item);
                if (clears && count.incrementAndGet() % ROWS_BETWEEN_CLEARS == 0) {
                    entities.clear();
                }
            });
        } finally {
            restore.run();
        }
    }

    private @Nullable Connection connection() {
        Object holder = manager.getDataSource() == null
                ? null
                : TransactionSynchronizationManager.getResource(manager.getDataSource());
        return holder instanceof ConnectionHolder bound ? bound.getConnection() : null;
    }
}
