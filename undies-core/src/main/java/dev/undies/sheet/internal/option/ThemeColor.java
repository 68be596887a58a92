package dev.undies.sheet.internal.option;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A colour that follows the workbook's theme. Everywhere else a colour is a string: six hexadecimal digits, or the text of one of these.
 *
 * @param index as styles count the theme's colours
 * @param lighter in per cent, and negative for darker
 */
public record ThemeColor(int index, int lighter) {
    private static final List<String> NAMES = List.of(
            "background1",
            "text1",
            "background2",
            "text2",
            "accent1",
            "accent2",
            "accent3",
            "accent4",
            "accent5",
            "accent6");
    private static final Pattern SYNTAX = Pattern.compile("([a-z]+\\d)([-+](?:100|\\d\\d?))?");

    /** Returns null for any other text. */
    public static @Nullable ThemeColor parse(String color) {
        Matcher parts = SYNTAX.matcher(color);
        return parts.matches() && NAMES.contains(parts.group(1))
                ? new ThemeColor(
                        NAMES.indexOf(parts.group(1)), parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)))
                : null;
    }

    public String name() {
        return NAMES.get(index);
    }
}
