package dev.undies.sheet.internal.cell;

import dev.undies.data.internal.format.Serials;
import dev.undies.output.internal.Digits;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.internal.style.Runs;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** What a value is to a back end.  */
public enum CellKind {
    BLANK,
    TEXT,
    /** A {@code Long} or an {@code Integer}. */
    WHOLE,
    DECIMAL,
    DOUBLE,
    DATE,
    BOOLEAN,
    DATE_TIME,
    TIME,
    DURATION,
    ERROR,
    RICH_TEXT,
    /** A {@link CellValues.Spelled}. */
    SPELLED,
    /** A {@link CellSpec}. */
    DETAILED,
    /** A number that is too long for Excel, a date out of its range, and the like. */
    BEYOND_EXCEL,
    /** Anything else, which {@link CellValues} turns into one of the above. */
    OTHER;

    /** From here on, Excel would zero digits of a whole number. */
    private static final long TOO_MANY_DIGITS = 1_000_000_000_000_000L;

    /** The day after the year 9999. */
    private static final long TOO_MANY_DAYS = 2_958_466;

    public static CellKind of(@Nullable Object value) {
        if (value instanceof String) {
            return TEXT;
        } else if (value instanceof Long number) {
            return fits(number) ? WHOLE : BEYOND_EXCEL;
        } else if (value instanceof Integer) {
            return WHOLE;
        } else if (value instanceof BigDecimal number) {
            return fits(number) ? DECIMAL : BEYOND_EXCEL;
        } else if (value instanceof Double number) {
            return Double.isFinite(number) ? DOUBLE : BEYOND_EXCEL;
        } else if (value instanceof LocalDate date) {
            return Serials.covers(date) ? DATE : BEYOND_EXCEL;
        }
        return value instanceof Boolean ? BOOLEAN : value == null ? BLANK : ofRarer(value);
    }

    public static boolean fits(long number) {
        return number < TOO_MANY_DIGITS && number > -TOO_MANY_DIGITS;
    }

    /**
     * Whether {@link CellValues} must see such a value first. Applications may have converters for durations and enums.
     */
    public boolean needsConversion() {
        return this == OTHER || this == BEYOND_EXCEL || this == DURATION || this == ERROR;
    }

    public static boolean fits(BigDecimal number) {
        long digitsBeforePoint = (long) number.precision() - number.scale();
        // Below 10^-307 Excel has only zero.
        return (digitsBeforePoint <= Digits.EXACT_DIGITS && digitsBeforePoint > -307) || number.signum() == 0;
    }

    private static CellKind ofRarer(Object value) {
        if (value instanceof LocalDateTime moment) {
            return Serials.covers(moment.toLocalDate()) ? DATE_TIME : BEYOND_EXCEL;
        } else if (value instanceof LocalTime) {
            return TIME;
        } else if (value instanceof Duration duration) {
            // Excel shows a negative time, or one past the year 9999, as ####.
            return duration.isNegative() || duration.toDays() >= TOO_MANY_DAYS ? BEYOND_EXCEL : DURATION;
        } else if (value instanceof CellError) {
            return ERROR;
        } else if (value instanceof Runs) {
            return RICH_TEXT;
        }
        return value instanceof CellValues.Spelled ? SPELLED : value instanceof CellSpec ? DETAILED : OTHER;
    }
}
