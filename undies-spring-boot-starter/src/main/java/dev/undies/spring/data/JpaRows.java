package dev.undies.spring.data;

import static java.util.Objects.requireNonNull;

import dev.undies.data.Rows;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.TypedQuery;
import java.sql.Connection;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.orm.jpa.EntityManagerFactoryUtils;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Makes {@link Rows} from JPA. The query runs when rendering reaches it, in a read-only transaction with a persistence
 * context of its own, and is cancelled if the client leaves. Boot provides a bean if there is one {@code
 * EntityManagerFactory}. Needs {@code spring-orm}. Immutable.
 *
 * <p>That context is cleared as the results pass, so an entity is attached only while the rows that are made from it are
 * written. It refuses writes. It gets the Hibernate tenant and filters of the contexts that are open when the rows are made
 * and when they are read. Inside a transaction that is already open, the query joins that, and nothing is cleared.
 */
public final class JpaRows {
    private static final String TENANT_HINT = "org.hibernate.tenantId";

    private final EntityManagerFactory factory;
    private final JpaTransactionManager manager;
    private final int fetchSize;
    private final @Nullable Duration timeout;

    /** Reads from this factory, 1,000 rows at a time. */
    public JpaRows(EntityManagerFactory factory) {
        this(factory, new JpaTransactionManager(factory));
    }

    /**
     * Reads in transactions of the application's manager, with its default timeout and its entity manager initializer.
     *
     * @throws IllegalArgumentException if it is the manager of another factory
     */
    public JpaRows(EntityManagerFactory factory, JpaTransactionManager manager) {
        this(factory, manager, ReadOnlyTransactions.DEFAULT_FETCH_SIZE, null);
        if (!factory.equals(manager.getEntityManagerFactory())) {
            throw new IllegalArgumentException("The transaction manager is that of " + manager.getEntityManagerFactory()
                    + "; pass that of " + factory + ", or none.");
        }
    }

    private JpaRows(
            EntityManagerFactory factory, JpaTransactionManager manager, int fetchSize, @Nullable Duration timeout) {
        this.factory = factory;
        this.manager = manager;
        this.fetchSize = fetchSize;
        this.timeout = timeout;
    }

    /** Returns a copy with this fetch size. */
    public JpaRows fetchSize(int rows) {
        return new JpaRows(factory, manager, rows, timeout);
    }

    /**
     * Returns a copy whose queries are cancelled, with a {@link QueryTimeoutException}, once the database has kept them
     * waiting for this long in all. It takes the place of the manager's default timeout. The time that it takes to write
     * the rows does not count.
     *
     * @throws IllegalArgumentException if the timeout is not positive
     */
    public JpaRows timeout(Duration timeout) {
        return new JpaRows(factory, manager, fetchSize, RunningQuery.checked(timeout));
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
        Visibility whenMade = Visibility.current(factory);
        return Rows.produce(sink -> {
            Visibility visibility = whenMade.and(Visibility.current(factory));
            if (isInTransaction()) {
                read(source, visibility, () -> {}, sink);
            } else {
                inOwnTransaction(visibility.tenant(), () -> readAndSweep(source, visibility, sink));
            }
        });
    }

    private boolean isInTransaction() {
        return TransactionSynchronizationManager.isActualTransactionActive()
                && TransactionSynchronizationManager.getResource(factory) instanceof EntityManagerHolder holder
                && holder.getEntityManager().isJoinedToTransaction();
    }

    private void inOwnTransaction(@Nullable Object tenant, Runnable code) {
        // Clearing the context of "open in view" would detach the model's other entities.
        Object viewContext = TransactionSynchronizationManager.unbindResourceIfPossible(factory);
        EntityManager forTenant = null;
        try {
            if (tenant != null) {
                Map<String, Object> properties = new HashMap<>(manager.getJpaPropertyMap());
                properties.put(TENANT_HINT, tenant);
                forTenant = factory.createEntityManager(properties);
                TransactionSynchronizationManager.bindResource(factory, new EntityManagerHolder(forTenant));
            }
            ReadOnlyTransactions.run(manager, true, code);
        } finally {
            TransactionSynchronizationManager.unbindResourceIfPossible(factory);
            EntityManagerFactoryUtils.closeEntityManager(forTenant);
            if (viewContext != null) {
                TransactionSynchronizationManager.bindResource(factory, viewContext);
            }
        }
    }

    private <T> void readAndSweep(
            Function<EntityManager, Stream<? extends T>> source, Visibility visibility, Consumer<T> sink) {
        Sweeper sweeper = new Sweeper(entityManager());
        try (ReadOnlyContext context = new ReadOnlyContext(factory, sweeper::follow)) {
            this.<T>read(
                    source, visibility, () -> sweeper.start(context::warnOfChanges), row -> sweeper.write(row, sink));
        }
    }

    private <T> void read(
            Function<EntityManager, Stream<? extends T>> source,
            Visibility visibility,
            Runnable onceOpen,
            Consumer<T> sink) {
        EntityManager entities = entityManager();
        HibernateSession session = HibernateSupport.sessionOf(entities);
        Connection connection = session != null ? session.connection() : connection();
        Runnable restoreFilters = visibility.applyTo(entities);
        Runnable restoreFetchSize = PostgresFetchSize.set(connection, fetchSize);
        Stream<? extends T> stream = null;
        try (RunningQuery query = new RunningQuery(
                new Canceller(connection, session == null ? () -> {} : session::cancelQuery), effectiveTimeout())) {
            try {
                stream = source.apply(entities);
                onceOpen.run();
                stream.sequential().forEachOrdered(item -> {
                    query.pause();
                    sink.accept(item);
                    query.resume();
                });
            } catch (RuntimeException | Error failure) {
                query.failed(failure);
                throw failure;
            }
        } finally {
            restoreFetchSize.run();
            restoreFilters.run();
            if (stream != null) {
                stream.close();
            }
        }
    }

    private @Nullable Duration effectiveTimeout() {
        return timeout != null || manager.getDefaultTimeout() <= 0
                ? timeout
                : Duration.ofSeconds(manager.getDefaultTimeout());
    }

    private EntityManager entityManager() {
        return requireNonNull(EntityManagerFactoryUtils.getTransactionalEntityManager(factory));
    }

    private @Nullable Connection connection() {
        Object holder = manager.getDataSource() == null
                ? null
                : TransactionSynchronizationManager.getResource(manager.getDataSource());
        return holder instanceof ConnectionHolder bound ? bound.getConnection() : null;
    }
}
