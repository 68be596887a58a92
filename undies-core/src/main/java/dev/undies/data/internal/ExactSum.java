package dev.undies.data.internal;

import dev.undies.output.internal.Digits;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Adds decimals without rounding. While they share a scale and are short, it allocates nothing. */
final class ExactSum {
    /** Adding anything below 10^15 to this cannot overflow. */
    private static final long SAFE = Long.MAX_VALUE / 2;

    private static final int MAX_SCALE = 400;

    private BigDecimal carried = BigDecimal.ZERO;
    private long units;
    private int scale;
    private boolean exact = true;

    /** Any other kind of number makes the sum inexact. */
    void add(Object number) {
        if (number instanceof BigDecimal decimal && Math.abs(decimal.scale()) <= MAX_SCALE) {
            if (decimal.precision() <= Digits.EXACT_DIGITS
                    && decimal.scale() >= 0
                    && decimal.scale() <= Digits.EXACT_DIGITS) {
                addUnits(Math.round(decimal.doubleValue() * Digits.powerOfTen(decimal.scale())), decimal.scale());
            } else {
                carried = carried.add(decimal);
            }
        } else if (number instanceof Long || number instanceof Integer) {
            addUnits(((Number) number).longValue(), 0);
        } else {
            exact = false;
        }
    }

    @Nullable
    BigDecimal result() {
        return exact ? carried.add(BigDecimal.valueOf(units, scale)) : null;
    }

    private void addUnits(long more, int theirScale) {
        if (theirScale != scale || Math.abs(units) > SAFE || more > SAFE || more < -SAFE) {
            carried = carried.add(BigDecimal.valueOf(units, scale)).add(BigDecimal.valueOf(more, theirScale));
            units = 0;
            scale = theirScale;
        } else {
            units += more;
        }
    }
}
