package dev.undies.output.internal;

import java.time.Duration;

/** Tells, between two rows, whether the client has waited long enough for what is buffered. */
public final class FlushTimer {
    public static final Duration DEFAULT_INTERVAL = Duration.ofMillis(100);

    private static final Duration LONGEST = Duration.ofDays(365);

    private final long intervalNanos;
    private long lastFlush = System.nanoTime();

    public FlushTimer(Duration interval) {
        intervalNanos = interval.toNanos();
    }

    /** Checks a user's interval, and caps it so that it fits in nanoseconds. */
    public static Duration checked(Duration interval) {
        if (interval.isNegative()) {
            throw new IllegalArgumentException("The flush interval is " + interval + "; give zero or more.");
        }
        return interval.compareTo(LONGEST) > 0 ? LONGEST : interval;
    }

    public boolean isDue() {
        return System.nanoTime() - lastFlush >= intervalNanos;
    }

    public void restart() {
        lastFlush = System.nanoTime();
    }
}
