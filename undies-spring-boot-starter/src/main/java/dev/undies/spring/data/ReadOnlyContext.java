package dev.undies.spring.data;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Query;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Stands in for the persistence context of a read-only transaction, which would drop writes without a word. It refuses
 * them, warns of changed entities, and shows each result stream to whoever needs to follow the reading.
 */
final class ReadOnlyContext implements AutoCloseable {
    private static final Set<String> WRITES =
            Set.of("persist", "merge", "remove", "save", "update", "saveOrUpdate", "delete");
    private static final Set<String> READS =
            Set.of("find", "getResultList", "getSingleResult", "getSingleResultOrNull");
    private static final int MOST_SNAPSHOTS = 1000;
    private static final String FIX =
            "Do it in a transaction of its own, with @Transactional(propagation = REQUIRES_NEW).";

    private final EntityManagerFactory factory;
    private final EntityManagerHolder original;
    private final @Nullable HibernateSession session;
    private final UnaryOperator<Stream<?>> results;
    private final List<Supplier<Optional<String>>> snapshots = new ArrayList<>();
    private boolean warned;

    /** Takes the place of the context of the transaction that has just begun, until closed. */
    ReadOnlyContext(EntityManagerFactory factory, UnaryOperator<Stream<?>> results) {
        this.factory = factory;
        this.results = results;
        original = (EntityManagerHolder) TransactionSynchronizationManager.unbindResource(factory);
        EntityManager target = original.getEntityManager();
        session = HibernateSupport.sessionOf(target);
        EntityManager guarded = Proxies.of(
                target, EntityManager.class, (proxy, method, arguments) -> call(target, proxy, method, arguments));
        TransactionSynchronizationManager.bindResource(factory, new ActiveHolder(guarded, original));
    }

    /** Runs the code, guarded if the transaction is JPA's. */
    @SuppressWarnings("try") // The context works through the thread.
    static void guard(PlatformTransactionManager manager, Runnable code) {
        if (manager instanceof JpaTransactionManager jpa) {
            try (ReadOnlyContext context =
                    new ReadOnlyContext(requireNonNull(jpa.getEntityManagerFactory()), UnaryOperator.identity())) {
                code.run();
            }
        } else {
            code.run();
        }
    }

    @Override
    public void close() {
        TransactionSynchronizationManager.unbindResourceIfPossible(factory);
        TransactionSynchronizationManager.bindResource(factory, original);
        warnOfChanges();
    }

    private @Nullable Object call(Object target, Object proxy, Method method, @Nullable Object @Nullable [] arguments)
            throws Throwable {
        String name = method.getName();
        if (WRITES.contains(name) && arguments != null && target instanceof EntityManager) {
            Object entity = arguments[arguments.length - 1];
            throw new IllegalStateException("A row tried to " + name + " a "
                    + (entity == null ? null : entity.getClass().getName())
                    + ", but rows are read in a read-only transaction, which would lose that. " + FIX);
        }
        if (name.equals("unwrap") && arguments != null && arguments[0] == null) {
            // Spring Data takes every proxy for one of Spring's, which allow this.
            return proxy;
        }
        Object result = Proxies.call(target, method, arguments);
        if (name.equals("unwrap") || name.equals("getDelegate")) {
            // Whoever asks for the provider's inner types needs the real thing.
            return arguments != null
                            && arguments[0] instanceof Class<?> type
                            && type.isInstance(proxy)
                            && !type.getName().contains(".spi.")
                    ? proxy
                    : result;
        } else if (result instanceof Query query && method.getReturnType().isInterface()) {
            return query.equals(target)
                    ? proxy
                    : Proxies.of(query, Query.class, (outer, called, values) -> call(query, outer, called, values));
        } else if (result instanceof Stream<?> stream) {
            return results.apply(stream.peek(this::remember));
        } else if (READS.contains(name)) {
            (result instanceof List<?> list ? list : Collections.singleton(result)).forEach(this::remember);
        }
        return result;
    }

    private void remember(@Nullable Object value) {
        if (snapshots.size() == MOST_SNAPSHOTS) {
            warnOfChanges();
        }
        Supplier<Optional<String>> snapshot =
                session == null || value == null || warned ? null : session.snapshot(value);
        if (snapshot != null) {
            snapshots.add(snapshot);
        }
    }

    /** No refusal, since a row may well change an entity only for show. To be called before entities are detached. */
    void warnOfChanges() {
        snapshots.stream()
                .map(Supplier::get)
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(property -> {
                    warned = true;
                    LogFactory.getLog(ReadOnlyContext.class)
                            .warn("A row changed " + property
                                    + ". That is not saved, since rows are read in a read-only transaction. " + FIX);
                });
        snapshots.clear();
    }

    private static final class ActiveHolder extends EntityManagerHolder {
        ActiveHolder(EntityManager entities, EntityManagerHolder original) {
            super(entities);
            setTransactionActive(true);
            setSynchronizedWithTransaction(true);
            Date deadline = original.getDeadline();
            if (deadline != null) {
                setTimeoutInMillis(deadline.toInstant().toEpochMilli() - System.currentTimeMillis());
            }
        }
    }
}
