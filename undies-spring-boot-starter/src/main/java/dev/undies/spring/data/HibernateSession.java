package dev.undies.spring.data;

import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import java.sql.Connection;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.hibernate.Filter;
import org.hibernate.binder.internal.TenantIdBinder;
import org.hibernate.bytecode.enhance.spi.LazyPropertyInitializer;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.engine.spi.EntityEntry;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.internal.FilterImpl;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/** What JPA has no words for. Works with Hibernate 6.6 and 7. */
final class HibernateSession {
    private final SessionImplementor session;

    private HibernateSession(SessionImplementor session) {
        this.session = session;
    }

    static @Nullable HibernateSession of(EntityManager entities) {
        try {
            return new HibernateSession(entities.unwrap(SessionImplementor.class));
        } catch (PersistenceException otherProvider) {
            return null;
        }
    }

    @Nullable
    Object tenant() {
        return session.getTenantIdentifierValue();
    }

    /** Hibernate sets its own filter for {@code @TenantId} from the tenant. */
    Map<String, Map<String, ?>> filters() {
        Map<String, Map<String, ?>> filters = new HashMap<>();
        for (String name : session.getLoadQueryInfluencers().getEnabledFilterNames()) {
            if (!name.equals(TenantIdBinder.FILTER_NAME)) {
                filters.put(name, new HashMap<>(((FilterImpl) session.getEnabledFilter(name)).getParameters()));
            }
        }
        return filters;
    }

    /** Enables these, and if they are {@code complete}, disables those that enabled themselves. Returns what undoes that. */
    Runnable useFilters(Map<String, Map<String, ?>> filters, boolean complete) {
        Map<String, Map<String, ?>> before = filters();
        before.keySet().stream()
                .filter(name -> complete && session.getEnabledFilter(name).isAutoEnabled())
                .forEach(session::disableFilter);
        filters.forEach(this::enable);
        return () -> {
            filters.keySet().forEach(session::disableFilter);
            before.forEach(this::enable);
        };
    }

    /** With a data source for each tenant, Spring does not know it. */
    Connection connection() {
        return session.doReturningWork(connection -> connection);
    }

    void cancelQuery() {
        session.cancelQuery();
    }

    int entityCount() {
        return session.getPersistenceContextInternal().getNumberOfManagedEntities();
    }

    Set<Object> entities() {
        Set<Object> entities = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Map.Entry<Object, EntityEntry> entry :
                session.getPersistenceContextInternal().reentrantSafeEntityEntries()) {
            entities.add(entry.getKey());
        }
        return entities;
    }

    /**
     * Notes an entity's state, which a read-only session does not. Returns what names a property that has changed since, or
     * null for a value that is no entity.
     */
    @Nullable
    Supplier<Optional<String>> snapshot(Object value) {
        EntityEntry entry = session.getPersistenceContextInternal().getEntry(value);
        if (entry == null) {
            return null;
        }
        EntityPersister persister = entry.getPersister();
        Object[] before = persister.getValues(value);
        return () -> {
            Object[] now = persister.getValues(value);
            for (int i = 0; i < now.length; i++) {
                if (differs(persister, i, before[i], now[i])) {
                    return Optional.of(
                            value.getClass().getSimpleName() + "." + persister.getPropertyNames()[i]);
                }
            }
            return Optional.empty();
        };
    }

    private static boolean differs(
            EntityPersister persister, int index, @Nullable Object before, @Nullable Object now) {
        if (now instanceof PersistentCollection<?> collection) {
            return collection.isDirty();
        }
        return before != now
                && before != LazyPropertyInitializer.UNFETCHED_PROPERTY
                && !persister.getPropertyTypes()[index].isSame(before, now);
    }

    private void enable(String name, Map<String, ?> parameters) {
        Filter filter = session.enableFilter(name);
        parameters.forEach((parameter, value) -> {
            if (value instanceof Collection<?> values) {
                filter.setParameterList(parameter, values);
            } else {
                filter.setParameter(parameter, value);
            }
        });
    }
}
