package dev.undies.markup;

import dev.undies.output.internal.Output;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns a map into CSS declarations, whose values cannot end one and begin another. */
final class Declarations {
    private static final Pattern PROPERTY = Pattern.compile("-{0,2}[\\p{L}_][\\p{L}\\p{N}_-]*|--[\\p{L}\\p{N}_-]+");
    private static final String STRUCTURE = ";{}()[]\"'\\*\n\r\f";

    private Declarations() {}

    /** Returns null if no entry has a value. */
    static @Nullable String of(Map<?, ?> map) {
        StringJoiner declarations = new StringJoiner("; ");
        map.forEach((property, entry) -> {
            if (!PROPERTY.matcher(String.valueOf(property)).matches()) {
                throw new IllegalArgumentException(
                        "\"" + property
                                + "\" in the map for style is not the name of a CSS property. Use letters, digits, '-' and '_'.");
            }
            List<Object> pieces = new ArrayList<>();
            Pieces.eachUncaptured(entry, piece -> pieces.add(Values.fixed(piece)));
            String value = pieces.stream()
                    .map(piece -> piece instanceof BigDecimal number ? Output.plainText(number) : piece.toString())
                    .collect(Collectors.joining());
            if (!value.isEmpty()) {
                declarations.add(property + ": "
                        + (AttributeRules.areTrusted(pieces) || isOneValue(value) ? value : escape(value)));
            }
        });
        return declarations.length() == 0 ? null : declarations.toString();
    }

    /** Whether every string and bracket that it opens is closed, and nothing outside those ends a declaration. */
    private static boolean isOneValue(String value) {
        StringBuilder toClose = new StringBuilder();
        int at = 0;
        while (at >= 0 && at < value.length()) {
            char c = value.charAt(at);
            if (c == '"' || c == '\'') {
                at = endOfString(value, at);
            } else if (value.regionMatches(true, at, "url(", 0, 4) && !opensWithQuote(value, at + 4)) {
                at = endOfUrl(value, at + 4);
            } else if (c == '(' || c == '[') {
                toClose.append(c == '(' ? ')' : ']');
                at++;
            } else if (!toClose.isEmpty() && c == toClose.charAt(toClose.length() - 1)) {
                toClose.setLength(toClose.length() - 1);
                at++;
            } else {
                at = ";{})]\\".indexOf(c) >= 0 || value.startsWith("/*", at) ? -1 : at + 1;
            }
        }
        return at >= 0 && toClose.isEmpty();
    }

    private static boolean opensWithQuote(String value, int from) {
        int at = from;
        while (value.startsWith(" ", at)) {
            at++;
        }
        return value.startsWith("\"", at) || value.startsWith("'", at);
    }

    private static int endOfString(String value, int start) {
        int at = start + 1;
        while (at < value.length() && value.charAt(at) >= ' ') {
            if (value.charAt(at) == value.charAt(start)) {
                return at + 1;
            }
            at += value.charAt(at) == '\\' ? 2 : 1;
        }
        return -1;
    }

    /** An unquoted URL may hold a semicolon, as a data URL does, but nothing that would open something else. */
    private static int endOfUrl(String value, int from) {
        int at = from;
        while (at < value.length() && (value.charAt(at) == ';' || STRUCTURE.indexOf(value.charAt(at)) < 0)) {
            at++;
        }
        return value.startsWith(")", at) ? at + 1 : -1;
    }

    /** To a browser the result is words, which few properties take. */
    private static String escape(String value) {
        StringBuilder escaped = new StringBuilder();
        value.chars()
                .forEach(c -> escaped.append(
                        STRUCTURE.indexOf(c) < 0 ? Character.toString(c) : "\\" + Integer.toHexString(c) + " "));
        return escaped.toString();
    }
}
