package dev.undies.markup.internal;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides which URLs can be linked to without running anything. */
public final class Urls {
    public static final String INVALID = "about:invalid";

    private static final Set<String> SAFE = Set.of("http", "https", "mailto", "tel", "sms", "ftp");
    private static final Set<String> RUNS_CODE = Set.of("javascript", "vbscript", "data");
    private static final Pattern RASTER = Pattern.compile(
            "[\\x00- ]*data:image/(png|apng|jpe?g|gif|webp|avif|bmp|x-icon)[;,]", Pattern.CASE_INSENSITIVE);

    private Urls() {}

    public static boolean isSafe(String url, boolean image) {
        String scheme = scheme(url);
        return scheme == null
                || SAFE.contains(scheme)
                || (image && RASTER.matcher(url).lookingAt());
    }

    /** Whether the text gives a whole scheme, after which no text can become code. */
    public static boolean fixesHarmlessScheme(String start) {
        String scheme = scheme(start);
        return scheme != null && !RUNS_CODE.contains(scheme);
    }

    /**
     * The scheme in lower case, or null for a relative URL. As in the URL standard, leading spaces and control characters
     * are skipped, and tabs and line breaks anywhere.
     */
    public static @Nullable String scheme(String url) {
        StringBuilder scheme = new StringBuilder();
        for (int i = 0; i < url.length(); i++) {
            char c = url.charAt(i);
            if (c == '\t' || c == '\n' || c == '\r' || (c <= ' ' && scheme.isEmpty())) {
                continue;
            }
            if (c == ':' && !scheme.isEmpty()) {
                return scheme.toString().toLowerCase(Locale.ROOT);
            }
            if (!isLetter(c) && (scheme.isEmpty() || !((c >= '0' && c <= '9') || c == '+' || c == '-' || c == '.'))) {
                return null;
            }
            scheme.append(c);
        }
        return null;
    }

    /** True for the usual links, without allocating. Whatever follows such a start is safe too. */
    public static boolean startsSafely(String url) {
        if (url.isEmpty()) {
            return false;
        }
        char first = url.charAt(0);
        return first == '/'
                || first == '#'
                || first == '?'
                || isOnTheWeb(url)
                || hasPathBeforeColon(url)
                || url.startsWith("mailto:")
                || url.startsWith("tel:");
    }

    /** Spelled out, because {@code startsWith} is a loop, which takes longer to set up than this to run. */
    private static boolean isOnTheWeb(String url) {
        return url.length() > 5
                && url.charAt(0) == 'h'
                && url.charAt(1) == 't'
                && url.charAt(2) == 't'
                && url.charAt(3) == 'p'
                && url.charAt(url.charAt(4) == 's' ? 5 : 4) == ':';
    }

    private static boolean hasPathBeforeColon(String url) {
        int slash = url.indexOf('/');
        int colon = url.indexOf(':');
        return slash >= 0 && (colon < 0 || slash < colon);
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }
}
