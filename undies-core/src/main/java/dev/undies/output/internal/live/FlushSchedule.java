package dev.undies.output.internal.live;

import java.time.Duration;

/**
 * Decides when a {@link LiveStream} flushes. Before the first bytes, rows wait for the flush interval and all else for the
 * grace period. After them, all waits for the flush interval, and nothing at all for the keep-alive interval.
 */
final class FlushSchedule {
    /** One tick to notice that a flush is due, and one for the writer to do it itself. */
    static final long LEAD_NANOS = 2 * Ticker.TICK_NANOS;

    private final Patience patience;
    private volatile long intervalNanos;
    private volatile long lastFlush = System.nanoTime();
    private volatile boolean started;

    /** Only the ticker's thread uses this. */
    private long lastSeenWithoutRows = lastFlush;

    FlushSchedule(Patience patience) {
        this.patience = patience;
    }

    void setInterval(Duration interval) {
        intervalNanos = interval.toNanos() - LEAD_NANOS;
    }

    boolean hasIntervalPassed(long since, long now) {
        return now - since >= intervalNanos;
    }

    /** {@code left} is false if the bytes were dropped, as outside a fragment. */
    void flushed(boolean left) {
        lastFlush = System.nanoTime();
        if (left) {
            start();
        }
    }

    void start() {
        started = true;
    }

    boolean hasStarted() {
        return started;
    }

    boolean isDue(long now, boolean hasBytes, boolean hasRows, boolean awaitsSource) {
        if (started) {
            return (hasBytes && hasIntervalPassed(lastFlush, now)) || now - lastFlush >= patience.keepAliveNanos();
        } else if (!hasRows || !hasBytes) {
            lastSeenWithoutRows = now;
        } else if (hasIntervalPassed(lastSeenWithoutRows, now)) {
            return true;
        }
        return (hasBytes || awaitsSource) && now - lastFlush >= patience.graceNanos();
    }
}
