package dev.undies.data.internal.column;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a column is made of.
 *
 * @param width zero if it fits the rows
 * @param code that of the header's message
 */
@RecordBuilder
public record ColumnParts<T>(
        String name,
        String header,
        @Nullable String code,
        Function<? super T, ? extends @Nullable Object> getter,
        @Nullable String format,
        double width,

        @Nullable String formula,
        List<String> groups)
        implements ColumnPartsBuilder.With<T> {
    /** What is compared when a column is asked for: "Unit price" is "unitPrice" and "unit_price". */
    public static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replace(" ", "").replace("_", "");
    }

    /** The groups and the header, with spaces between them. */
    public String fullName() {
        return String.join(" ", groups) + (groups.isEmpty() ? "" : " ") + header;
    }

    /** What each column is called in formulas and options: its header, or its full name if another column has the same header. */
    public static List<String> names(List<? extends Described<? extends ColumnParts<?>>> columns) {
        List<ColumnParts<?>> all = columns.stream()
                .<ColumnParts<?>>map(column -> column.description)
                .toList();
        Map<String, Integer> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        all.forEach(column -> counts.merge(column.header, 1, Integer::sum));
        return all.stream()
                .map(column -> counts.getOrDefault(column.header, 0) > 1 ? column.fullName() : column.header)
                .toList();
    }
}
