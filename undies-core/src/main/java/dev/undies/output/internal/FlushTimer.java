package dev.undies.output.internal;

import dev.undies.output.internal.live.LiveStream;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Tells, between two rows, whether the client has waited long enough for what is buffered. */
public final class FlushTimer {
    public static final Duration DEFAULT_INTERVAL = Duration.ofMillis(100);

    private static final Duration LONGEST = Duration.ofDays(365);

    private static final int ROWS_PER_GLANCE = 8;
    private static final long FAST_NANOS = 20_000;

    private final long intervalNanos;

    /** Set if this stream keeps the time, so that no row has to read the clock. */
    private final @Nullable LiveStream keeper;

    private int rowsToSkip;
    private long lastGlance;
    private long lastFlush = System.nanoTime();

    public FlushTimer(Duration interval, @Nullable LiveStream live) {
        intervalNanos = interval.toNanos();
        keeper = LiveStream.canKeep(interval) ? live : null;
    }

    /** Checks a user's interval, and caps it so that it fits in nanoseconds. */
    public static Duration checked(Duration interval) {
        if (interval.isNegative()) {
            throw new IllegalArgumentException("The flush interval is " + interval + "; give zero or more.");
        }
        return interval.compareTo(LONGEST) > 0 ? LONGEST : interval;
    }

    public boolean isDue() {
        return keeper != null ? keeper.isFlushWanted() : isDueByTheClock();
    }

    /** As {@link #isDue}, but false where a live stream keeps the time. */
    public boolean isDueByTheClock() {
        return keeper == null && System.nanoTime() - lastFlush >= intervalNanos;
    }

    /**
     * As {@link #isDue}, but while rows take only microseconds it reads the clock for one in eight. Each reading costs a
     * tenth of a typical row.
     */
    public boolean isDueAtAGlance() {
        if (keeper != null) {
            return keeper.isFlushWanted();
        } else if (rowsToSkip > 0) {
            rowsToSkip--;
            return false;
        }
        long now = System.nanoTime();
        rowsToSkip = now - lastGlance < FAST_NANOS && intervalNanos > FAST_NANOS ? ROWS_PER_GLANCE - 1 : 0;
        lastGlance = now;
        return now - lastFlush >= intervalNanos;
    }

    public void restart() {
        lastFlush = System.nanoTime();
    }
}
