package dev.undies.data.internal.format;

import dev.undies.output.internal.Digits;
import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Output;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Digits, grouping, percent, exponents, text around them, and sections for negative numbers and zero. */
final class NumberDisplay implements DisplayFormat {
    private static final Pattern DIGITS = Pattern.compile("([0#?,]*?)(,*)(?:\\.([0#?]*)(,*))?(?:e[-+](0+))?");

    /** {@code shift} is the power of ten that percent signs and trailing commas multiply by. */
    private record Section(
            String before,
            String after,
            boolean hasDigits,
            boolean grouped,
            int minUnits,
            int minPlaces,
            int maxPlaces,
            int exponentDigits,
            int shift) {}

    /** Empty if the format is not a common one. */
    private final List<Section> sections = new ArrayList<>();

    NumberDisplay(List<List<FormatToken>> tokens) {
        for (List<FormatToken> sectionTokens : tokens.subList(0, Math.min(3, tokens.size()))) {
            Section section = parse(sectionTokens);
            if (section == null) {
                // A last section with @ is for text, which is shown as it is.
                if (sections.isEmpty() || sectionTokens.stream().noneMatch(token -> token.isCode("@"))) {
                    sections.clear();
                }
                return;
            }
            sections.add(section);
        }
    }

    private static @Nullable Section parse(List<FormatToken> tokens) {
        StringBuilder before = new StringBuilder();
        StringBuilder digits = new StringBuilder();
        StringBuilder after = new StringBuilder();
        int shift = 0;
        for (FormatToken token : tokens) {
            if (token.isCode("0#?.,e") && after.isEmpty()) {
                digits.append(token.text());
            } else if (token.literal() || token.isCode("%")) {
                shift += token.literal() ? 0 : 2;
                (digits.isEmpty() ? before : after).append(token.text());
            } else if (!token.text().matches("\\[[a-z]+\\d*]")) { // Anything but a colour.
                return null;
            }
        }
        Matcher parts = DIGITS.matcher(digits);
        if (!parts.matches()) {
            return null;
        }
        String units = parts.group(1);
        String places = Objects.toString(parts.group(3), "");
        int scalingCommas =
                parts.group(2).length() + Objects.toString(parts.group(4), "").length();
        return new Section(
                before.toString(),
                after.toString(),
                !digits.isEmpty(),
                units.contains(","),
                units.replaceAll("[^0]", "").length(),
                places.lastIndexOf('0') + 1,
                places.length(),
                Objects.toString(parts.group(5), "").length(),
                shift - 3 * scalingCommas);
    }

    @Override
    public boolean accepts(Object plain) {
        return !sections.isEmpty() && plain instanceof Number number && Math.abs(number.doubleValue()) < 1e300;
    }

    @Override
    public void write(Object plain, Output out, Escaping escaping) {
        Number number = (Number) plain;
        double value = number.doubleValue();
        int index = value < 0 && sections.size() > 1 ? 1 : value == 0 && sections.size() > 2 ? 2 : 0;
        Section section = sections.get(index);
        long units = section.exponentDigits > 0 ? Digits.UNSUITED : roundQuickly(Math.abs(value), section);
        BigDecimal exact = units != Digits.UNSUITED ? null : exact(number).abs().scaleByPowerOfTen(section.shift);
        if (value < 0 && index == 0 && !roundsToZero(units, exact, section)) {
            out.write('-');
        }
        out.write(section.before, escaping);
        if (exact != null && section.exponentDigits > 0) {
            writeScientific(exact, section, out);
        } else if (section.hasDigits) {
            out.pin();
            if (exact == null) {
                out.write(units);
            } else {
                out.write(round(exact, section).unscaledValue().toString(), Escaping.NONE);
            }
            punctuate(section, out);
        }
        out.write(section.after, escaping);
    }

    /** The value in units of the last place, unless it is so large or so near a half that doubles cannot tell. */
    private static long roundQuickly(double size, Section section) {
        int exponent = section.shift + section.maxPlaces;
        if (exponent < 0 || exponent > Digits.EXACT_DIGITS) {
            return Digits.UNSUITED;
        }
        double scaled = size * Digits.powerOfTen(exponent);
        long rounded = Math.round(scaled);
        return scaled < 1e12 && Math.abs(scaled - rounded) < 0.499 ? rounded : Digits.UNSUITED;
    }

    private static BigDecimal exact(Number number) {
        return number instanceof BigDecimal decimal ? decimal : new BigDecimal(number.toString());
    }

    private static BigDecimal round(BigDecimal exact, Section section) {
        return exact.setScale(section.maxPlaces, RoundingMode.HALF_UP);
    }

    private static boolean roundsToZero(long units, @Nullable BigDecimal exact, Section section) {
        return exact == null
                ? units == 0
                : section.exponentDigits == 0 && round(exact, section).signum() == 0;
    }

    private static void writeScientific(BigDecimal exact, Section section, Output out) {
        BigDecimal rounded = exact.round(new MathContext(section.maxPlaces + 1, RoundingMode.HALF_UP));
        int exponent = rounded.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
        out.write(round(rounded.scaleByPowerOfTen(-exponent), section));
        String digits = Integer.toString(Math.abs(exponent));
        out.write(
                (exponent < 0 ? "E-" : "E+")
                        + "0".repeat(Math.max(0, section.exponentDigits - digits.length()))
                        + digits,
                Escaping.NONE);
    }

    /** Rewrites the pinned digits with their zeros, commas and point. */
    private static void punctuate(Section section, Output out) {
        int count = out.position - out.pinned();
        int widest = Math.max(count, section.minUnits + section.maxPlaces);
        int digitsEnd = out.reserve(2 * widest + 1);
        byte[] bytes = out.bytes;
        int significant = bytes[out.pinned()] == '0' ? 0 : count;
        int p = digitsEnd;
        for (int place = Math.max(significant - section.maxPlaces, section.minUnits) - 1;
                place >= -section.maxPlaces;
                place--) {
            if (place == -1) {
                bytes[p++] = '.';
            }
            int fromRight = place + section.maxPlaces;
            bytes[p++] = fromRight < count ? bytes[digitsEnd - 1 - fromRight] : (byte) '0';
            if (section.grouped && place > 0 && place % 3 == 0) {
                bytes[p++] = ',';
            }
        }
        for (int places = section.maxPlaces; places > section.minPlaces && bytes[p - 1] == '0'; places--) {
            p--;
        }
        System.arraycopy(bytes, digitsEnd, bytes, out.pinned(), p - digitsEnd);
        out.position = p - count;
        out.unpin();
    }
}
