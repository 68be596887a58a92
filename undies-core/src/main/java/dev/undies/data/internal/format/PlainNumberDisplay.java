package dev.undies.data.internal.format;

import dev.undies.output.internal.Digits;
import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Output;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The usual formats: digits with grouping and decimals, and text around them. It allocates nothing. */
final class PlainNumberDisplay implements DisplayFormat.Look {
    private static final Pattern DIGITS =
            Pattern.compile("((?:[#?]+(?:,[#?]+)*,?)?0*(?:,0+)*)(?<!,)(?:\\.(0*)([#?]*))?");

    private final String before;
    private final String after;
    private final boolean grouped;
    private final int minUnits;
    private final int minPlaces;
    private final int maxPlaces;
    private final int shift;
    private final byte decimalMark;
    private final byte groupMark;
    private final NumberDisplay general;

    private PlainNumberDisplay(
            String before, MatchResult digits, String after, int shift, List<FormatToken> tokens, LocalFormats local) {
        decimalMark = (byte) local.decimalMark;
        groupMark = (byte) local.groupMark;
        this.before = before;
        this.after = after;
        this.shift = shift;
        grouped = digits.group(1).contains(",");
        minUnits = digits.group(1).replaceAll("[^0]", "").length();
        minPlaces = Objects.toString(digits.group(2), "").length();
        maxPlaces = minPlaces + Objects.toString(digits.group(3), "").length();
        general = new NumberDisplay(tokens, local);
    }

    /** Null unless the section is a usual one, and the marks are single bytes that need no escaping. */
    static @Nullable PlainNumberDisplay of(List<FormatToken> tokens, LocalFormats local) {
        StringBuilder before = new StringBuilder();
        StringBuilder digits = new StringBuilder();
        StringBuilder after = new StringBuilder();
        int shift = 0;
        for (FormatToken token : tokens) {
            if (token.isCode("0#?.,") && after.isEmpty()) {
                digits.append(token.text());
            } else if (token.literal() || token.isCode("%")) {
                shift += token.literal() ? 0 : 2;
                (digits.isEmpty() ? before : after).append(token.text());
            } else {
                return null;
            }
        }
        Matcher parts = DIGITS.matcher(digits);
        return !("" + local.decimalMark + local.groupMark).matches("[.,]+")
                        || local.lakhs
                        || digits.isEmpty()
                        || digits.toString().endsWith(".")
                        || !parts.matches()
                ? null
                : new PlainNumberDisplay(before.toString(), parts, after.toString(), shift, tokens, local);
    }

    @Override
    public boolean write(Object plain, boolean signed, Output out, Escaping escaping) {
        double value = ((Number) plain).doubleValue();
        double scaled = shift + maxPlaces > Digits.EXACT_DIGITS
                ? Double.NaN
                : Math.abs(value) * Digits.powerOfTen(shift + maxPlaces);
        long units = Math.round(scaled);
        // A value that is very large or very near a half is beyond what doubles can tell.
        if (!(scaled < 1e12 && Math.abs(scaled - units) < 0.499)) {
            return general.write(plain, signed, out, escaping);
        }
        if (value < 0 && signed && units != 0) {
            out.write('-');
        }
        out.write(before, escaping);
        out.pin();
        out.write(units);
        punctuate(out);
        out.write(after, escaping);
        return true;
    }

    /** Rewrites the pinned digits with their zeros, commas and point. */
    private void punctuate(Output out) {
        int count = out.position - out.pinned();
        int widest = Math.max(count, minUnits + maxPlaces);
        int digitsEnd = out.reserve(2 * widest + 1);
        byte[] bytes = out.bytes;
        int significant = bytes[out.pinned()] == '0' ? 0 : count;
        int p = digitsEnd;
        for (int place = Math.max(significant - maxPlaces, minUnits) - 1; place >= -maxPlaces; place--) {
            if (place == -1) {
                bytes[p++] = decimalMark;
            }
            int fromRight = place + maxPlaces;
            bytes[p++] = fromRight < count ? bytes[digitsEnd - 1 - fromRight] : (byte) '0';
            if (grouped && place > 0 && place % 3 == 0) {
                bytes[p++] = groupMark;
            }
        }
        for (int places = maxPlaces; places > minPlaces && bytes[p - 1] == '0'; places--) {
            p--;
        }
        System.arraycopy(bytes, digitsEnd, bytes, out.pinned(), p - digitsEnd);
        out.position = p - count;
        out.unpin();
    }
}
