package dev.undies.data.internal;

import dev.undies.data.Total;
import dev.undies.data.internal.format.Serials;
import dev.undies.output.internal.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Computes a column's total while its values stream past, by the rules of Excel's {@code SUBTOTAL}. */
public final class RunningTotal {
    private static final Pattern LIKE_A_NUMBER = Pattern.compile("[-+(\\p{Sc}\\h]*+\\d[\\d.,'\\h]*+[%)\\p{Sc}]?");

    private final Total function;
    private final ExactSum exactSum = new ExactSum();
    private long filled;
    private long numbers;
    private double sum;
    private double lostFromSum;
    private double mean;
    private double squaredDeviations;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private @Nullable Object example;
    private @Nullable Object error;
    private @Nullable Object skipped;
    private boolean skippedANumber;

    public RunningTotal(Total function) {
        this.function = function;
    }

    /** Counts a plain value. Text and booleans fill a cell, but are no numbers. */
    public void add(@Nullable Object plain) {
        if (plain == null) {
            return;
        }
        filled++;
        double value = Serials.numberOf(plain);
        if (!Double.isFinite(value)) {
            if (plain instanceof Double && error == null) {
                error = plain;
            } else if (!skippedANumber && function != Total.COUNT && !(plain instanceof Double)) {
                skippedANumber = plain instanceof String text
                        && LIKE_A_NUMBER.matcher(text).matches();
                skipped = skipped == null || skippedANumber ? plain : skipped;
            }
            return;
        }
        if (numbers++ == 0) {
            example = plain;
        }
        exactSum.add(plain);
        // Neumaier's and Welford's updates: a million prices still add up to the cent.
        double next = sum + value;
        lostFromSum += Math.abs(sum) >= Math.abs(value) ? (sum - next) + value : (value - next) + sum;
        sum = next;
        if (function != Total.SUM) {
            double deviation = value - mean;
            mean += deviation / numbers;
            squaredDeviations += deviation * (value - mean);
            min = Math.min(min, value);
            max = Math.max(max, value);
        }
    }

    /** Counts a cell that holds an error. The first one becomes the result of all but the counts. */
    public void addError(Object cellError) {
        filled++;
        error = error == null ? cellError : error;
    }

    /** A number (infinite where Excel divides by zero), or a date, time or duration if the column has those. */
    public Object result() {
        if (error != null && !isCount(function)) {
            return error;
        }
        BigDecimal exact = exactSum.result();
        if (function == Total.SUM && exact != null) {
            return exact;
        }
        double total = exact != null ? exact.doubleValue() : sum + lostFromSum;
        double variance = numbers < 2 ? Double.POSITIVE_INFINITY : squaredDeviations / (numbers - 1);
        return switch (function) {
            case COUNT, NONE -> filled;
            case COUNT_NUMBERS -> numbers;
            case SUM -> example instanceof LocalDate || example instanceof LocalDateTime ? shown(total) : inKind(total);
            case AVERAGE -> numbers == 0 ? Double.POSITIVE_INFINITY : inKind(total / numbers);
            case MAX -> inKind(numbers == 0 ? 0 : max);
            case MIN -> inKind(numbers == 0 ? 0 : min);
            case VARIANCE -> shown(variance);
            case STANDARD_DEVIATION -> shown(Math.sqrt(variance));
        };
    }

    /** Why the result is probably not what was meant: the column has numbers as text, or no numbers at all. */
    public Optional<String> doubt() {
        boolean doubtful = skippedANumber || (skipped != null && numbers == 0 && function != Total.COUNT_NUMBERS);
        return !doubtful
                ? Optional.empty()
                : Optional.of("its total " + function + " leaves out values such as \"" + skipped
                        + "\", which are no numbers. Have the column give numbers, not text.");
    }

    /** Whether the result is a count, to which the column's number format does not apply. */
    public static boolean isCount(Total function) {
        return function == Total.COUNT || function == Total.COUNT_NUMBERS;
    }

    private Object inKind(double value) {
        return example == null || example instanceof Number ? shown(value) : Serials.like(example, value);
    }

    /** Rounds to the 15 digits that Excel shows, which drops the noise of binary fractions. */
    private static Object shown(double value) {
        if (!Double.isFinite(value)) {
            return value;
        }
        BigDecimal rounded = new BigDecimal(value)
                .round(new MathContext(Digits.EXACT_DIGITS))
                .stripTrailingZeros();
        return Math.abs(value) < 1e15 && rounded.scale() < 25 ? rounded : (Object) rounded.doubleValue();
    }
}
