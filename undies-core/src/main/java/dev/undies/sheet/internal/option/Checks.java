package dev.undies.sheet.internal.option;

import dev.undies.data.internal.format.FormatCodes;
import java.util.Locale;
import java.util.regex.Pattern;

/** Checks of arguments. Each returns its value, or throws an error that names it and the rule. */
public final class Checks {
    private static final Pattern COLOR = Pattern.compile("#\\p{XDigit}{6}");

    private Checks() {}

    public static int within(String what, int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(what + " is " + value + "; Excel takes " + min + " to " + max + ".");
        }
        return value;
    }

    public static double within(String what, double value, int min, int max) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(what + " is " + value + "; Excel takes " + min + " to " + max + ".");
        }
        return value;
    }

    public static double finite(String what, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(what + " is " + value + "; give a finite number.");
        }
        return value;
    }

    public static double positive(String what, double value) {
        if (!(finite(what, value) > 0)) {
            throw new IllegalArgumentException(what + " is " + value + "; give more than zero.");
        }
        return value;
    }

    /** Returns the colour's six digits, where one of the theme will not do. */
    public static String fixedColor(String color) {
        if (ThemeColor.parse(color) != null) {
            throw new IllegalArgumentException(
                    "The colour " + color + " cannot follow the theme here; write it like #1F4E79.");
        }
        return color(color);
    }

    public static String atMost(String what, String text, int characters) {
        if (text.length() > characters) {
            throw new IllegalArgumentException(what + " " + quote(text) + " has " + text.length()
                    + " characters; Excel takes at most " + characters + ".");
        }
        return text;
    }

    /** A name of 1 to {@code characters} characters, none of them a control character. */
    public static String label(String what, String text, int characters) {
        if (text.isBlank() || text.codePoints().anyMatch(Checks::isUnprintable)) {
            throw new IllegalArgumentException(what + " " + quote(text) + " is empty or has a control character.");
        }
        return atMost(what, text, characters);
    }

    public static boolean isUnprintable(int codePoint) {
        return codePoint < ' '
                || codePoint == 0xFFFE
                || codePoint == 0xFFFF
                || Character.getType(codePoint) == Character.SURROGATE;
    }

    /** Returns the six digits in upper case, or the text of a {@link ThemeColor}. */
    public static String color(String color) {
        if (ThemeColor.parse(color) != null) {
            return color;
        }
        if (!COLOR.matcher(color).matches()) {
            throw new IllegalArgumentException(
                    quote(color)
                            + " is not a colour; write it like #1F4E79, or name one of the theme, such as accent1 or accent1+40.");
        }
        return color.substring(1).toUpperCase(Locale.ROOT);
    }

    public static String numberFormat(String format) {
        String bare = FormatCodes.bare(label("The number format", format, 255));
        if (bare.matches(".*[\"\\[\\\\].*")
                || bare.chars().filter(c -> c == ';').count() > 3) {
            throw new IllegalArgumentException("The number format " + quote(format)
                    + " has an unclosed quote or bracket, a trailing backslash, or more than four sections.");
        }
        return FormatCodes.normal(FormatCodes.checked(format));
    }

    /** The start of the text, for a message. */
    public static String quote(String text) {
        return "\"" + (text.length() > 40 ? cut(text, 40) + "…" : text) + "\"";
    }

    /** At most {@code length} chars, without splitting a surrogate pair. */
    public static String cut(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
    }
}
