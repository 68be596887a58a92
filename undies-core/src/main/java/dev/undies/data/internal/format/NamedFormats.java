package dev.undies.data.internal.format;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The formats that XML Spreadsheet knows by name. Every other format needs their codes. */
public final class NamedFormats {
    /** Files hold the short and the general date as built-in formats, which follow the reader's locale. */
    private static final Map<String, String> CODES = Map.ofEntries(
            Map.entry("General", "General"),
            Map.entry("General Number", "General"),
            Map.entry("General Date", "m/d/yy h:mm"),
            Map.entry("Long Date", "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy"),
            Map.entry("Medium Date", "dd\\-mmm\\-yy"),
            Map.entry("Short Date", "m/d/yy"),
            Map.entry("Long Time", "h:mm:ss AM/PM"),
            Map.entry("Medium Time", "h:mm AM/PM"),
            Map.entry("Short Time", "h:mm"),
            Map.entry("Currency", "\"$\"#,##0.00_);[Red]\\(\"$\"#,##0.00\\)"),
            Map.entry("Euro Currency", "[$€-2]\\ #,##0.00_);[Red]\\([$€-2]\\ #,##0.00\\)"),
            Map.entry("Fixed", "0.00"),
            Map.entry("Standard", "#,##0.00"),
            Map.entry("Percent", "0.00%"),
            Map.entry("Scientific", "0.00E+00"),
            Map.entry("Yes/No", "\"Yes\";\"Yes\";\"No\""),
            Map.entry("True/False", "\"True\";\"True\";\"False\""),
            Map.entry("On/Off", "\"On\";\"On\";\"Off\""));

    private NamedFormats() {}

    /** The name in its own spelling, or null if the format is none. */
    static @Nullable String nameOf(String format) {
        return CODES.keySet().stream()
                .filter(format::equalsIgnoreCase)
                .findFirst()
                .orElse(null);
    }

    /** The codes of a name as {@link FormatCodes#normal} spells it. Any other format comes back as it is. */
    public static String codesOf(String format) {
        return CODES.getOrDefault(format, format);
    }
}
