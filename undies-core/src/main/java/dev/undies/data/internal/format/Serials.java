package dev.undies.data.internal.format;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** Excel's day numbers: 1 is 1900-01-01, and 60 is a 29 February that 1900 never had. */
public final class Serials {
    public static final long MILLIS_PER_DAY = 86_400_000;

    /** The day after 9999-12-31. */
    public static final long END = 2_958_466;

    private static final LocalDateTime LAST_SECOND = LocalDateTime.of(9999, 12, 31, 23, 59, 59);

    private static final long EPOCH_SERIAL = 25_569;
    private static final int FIRST_AFTER_FALSE_LEAP_DAY = 61;

    private Serials() {}

    public static boolean covers(LocalDate date) {
        return date.getYear() >= 1900 && date.getYear() <= 9999;
    }

    public static long of(LocalDate date) {
        long serial = date.toEpochDay() + EPOCH_SERIAL;
        return serial < FIRST_AFTER_FALSE_LEAP_DAY ? serial - 1 : serial;
    }

    /** Excel keeps milliseconds. Finer parts are cut, since rounding could change the day. */
    public static long millisOfDay(LocalTime time) {
        return time.toNanoOfDay() / 1_000_000;
    }

    public static double of(LocalTime time) {
        return (double) millisOfDay(time) / MILLIS_PER_DAY;
    }

    public static double of(LocalDateTime moment) {
        LocalDateTime held = held(moment);
        return of(held.toLocalDate()) + of(held.toLocalTime());
    }

    /** Readers round to the second, which in the very last one would give the year 10000. */
    public static LocalDateTime held(LocalDateTime moment) {
        return moment.getYear() == 9999 && moment.isAfter(LAST_SECOND) ? LAST_SECOND : moment;
    }

    public static double of(Duration duration) {
        return (duration.toSeconds() * 1000.0 + duration.toMillisPart()) / MILLIS_PER_DAY;
    }

    /** The number that Excel holds for a plain value, or NaN if it holds none. */
    public static double numberOf(@Nullable Object plain) {
        if (plain instanceof Number number) {
            return number.doubleValue();
        } else if (plain instanceof LocalDate date && covers(date)) {
            return (double) of(date);
        } else if (plain instanceof LocalDateTime moment && covers(moment.toLocalDate())) {
            return of(moment);
        } else if (plain instanceof LocalTime time) {
            return of(time);
        } else if (plain instanceof Duration duration) {
            return of(duration);
        }
        return Double.NaN;
    }

    /** The opposite of {@link #numberOf}: a value of the same kind as {@code example}. */
    public static Object like(@Nullable Object example, double serial) {
        long millis = Math.round(serial * MILLIS_PER_DAY);
        if (example instanceof Duration || (example instanceof LocalTime && serial >= 1)) {
            return Duration.ofMillis(millis);
        } else if (example instanceof LocalTime) {
            return LocalTime.MIDNIGHT.plusNanos(millis * 1_000_000);
        } else if (example instanceof LocalDate || example instanceof LocalDateTime) {
            long days = (serial < FIRST_AFTER_FALSE_LEAP_DAY ? 1 : 0) - EPOCH_SERIAL;
            LocalDateTime moment = LocalDate.EPOCH.plusDays(days).atStartOfDay().plus(Duration.ofMillis(millis));
            return example instanceof LocalDate && millis % MILLIS_PER_DAY == 0 ? moment.toLocalDate() : moment;
        }
        return serial;
    }
}
