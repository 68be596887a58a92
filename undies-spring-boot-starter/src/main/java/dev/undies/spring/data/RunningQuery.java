package dev.undies.spring.data;

import dev.undies.output.internal.live.LiveStream;
import dev.undies.output.internal.live.Ticker;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.QueryTimeoutException;

/**
 * Cancels a query when its client has left, when it has used up its time, or when its rows are no longer wanted.
 *
 * <p>Only the time spent waiting for the database counts, so that a slow client cannot cause a timeout. JDBC's own timeout
 * would not do: on PostgreSQL it covers only the first fetch, on MariaDB also the client's pauses, and on H2 it stays set
 * on the pooled connection.
 */
final class RunningQuery implements AutoCloseable {
    private static final long NANOS_BETWEEN_TRIES = 1_000_000_000;

    private final Canceller canceller;
    private final @Nullable Duration timeout;
    private final @Nullable Ticker ticker;
    private final Runnable forgetClient;
    private final AtomicBoolean waiting = new AtomicBoolean(true);
    private final ReentrantLock lock = new ReentrantLock();
    private volatile boolean timedOut;
    private boolean closed;

    // Only the ticker's thread uses these.
    private long lastTick = System.nanoTime();
    private long nanosLeft;

    RunningQuery(Canceller canceller, @Nullable Duration timeout) {
        this.canceller = canceller;
        this.timeout = timeout;
        nanosLeft = timeout == null ? 0 : TimeUnit.NANOSECONDS.convert(timeout);
        ticker = timeout == null ? null : Ticker.start(this::hasRunOut, this::cancel);
        LiveStream live = LiveStream.current();
        forgetClient = live == null ? () -> {} : live.onFailure(this::cancel);
    }

    static Duration checked(Duration timeout) {
        if (timeout.isNegative() || timeout.isZero()) {
            throw new IllegalArgumentException("The timeout is " + timeout + "; give more than zero, or set none.");
        }
        return timeout;
    }

    /** The database has answered, and what follows is the caller's time. */
    void pause() {
        waiting.setRelease(false);
    }

    void resume() {
        if (timedOut) {
            throw timeoutException(null);
        }
        waiting.setRelease(true);
    }

    boolean next(ResultSet result) throws SQLException {
        resume();
        try {
            return result.next();
        } catch (SQLException e) {
            if (timedOut) {
                throw timeoutException(e);
            }
            throw e;
        } finally {
            pause();
        }
    }

    /** The result, with the waits in its {@code next()} counted. */
    ResultSet timed(ResultSet result) {
        return timeout == null
                ? result
                : Proxies.of(
                        result,
                        ResultSet.class,
                        (proxy, method, arguments) -> method.getName().equals("next")
                                ? (Object) next(result)
                                : Proxies.call(result, method, arguments));
    }

    /** To be called after any failure, before the result is closed. Throws a timeout as what it is. */
    void failed(Throwable failure) {
        canceller.dropRemainingRows();
        if (timedOut && !(failure instanceof QueryTimeoutException)) {
            throw timeoutException(failure);
        }
    }

    /** Waits for a cancellation that is under way, which must not hit the connection's next user. */
    @Override
    public void close() {
        forgetClient.run();
        if (ticker != null) {
            ticker.stop();
        }
        lock.lock();
        try {
            closed = true;
        } finally {
            lock.unlock();
        }
    }

    private QueryTimeoutException timeoutException(@Nullable Throwable cause) {
        return new QueryTimeoutException(
                "The database kept the rows waiting for more than " + timeout
                        + ", so the query was cancelled. Make it faster, or give it longer with timeout(…).",
                cause);
    }

    /** A cancellation does nothing between two fetches, so it is tried again. */
    private boolean hasRunOut(long now) {
        nanosLeft -= waiting.get() ? now - lastTick : 0;
        lastTick = now;
        if (nanosLeft > 0) {
            return false;
        }
        timedOut = true;
        nanosLeft = NANOS_BETWEEN_TRIES;
        return true;
    }

    private void cancel() {
        lock.lock();
        try {
            if (!closed) {
                canceller.cancel();
            }
        } finally {
            lock.unlock();
        }
    }
}
