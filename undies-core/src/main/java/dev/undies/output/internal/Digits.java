package dev.undies.output.internal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Numbers and dates as ASCII, with no String in between. Each method writes at a position and returns the next one; it
 * needs {@link #ROOM} bytes, and may overwrite those past its result.
 */
public final class Digits {
    public static final int ROOM = 40;

    /** Returned by a method whose short path does not cover the value. */
    public static final int UNSUITED = -1;

    /** A decimal of up to this many digits survives a trip through {@code double}. */
    public static final int EXACT_DIGITS = 15;

    private static final long ZEROS = 0x3030_3030_3030_3030L;
    private static final int EIGHT_DIGITS = 100_000_000;
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> power * 10).limit(19).toArray();

    /** By a number's highest bit: what to add, for the upper half of the sum to be its count of digits. */
    private static final long[] DIGIT_COUNTS = IntStream.range(0, Integer.SIZE)
            .mapToLong(bit -> {
                int least = Long.toString(1L << bit).length();
                return ((least + 1L) << 32) - Math.min(POWERS_OF_TEN[least], 1L << 32);
            })
            .toArray();

    private Digits() {}

    public static long powerOfTen(int exponent) {
        return POWERS_OF_TEN[exponent];
    }

    public static int whole(byte[] target, int at, long value) {
        return value >= 0 && value < EIGHT_DIGITS ? small(target, at, (int) value) : large(target, at, value);
    }

    /** Writes the last {@code count} (1 to 8) digits of a value below 10^8, with leading zeros. */
    public static int padded(byte[] target, int at, int value, int count) {
        Words.putLong(target, at, (spread(value) | ZEROS) >>> (64 - 8 * count));
        return at + count;
    }

    /**
     * Writes a value from 0.001 to 10^7 that has at most six decimals, or zero, as {@link Double#toString} does. Such a
     * decimal has fewer than 15 digits, so if it reads back equal it is also the shortest that does.
     */
    public static int shortDouble(byte[] target, int at, double value) {
        double size = Math.abs(value);
        double hundredths = Math.rint(size * 100);
        target[at] = '-';
        int start = at + (int) (Double.doubleToRawLongBits(value) >>> 63);
        if (size < 1e5 && hundredths / 100 == size) {
            // Money and percentages: at most one zero goes, with no branch to guess.
            int cents = (int) hundredths;
            int shown = Math.max(count(cents), 3);
            long digits = spread(cents) | ZEROS;
            long withPoint = (digits >>> 8 & 0xFF_FFFF_FFFFL) | (long) '.' << 40 | (digits & 0xFFFFL << 48);
            Words.putLong(target, start, withPoint >>> (56 - 8 * shown));
            return start + shown + (int) (('0' - (digits >>> 56)) >>> 63);
        }
        double units = Math.rint(size * 1e6);
        if (!(size < 1e7) || units / 1e6 != size || units < 1000) {
            return UNSUITED;
        }
        int end = scaledAny(target, start, (long) units, 6);
        while (target[end - 1] == '0' && target[end - 2] != '.') {
            end--;
        }
        return end;
    }

    /** Writes a decimal of up to 15 digits and 7 places as {@link BigDecimal#toPlainString} does. */
    public static int shortDecimal(byte[] target, int at, BigDecimal value) {
        int scale = value.scale();
        int precision = value.precision();
        if (scale < 0 || scale > 7 || precision > EXACT_DIGITS) {
            return UNSUITED;
        }
        // unscaledValue() would allocate; doubleValue() does not, and is exact enough at this precision.
        long units = (long) Math.rint(value.doubleValue() * POWERS_OF_TEN[scale]);
        if (scale == 0) {
            return whole(target, at, units);
        }
        target[at] = '-';
        int start = at + (value.signum() >>> 31);
        return precision <= Long.BYTES
                ? scaled(target, start, (int) Math.abs(units), precision, scale)
                : scaledAny(target, start, Math.abs(units), scale);
    }

    /**
     * Writes {@code units}, which has {@code count} (1 to 8) digits, with a point before its last {@code scale} (1 to
     * 7).
     */
    private static int scaled(byte[] target, int at, int units, int count, int scale) {
        int shown = Math.max(count, scale + 1);
        long digits = spread(units) | ZEROS;
        Words.putLong(target, at, digits >>> (64 - 8 * shown));
        Words.putLong(target, at + shown - scale, digits >>> (64 - 8 * scale) << 8 | '.');
        return at + shown + 1;
    }

    private static int scaledAny(byte[] target, int at, long units, int scale) {
        if (units < EIGHT_DIGITS) {
            return scaled(target, at, (int) units, count((int) units), scale);
        }
        int point = large(target, at, units) - scale;
        Words.putLong(target, point, (spread((int) (units % EIGHT_DIGITS)) | ZEROS) >>> (64 - 8 * scale) << 8 | '.');
        return point + 1 + scale;
    }

    /**
     * Counted apart from the digits themselves, so that the processor need not wait for those to know where the next
     * bytes go.
     */
    private static int count(int value) {
        return (int) ((value + DIGIT_COUNTS[31 - Integer.numberOfLeadingZeros(value | 1)]) >>> 32);
    }

    /** Writes {@code yyyy-mm-dd}, for the years 0 to 9999. */
    public static int date(byte[] target, int at, LocalDate date) {
        int year = date.getYear();
        if (year < 0 || year > 9999) {
            return UNSUITED;
        }
        long digits = spread(year * 10_000 + date.getMonthValue() * 100 + date.getDayOfMonth()) | ZEROS;
        long dashes = (long) '-' << 32 | (long) '-' << 56;
        Words.putLong(target, at, (digits & 0xFFFF_FFFFL) | dashes | (digits & 0xFFFF_0000_0000L) << 8);
        Words.putLong(target, at + 8, digits >>> 48);
        return at + 10;
    }

    /** Writes {@code hh:mm:ss}. */
    public static int time(byte[] target, int at, LocalTime time) {
        long digits = spread(time.getHour() * 1_000_000 + time.getMinute() * 1000 + time.getSecond()) | ZEROS;
        Words.putLong(target, at, digits);
        target[at + 2] = ':';
        target[at + 5] = ':';
        return at + 8;
    }

    private static int small(byte[] target, int at, int value) {
        return padded(target, at, value, count(value));
    }

    private static int large(byte[] target, int at, long value) {
        int p = at;
        if (value < 0) {
            target[p++] = '-';
        }
        // Splitting before dropping the sign keeps Long.MIN_VALUE in range.
        long high = Math.abs(value / EIGHT_DIGITS);
        int low = (int) Math.abs(value % EIGHT_DIGITS);
        return high == 0 ? small(target, p, low) : padded(target, whole(target, p, high), low, 8);
    }

    /** The eight digits of a value below 10^8, one to a byte, first digit lowest. Divides all lanes at once. */
    private static long spread(int value) {
        long upperFour = value / 10_000;
        long fours = upperFour | (value - upperFour * 10_000) << 32;
        long upperTwos = ((fours * 10_486) >>> 20) & 0x0000_007F_0000_007FL;
        long twos = upperTwos | (fours - upperTwos * 100) << 16;
        long tens = ((twos * 103) >>> 10) & 0x000F_000F_000F_000FL;
        return tens | (twos - tens * 10) << 8;
    }
}
