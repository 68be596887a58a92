package dev.undies.data;

import static java.util.Objects.requireNonNull;

import dev.undies.Action;
import dev.undies.data.internal.column.Described;
import dev.undies.output.internal.live.LiveStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A lazy source of items. Nothing is opened until rendering reaches it, and whatever it opens is closed on every path.
 * Each use runs the source again. Immutable, and as thread-safe as its source.
 *
 * @param <T> the item type
 */
public final class Rows<T> extends Described<Boolean> {
    private final Producer<T> producer;

    /** False if the items are already in memory. */
    private final boolean lazy;

    private Rows(Producer<T> producer, boolean lazy) {
        super(lazy);
        this.producer = producer;
        this.lazy = lazy;
    }

    /**
     * Code that opens a source, pushes its items, and closes it again.
     *
     * @param <T> the item type
     */
    @FunctionalInterface
    public interface Producer<T> {
        /**
         * Calls {@code sink} once for each item, on this thread. When rendering fails or the client leaves, the sink
         * throws; let that exception pass.
         */
        void produce(Consumer<T> sink) throws Exception;
    }

    /** Returns rows that iterate over {@code items}. */
    public static <T> Rows<T> of(Iterable<? extends T> items) {
        requireNonNull(items, "items");
        return new Rows<>(items::forEach, !(items instanceof Collection<?>));
    }

    /** Returns rows that ask {@code source} for a stream when they are needed, and close it afterwards. */
    public static <T> Rows<T> from(Supplier<? extends Stream<? extends T>> source) {
        requireNonNull(source, "source");
        return produce(sink -> {
            try (Stream<? extends T> stream = source.get()) {
                stream.sequential().forEachOrdered(sink);
            }
        });
    }

    /** Returns rows that {@code producer} pushes. A checked exception of its own becomes a {@link SourceException}. */
    public static <T> Rows<T> produce(Producer<T> producer) {
        return new Rows<>(requireNonNull(producer, "producer"), true);
    }

    /** Returns rows that pass each item through {@code mapper}. */
    public <R> Rows<R> map(Function<? super T, ? extends R> mapper) {
        requireNonNull(mapper, "mapper");
        return new Rows<>(sink -> producer.produce(item -> sink.accept(mapper.apply(item))), lazy);
    }

    /**
     * Runs the source and hands each item to {@code action}. What the action throws comes out of this method unchanged,
     * even if the source wraps or swallows it.
     */
    public <X extends Exception> void forEach(Action<? super T, X> action) throws X {
        LiveStream live = LiveStream.current();
        if (live != null) {
            live.loopBegins(lazy);
        }
        Sink<T, X> sink = new Sink<>(action, live, lazy);
        try {
            producer.produce(sink);
        } catch (Exception e) {
            if (sink.failure == null) {
                if (live != null) {
                    // If the client has left, the source failed because it was cancelled.
                    live.throwFailure();
                }
                throw unchecked(e);
            }
            if (e instanceof Stop) {
                Arrays.stream(e.getSuppressed()).forEach(sink.failure::addSuppressed);
            }
        }
        sink.rethrowFailure();
        if (live != null) {
            live.loopEnded();
        }
    }

    private static RuntimeException unchecked(Exception e) {
        if (e instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        return e instanceof RuntimeException same ? same : new SourceException("Reading the rows failed", e);
    }

    private static final class Sink<T, X extends Exception> implements Consumer<T> {
        private final Action<? super T, X> action;
        private final @Nullable LiveStream live;
        private final boolean lazy;
        private @Nullable Exception failure;

        Sink(Action<? super T, X> action, @Nullable LiveStream live, boolean lazy) {
            this.action = action;
            this.live = live;
            this.lazy = lazy;
        }

        @Override
        public void accept(T item) {
            if (failure == null) {
                try {
                    action.accept(item);
                    if (live != null) {
                        live.rowEnded(lazy);
                    }
                    return;
                } catch (Exception e) {
                    failure = e;
                }
            }
            throw new Stop(failure);
        }

        @SuppressWarnings("unchecked") // The action can throw nothing but X and unchecked exceptions.
        void rethrowFailure() throws X {
            if (failure != null) {
                throw (X) failure;
            }
        }
    }

    /** Unwinds the source. Its own type, so that no data access layer translates or retries it. */
    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stop(Exception cause) {
            super("Rendering has stopped", cause, true, false);
        }
    }
}
