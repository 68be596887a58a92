package dev.undies.spring.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes any text a file name that is safe in a header and on a disk (RFC 6266). */
final class FileNames {
    /** In UTF-8, this many characters and an extension stay below the 255 bytes that file systems take. */
    private static final int MAX_CODE_POINTS = 60;

    private static final int MAX_ASCII = 200;

    /** Controls, what Windows forbids, and the marks that could make "exe.txt" read backwards. */
    private static final Pattern UNSAFE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069\\u200E\\u200F/\\\\:*?\"<>|]");

    private FileNames() {}

    static String of(String base, String extension) {
        String suffix = "." + extension;
        String name = base.toLowerCase(Locale.ROOT).endsWith(suffix)
                ? base.substring(0, base.length() - suffix.length())
                : base;
        name = UNSAFE.matcher(name).replaceAll("_").strip().replaceFirst("^\\.+", "");
        int limit = name.chars().allMatch(c -> c < 128) ? MAX_ASCII : MAX_CODE_POINTS;
        if (name.codePointCount(0, name.length()) > limit) {
            name = name.substring(0, name.offsetByCodePoints(0, limit));
        }
        return (name.isEmpty() ? "download" : name) + suffix;
    }

    /** Gives the name in ASCII, and also in UTF-8 if that differs. */
    static String disposition(String fileName) {
        // Some browsers decode % in the plain form. NFD, unlike NFKD, cannot turn a letter into a quote.
        String ascii = Normalizer.normalize(fileName, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^ -~]|[%\"\\\\/<>]", "_");
        String header = "attachment; filename=\"" + ascii + "\"";
        return ascii.equals(fileName)
                ? header
                : header + "; filename*=UTF-8''"
                        + URLEncoder.encode(fileName, UTF_8).replace("+", "%20");
    }
}
