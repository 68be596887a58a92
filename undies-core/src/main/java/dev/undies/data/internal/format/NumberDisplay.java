package dev.undies.data.internal.format;

import dev.undies.output.internal.Digits;
import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Output;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Any section for numbers but a fraction: with text between the digits, scaling commas, an exponent, or General. */
final class NumberDisplay implements DisplayFormat.Look {
    private static final MathContext SHOWN_DIGITS = new MathContext(Digits.EXACT_DIGITS, RoundingMode.HALF_UP);

    private final List<FormatToken> units = new ArrayList<>();
    private final List<FormatToken> places = new ArrayList<>();
    private final List<FormatToken> exponent = new ArrayList<>();
    private final LocalFormats local;
    private final boolean hasPoint;
    private final boolean grouped;
    private final @Nullable String exponentCode;

    /** The power of ten that percent signs and trailing commas multiply by. */
    private final int shift;

    NumberDisplay(List<FormatToken> tokens, LocalFormats local) {
        this.local = local;
        List<FormatToken> part = units;
        boolean point = false;
        boolean groups = false;
        String code = null;
        int power = 0;
        for (int i = 0; i < tokens.size(); i++) {
            FormatToken token = tokens.get(i);
            boolean afterDigit = !part.isEmpty() && part.get(part.size() - 1).isPlaceholder();
            if (token.isCode(".") && !point && code == null) {
                point = true;
                part = places;
            } else if (token.isCode("e") && code == null) {
                code = token.text();
                part = exponent;
            } else if (token.isCode(",") && afterDigit) {
                boolean beforeDigit = i + 1 < tokens.size() && tokens.get(i + 1).isPlaceholder();
                groups |= beforeDigit && !point;
                power -= beforeDigit ? 0 : 3;
            } else {
                power += token.isCode("%") ? 2 : 0;
                part.add(token);
            }
        }
        hasPoint = point;
        grouped = groups;
        exponentCode = code;
        shift = power;
    }

    @Override
    public boolean write(Object plain, boolean signed, Output out, Escaping escaping) {
        BigDecimal value = exact((Number) plain).scaleByPowerOfTen(shift);
        int decimals = count(places);
        int power = exponentCode == null || value.signum() == 0 ? 0 : powerFor(value.abs(), decimals);
        BigDecimal size = value.abs().scaleByPowerOfTen(-power);
        boolean hasDigits = decimals + count(units) > 0;
        BigDecimal rounded = hasDigits ? rounded(size, decimals) : size;
        StringBuilder text = new StringBuilder(
                value.signum() < 0 && signed && rounded.signum() != 0 && !(units.isEmpty() && places.isEmpty())
                        ? "-"
                        : "");
        if (!hasDigits) {
            Stream.of(units, hasPoint ? List.of(new FormatToken(".", true)) : List.<FormatToken>of(), places)
                    .flatMap(List::stream)
                    .forEach(token -> text.append(
                            token.isCode("g") ? general(size).replace('.', local.decimalMark) : token.text()));
        } else {
            text.append(whole(units, rounded.toBigInteger(), grouped ? local : null))
                    .append(hasPoint ? String.valueOf(local.decimalMark) : "")
                    .append(decimals(rounded, decimals));
        }
        if (exponentCode != null) {
            text.append(power < 0 ? "E-" : exponentCode.equals("e+") ? "E+" : "E")
                    .append(whole(exponent, BigInteger.valueOf(Math.abs(power)), null));
        }
        out.write(text.toString(), escaping);
        return true;
    }

    /** A double counts with the 15 digits that Excel keeps. */
    static BigDecimal exact(Number number) {
        return number instanceof BigDecimal decimal
                ? decimal
                : number instanceof Double
                        ? new BigDecimal(number.toString()).round(SHOWN_DIGITS)
                        : new BigDecimal(number.toString());
    }

    /** Fills the placeholders from the right. The first takes all digits that are left. */
    static String whole(List<FormatToken> tokens, BigInteger number, @Nullable LocalFormats grouping) {
        String digits = number.signum() == 0 ? "" : number.toString();
        StringBuilder reversed = new StringBuilder();
        int left = count(tokens);
        int written = 0;
        if (left == 0) {
            return tokens.stream().map(FormatToken::text).collect(Collectors.joining()) + digits;
        }
        for (int i = tokens.size() - 1; i >= 0; i--) {
            FormatToken token = tokens.get(i);
            if (!token.isPlaceholder()) {
                reversed.append(new StringBuilder(token.text()).reverse());
                continue;
            }
            int end = --left == 0 ? Math.max(digits.length(), written + 1) : written + 1;
            for (; written < end && (written < digits.length() || token.isCode("0")); written++) {
                reversed.append(
                                grouping != null && written > 2 && (written - 3) % (grouping.lakhs ? 2 : 3) == 0
                                        ? String.valueOf(grouping.groupMark)
                                        : "")
                        .append(written < digits.length() ? digits.charAt(digits.length() - 1 - written) : '0');
            }
        }
        return reversed.reverse().toString();
    }

    static int count(List<FormatToken> tokens) {
        return (int) tokens.stream().filter(FormatToken::isPlaceholder).count();
    }

    private String decimals(BigDecimal rounded, int count) {
        String plain = rounded.toPlainString();
        String digits = plain.substring(plain.length() - count);
        StringBuilder text = new StringBuilder();
        int index = 0;
        for (FormatToken token : places) {
            if (!token.isPlaceholder()) {
                text.append(token.text());
            } else if (token.isCode("0") || !digits.substring(index).matches("0*")) {
                text.append(digits.charAt(index));
            }
            index += token.isPlaceholder() ? 1 : 0;
        }
        return text.toString();
    }

    /** With several placeholders before the point, as in ##0.0E+0, the exponent is a multiple of their count. */
    private int powerFor(BigDecimal size, int decimals) {
        int step = Math.max(1, count(units));
        int power = Math.floorDiv(size.precision() - size.scale() - 1, step) * step;
        return rounded(size.scaleByPowerOfTen(-power), decimals).compareTo(BigDecimal.TEN.pow(step)) < 0
                ? power
                : power + step;
    }

    /** Rounding a vanishing number would take time by its exponent. */
    private static BigDecimal rounded(BigDecimal size, int decimals) {
        return (size.precision() - (long) size.scale() < -decimals ? BigDecimal.ZERO : size)
                .setScale(decimals, RoundingMode.HALF_UP);
    }

    private static String general(BigDecimal size) {
        BigDecimal shown = size.stripTrailingZeros();
        int power = shown.precision() - shown.scale() - 1;
        // A longer whole number is text in a sheet, and keeps its digits.
        if (power >= -9 && (power < Digits.EXACT_DIGITS || size.scale() >= 0)) {
            return (power < Digits.EXACT_DIGITS ? shown.round(SHOWN_DIGITS).stripTrailingZeros() : size)
                    .toPlainString();
        }
        return shown.scaleByPowerOfTen(-power)
                        .round(SHOWN_DIGITS)
                        .stripTrailingZeros()
                        .toPlainString()
                + (power < 0 ? "E-" : "E+")
                + Math.abs(power);
    }
}
