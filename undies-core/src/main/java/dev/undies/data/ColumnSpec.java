package dev.undies.data;

import static java.util.Objects.requireNonNull;

import dev.undies.data.internal.format.FormatCodes;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One column of {@link Columns}: its header, its value and its options. Immutable; each option returns a changed copy.
 *
 * @param <T> the type of the object that makes a row
 */
public final class ColumnSpec<T> {
    private final String header;
    private final Function<? super T, ? extends @Nullable Object> getter;
    private final @Nullable String format;
    private final double width;
    private final Total total;
    private final @Nullable String formula;
    private final List<String> groups;

    ColumnSpec(String header, Function<? super T, ? extends @Nullable Object> getter) {
        this(requireNonNull(header, "header"), requireNonNull(getter, "getter"), null, 0, Total.NONE, null, List.of());
    }

    private ColumnSpec(
            String header,
            Function<? super T, ? extends @Nullable Object> getter,
            @Nullable String format,
            double width,
            Total total,
            @Nullable String formula,
            List<String> groups) {
        this.groups = groups;
        this.header = header;
        this.getter = getter;
        this.format = format;
        this.width = width;
        this.total = total;
        this.formula = formula;
    }

    /** Returns the header. */
    public String header() {
        return header;
    }

    /** Returns this column's value for {@code row}. */
    public @Nullable Object value(T row) {
        return getter.apply(row);
    }

    /**
     * Shows numbers and dates in an Excel number format, such as {@code #,##0.00} or {@code d mmm yyyy}.
     *
     * @throws IllegalArgumentException if it has codes of {@code printf} or {@code DateTimeFormatter}
     */
    public ColumnSpec<T> format(String format) {
        return new ColumnSpec<>(
                header, getter, FormatCodes.checked(requireNonNull(format, "format")), width, total, formula, groups);
    }

    /** Returns the number format, if there is one. */
    public Optional<String> format() {
        return Optional.ofNullable(format);
    }

    /** Fixes the width in a sheet, in characters, above 0 and up to 255. By default it fits the first rows. */
    public ColumnSpec<T> width(double width) {
        if (!(width > 0 && width <= 255)) {
            throw new IllegalArgumentException(
                    "Column \"" + header + "\" has the width " + width + "; give more than 0 and at most 255.");
        }
        return new ColumnSpec<>(header, getter, format, width, total, formula, groups);
    }

    /** Returns the fixed width, if there is one. */
    public OptionalDouble width() {
        return width > 0 ? OptionalDouble.of(width) : OptionalDouble.empty();
    }

    /** Gives the table a totals row, and says what it shows for this column. */
    public ColumnSpec<T> total(Total total) {
        return new ColumnSpec<>(header, getter, format, width, requireNonNull(total, "total"), formula, groups);
    }

    /** Returns what the totals row shows. */
    public Total total() {
        return total;
    }

    /**
     * Makes each cell of a sheet a formula, in which {@code [@Header]} is another column of the same row. The column's
     * value becomes the stored result, and is what pages and CSV show.
     */
    public ColumnSpec<T> formula(String formula) {
        return new ColumnSpec<>(header, getter, format, width, total, requireNonNull(formula, "formula"), groups);
    }

    /** Returns the formula, if there is one. */
    public Optional<String> formula() {
        return Optional.ofNullable(formula);
    }

    /**
     * Puts the column under these group headers, the outermost first. Neighbours with the same groups share one header across them.
     *
     * @throws IllegalArgumentException if a name is blank
     */
    public ColumnSpec<T> group(String outermost, String... inner) {
        List<String> names =
                Stream.concat(Stream.of(outermost), Stream.of(inner)).toList();
        if (names.stream().anyMatch(String::isBlank)) {
            throw new IllegalArgumentException(
                    "Column \"" + header + "\" has a group without a name, in " + names + "; name it.");
        }
        return new ColumnSpec<>(header, getter, format, width, total, formula, names);
    }

    /** Returns the group headers above the column, the outermost first. */
    public List<String> groups() {
        return groups;
    }
}
