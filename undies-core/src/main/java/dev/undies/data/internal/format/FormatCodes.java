package dev.undies.data.internal.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Catches and mends number formats that Excel would show as nonsense. */
public final class FormatCodes {
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*]");
    private static final Pattern PRINTF = Pattern.compile("%[-+,0-9]*(\\.\\d+)?[dfs]");
    private static final Pattern DATE_TIME_FORMATTER = Pattern.compile("E{3,}|uuuu|\\.SSS|'T'|(?<=[ms] )a$");

    private static final String WORD_OR_LITERAL =
            LITERAL.pattern() + "|AM/PM|A/P|General|(?<=[0#?.])E[-+]|(?<word>[A-Z]+)";
    private static final Pattern PIECE = Pattern.compile(WORD_OR_LITERAL, Pattern.CASE_INSENSITIVE);
    private static final Pattern SECTION = Pattern.compile("(?:" + LITERAL.pattern() + "|[^;])++");
    private static final Pattern DATE_CODES = Pattern.compile(
            "(?<![a-z])(?:[ymdhs]+(?:t[hms]*)?z?|e{1,2}|g{1,3}e{0,2}|b{2,4}|a{3,4})(?![a-z])",
            Pattern.CASE_INSENSITIVE);

    private FormatCodes() {}

    /** The format without its quoted text, escaped characters and brackets. */
    public static String bare(String format) {
        return LITERAL.matcher(format).replaceAll("");
    }

    /** Returns the format, unless it has the codes of {@code printf} or {@code DateTimeFormatter}. */
    public static String checked(String format) {
        refuse(format, PRINTF, "printf. Use Excel's codes, such as 0.00 or #,##0");
        refuse(
                format,
                DATE_TIME_FORMATTER,
                "DateTimeFormatter. Use Excel's codes, such as ddd d mmm yyyy, h:mm AM/PM or ss.000");
        return format;
    }

    /**
     * Returns a name in its own spelling, and any other format with quotes around its plain words. Without them, the E of
     * {@code 0.00 EUR} would be an exponent, and the m of {@code 0.0 m} a month.
     */
    public static String normal(String format) {
        String name = NamedFormats.nameOf(format);
        return name != null
                ? name
                : SECTION.matcher(format)
                        .replaceAll(section -> Matcher.quoteReplacement(withWordsQuoted(section.group())));
    }

    private static String withWordsQuoted(String section) {
        String codes =
                bare(section.replaceAll("(?i)\\[(h+|m+|s+)]", " $1 ")).replaceAll("(?i)(?<=s) *\\.0+|AM/PM|A/P", " ");
        long dateCodes = DATE_CODES.matcher(codes).results().count();
        boolean temporal = dateCodes > (codes.matches(".*[0#?@].*") ? 1 : 0);
        Matcher piece = PIECE.matcher(section);
        StringBuilder quoted = new StringBuilder();
        while (piece.find()) {
            String word = piece.group("word");
            piece.appendReplacement(
                    quoted,
                    word == null
                            ? "$0"
                            : temporal && DATE_CODES.matcher(word).matches()
                                    ? word.replaceAll("[TtZz]", "\"$0\"")
                                    : "\"$0\"");
        }
        return piece.appendTail(quoted).toString();
    }

    private static void refuse(String format, Pattern foreign, String originAndFix) {
        Matcher code = foreign.matcher(bare(format));
        if (code.find()) {
            throw new IllegalArgumentException("The number format \"" + format + "\" has " + code.group()
                    + ", a code of " + originAndFix + ", and put plain text in double quotes.");
        }
    }
}
