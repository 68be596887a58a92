package dev.undies.output.internal.live;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * How long a {@link LiveStream} lets its client wait.
 *
 * @param graceNanos before the first bytes, while there are no rows
 * @param keepAliveNanos between two flushes after that, even with nothing to say
 */
public record Patience(long graceNanos, long keepAliveNanos) {
    /** Null stands for never. */
    public static Patience of(@Nullable Duration gracePeriod, @Nullable Duration keepAliveInterval) {
        if (gracePeriod != null && gracePeriod.isNegative()) {
            throw new IllegalArgumentException("The grace period is " + gracePeriod + "; give zero or more.");
        }
        if (keepAliveInterval != null && (keepAliveInterval.isNegative() || keepAliveInterval.isZero())) {
            throw new IllegalArgumentException(
                    "The keep-alive interval is " + keepAliveInterval + "; give more than zero.");
        }
        return new Patience(nanos(gracePeriod), nanos(keepAliveInterval));
    }

    private static long nanos(@Nullable Duration duration) {
        return duration == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(duration);
    }
}
