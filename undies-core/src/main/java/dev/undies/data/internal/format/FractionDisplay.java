package dev.undies.data.internal.format;

import dev.undies.output.internal.Digits;
import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Output;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Fractions such as {@code # ?/?}, {@code ??/??} and {@code ?/8}. */
final class FractionDisplay implements DisplayFormat.Look {
    private static final int MAX_DENOMINATOR_DIGITS = 7;

    /** With the text before it, and between it and the numerator. Without a placeholder, the fraction may be improper. */
    private final List<FormatToken> whole;

    private final List<FormatToken> numerator;
    private final String after;
    private final LocalFormats local;
    private final int denominator;
    private final boolean fixed;

    private FractionDisplay(
            List<FormatToken> whole,
            List<FormatToken> numerator,
            String denominator,
            String after,
            LocalFormats local) {
        this.local = local;
        this.whole = whole;
        this.numerator = numerator;
        this.after = after;
        fixed = denominator.matches("[1-9]\\d*");
        this.denominator = fixed ? Integer.parseInt(denominator) : (int) Digits.powerOfTen(denominator.length()) - 1;
    }

    /** Null unless the section is a fraction. */
    static @Nullable FractionDisplay of(List<FormatToken> tokens, LocalFormats local) {
        int slash = tokens.indexOf(new FormatToken("/", false));
        int start = slash;
        while (start > 0 && tokens.get(start - 1).isPlaceholder()) {
            start--;
        }
        int end = slash + 1;
        while (end < tokens.size()
                && (tokens.get(end).isPlaceholder() || tokens.get(end).text().matches("\\d"))) {
            end++;
        }
        if (start == slash || end == slash + 1 || end - slash - 1 > MAX_DENOMINATOR_DIGITS) {
            return null;
        }
        return new FractionDisplay(
                tokens.subList(0, start),
                tokens.subList(start, slash),
                text(tokens.subList(slash + 1, end)),
                text(tokens.subList(end, tokens.size())),
                local);
    }

    @Override
    public boolean write(Object plain, boolean signed, Output out, Escaping escaping) {
        double value = ((Number) plain).doubleValue();
        double size = Math.abs(value);
        if (size >= 1e11) {
            return false;
        }
        long below = fixed ? denominator : nearestDenominator(size % 1);
        long above = Math.round(size * below);
        boolean mixed = NumberDisplay.count(whole) > 0;
        long rest = mixed ? above % below : above;
        List<FormatToken> digits =
                whole.stream().filter(token -> !token.isCode(",")).toList();
        String start = NumberDisplay.whole(
                digits, BigInteger.valueOf(mixed ? above / below : 0), digits.size() < whole.size() ? local : null);
        String fraction = NumberDisplay.whole(numerator, BigInteger.valueOf(rest), null);
        String shown = mixed && rest == 0
                ? start.strip() + (start.matches("\\D*") ? "0" : "")
                : start + (fraction.isEmpty() ? "0" : fraction) + "/" + below;
        out.write((value < 0 && signed && above != 0 ? "-" : "") + shown.strip() + after, escaping);
        return true;
    }

    /** Goes through the continued fraction, and then tries the largest denominator on the way to its next step. */
    private long nearestDenominator(double fraction) {
        long earlier = 0;
        long best = 1;
        for (double rest = fraction; rest > 1e-12; ) {
            double inverse = 1 / rest;
            long steps = (long) inverse;
            if (steps > (denominator - earlier) / best) {
                long between = earlier + (denominator - earlier) / best * best;
                return between > 0 && error(fraction, between) < error(fraction, best) ? between : best;
            }
            long next = earlier + steps * best;
            earlier = best;
            best = next;
            rest = inverse - steps;
        }
        return best;
    }

    private static double error(double fraction, long denominator) {
        return Math.abs(fraction - Math.rint(fraction * denominator) / denominator);
    }

    private static String text(List<FormatToken> tokens) {
        return tokens.stream().map(FormatToken::text).collect(Collectors.joining());
    }
}
