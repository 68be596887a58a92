package dev.undies.data.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One piece of an Excel number format: literal text, or a run of the same code letter such as {@code yyyy}. */
record FormatToken(String text, boolean literal) {
    private static final Pattern TOKEN = Pattern.compile(
            "\"(?<quoted>[^\"]*)\"|\\\\(?<escaped>.)|\\[\\$(?<currency>[^-\\]]*)[^\\]]*]"
                    + "|(?<code>\\[[^\\]]*]|AM/PM|A/P|General|E[-+]|y+|m+|d+|h+|s+|[0#?.,%;@/])"
                    + "|(?<spacing>[_*].)|(?<other>.)",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    /** Splits a format at its semicolons, and each section into tokens. Codes but A/P come back in lower case. */
    static List<List<FormatToken>> sections(String format) {
        List<List<FormatToken>> sections = new ArrayList<>();
        List<FormatToken> section = new ArrayList<>();
        sections.add(section);
        Matcher token = TOKEN.matcher(format);
        while (token.find()) {
            String code = token.group("code");
            if (";".equals(code)) {
                section = new ArrayList<>();
                sections.add(section);
            } else if (code != null) {
                section.add(
                        new FormatToken(code.equalsIgnoreCase("A/P") ? code : code.toLowerCase(Locale.ROOT), false));
            } else if (token.group("spacing") == null) {
                String text = Stream.of("quoted", "escaped", "currency", "other")
                        .map(token::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow();
                section.add(new FormatToken(text, true));
            }
        }
        return sections;
    }

    boolean isCode(String firstCharacters) {
        return !literal && firstCharacters.indexOf(text.charAt(0)) >= 0;
    }

    boolean isElapsed() {
        return !literal && text.matches("\\[(h+|m+|s+)]");
    }

    /** A colour, a condition or an elapsed time. */
    boolean isBracket() {
        return isCode("[");
    }

    boolean isPlaceholder() {
        return isCode("0#?");
    }
}
