package dev.undies.spring.data;

import jakarta.persistence.EntityManager;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a persistence context small. It detaches entities just before a query's next result is read, when all that was made
 * from the earlier ones has been written, however many rows that gave.
 */
final class Sweeper {
    private static final int MOST_RESULTS = 100;
    private static final int MOST_ENTITIES = 1000;

    private final EntityManager entities;
    private final @Nullable HibernateSession session;
    private Runnable beforeSweep = () -> {};

    /** Null until the stream of rows exists: what the source collects before that, it means to keep. */
    private @Nullable Scope rows;

    private boolean followsResults;
    private boolean sorts;
    private boolean writing;

    /** How many result streams are in the middle of handing on an item. */
    private int depth;

    Sweeper(EntityManager entities) {
        this.entities = entities;
        session = HibernateSupport.sessionOf(entities);
    }

    void start(Runnable beforeSweep) {
        this.beforeSweep = beforeSweep;
        rows = new Scope(true);
    }

    /** For a source that reads no result stream, such as one that goes page by page, only its rows can be counted. */
    <T> void write(T row, Consumer<T> sink) {
        writing = true;
        sink.accept(row);
        writing = false;
        if (!followsResults && rows != null) {
            rows.items++;
            rows.sweepIfDue();
        }
    }

    Stream<?> follow(Stream<?> results) {
        Spliterator<?> source = results.spliterator();
        boolean nested = depth > 0 || writing;
        Spliterator<Object> swept = new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
            private @Nullable Scope scope;

            @Override
            public boolean tryAdvance(Consumer<? super Object> action) {
                if (rows != null) {
                    // A query inside another's row must leave that row's entities alone.
                    scope = scope != null ? scope : new Scope(nested);
                    followsResults |= !nested;
                    scope.sweepIfDue();
                    scope.items++;
                }
                depth++;
                try {
                    return source.tryAdvance(action);
                } finally {
                    depth--;
                }
            }
        };
        return (Stream<?>) watchedForSorting(StreamSupport.stream(swept, false).onClose(results::close));
    }

    /** A stream that sorts in memory writes its first row after it has read the last, so nothing may be detached. */
    private BaseStream<?, ?> watchedForSorting(BaseStream<?, ?> stream) {
        return Proxies.of(stream, BaseStream.class, (proxy, method, arguments) -> {
            sorts |= method.getName().equals("sorted") && depth == 0 && !writing;
            Object result = Proxies.call(stream, method, arguments);
            return result instanceof BaseStream<?, ?> next ? watchedForSorting(next) : result;
        });
    }

    /** What has been loaded since some point. */
    private final class Scope {
        private final Set<Object> kept;
        private final boolean canSweep;
        private int items;

        Scope(boolean keepsEarlier) {
            kept = keepsEarlier && session != null ? session.entities() : Set.of();
            canSweep = session != null || (depth == 0 && !writing);
        }

        /** Looking through what is kept takes time, so the more there is, the rarer the sweeps. */
        void sweepIfDue() {
            boolean due = items >= Math.max(MOST_RESULTS, kept.size() / 10)
                    || (followsResults && session != null && session.entityCount() - kept.size() >= MOST_ENTITIES);
            if (!due || sorts || !canSweep) {
                return;
            }
            items = 0;
            beforeSweep.run();
            if (kept.isEmpty() || session == null) {
                entities.clear();
            } else {
                session.entities().stream()
                        .filter(entity -> !kept.contains(entity))
                        .forEach(entities::detach);
            }
        }
    }
}
