package dev.undies.data.internal.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Catches number formats that were written for Java, which Excel would show as nonsense. */
public final class FormatCodes {
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*]");
    private static final Pattern PRINTF = Pattern.compile("%[-+,0-9]*(\\.\\d+)?[dfs]");
    private static final Pattern DATE_TIME_FORMATTER = Pattern.compile("E{3,}|uuuu|\\.SSS|'T'|(?<=[ms] )a$");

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

    private static void refuse(String format, Pattern foreign, String originAndFix) {
        Matcher code = foreign.matcher(bare(format));
        if (code.find()) {
            throw new IllegalArgumentException("The number format \"" + format + "\" has " + code.group()
                    + ", a code of " + originAndFix + ", and put plain text in double quotes.");
        }
    }
}
