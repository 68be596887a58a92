package dev.undies.sheet.internal.chart;

import dev.undies.data.internal.format.DisplayFormat;
import dev.undies.data.internal.format.LocalFormats;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a range when the workbook ends.
 *
 * @param formula null for values that stand in the chart itself
 * @param count how many points it has, or zero if that is not known
 * @param levels its values, each a {@code Double}, a {@code String} or null. Categories may have several lists, the outermost first. Empty unless all are known.
 * @param format the number format of its first number
 * @param hasHidden whether the program has hidden some of its cells
 */
public record RangeData(
        @Nullable String formula,
        int count,
        List<List<@Nullable Object>> levels,
        Content content,
        String format,
        boolean hasHidden) {
    /** As far as its cells were seen. */
    public enum Content {
        UNKNOWN,
        NUMBERS,
        DATES,
        TEXT,
        LEVELS
    }

    /** One of its values as its cell shows it. */
    public String shown(@Nullable Object value) {
        return value instanceof Double
                ? LocalFormats.NEUTRAL.text(value, DisplayFormat.of(format, LocalFormats.NEUTRAL))
                : Objects.toString(value, "");
    }
}
