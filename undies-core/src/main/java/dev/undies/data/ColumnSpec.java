package dev.undies.data;

import static java.util.Objects.requireNonNull;

import dev.undies.data.internal.column.ColumnParts;
import dev.undies.data.internal.column.Described;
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
public final class ColumnSpec<T> extends Described<ColumnParts<T>> {
    final ColumnParts<T> parts;
    private final Total total;

    ColumnSpec(String header, Function<? super T, ? extends @Nullable Object> getter) {
        this(
                new ColumnParts<>(
                        requireNonNull(header, "header"),
                        header,
                        null,
                        requireNonNull(getter, "getter"),
                        null,
                        0,
                        null,
                        List.of()),
                Total.NONE);
    }

    private ColumnSpec(ColumnParts<T> parts, Total total) {
        super(parts);
        this.parts = parts;
        this.total = total;
    }

    /** Sets the name by which the column is selected and sorted, whatever its header becomes. */
    public ColumnSpec<T> name(String name) {
        return with(parts.withName(requireNonNull(name, "name")));
    }

    /** Returns the name: by default that of the property, or else the first header. */
    public String name() {
        return parts.name();
    }

    /** Takes the header from the message with this code, where the options have one. Formulas and options go on using the declared header. */
    public ColumnSpec<T> code(String code) {
        return with(parts.withCode(requireNonNull(code, "code")));
    }

    /** Sets the header, in place of any message's. The name stays. */
    public ColumnSpec<T> header(String header) {
        return with(parts.withHeader(requireNonNull(header, "header")).withCode(null));
    }

    /** Returns the header. */
    public String header() {
        return parts.header();
    }

    /** Returns this column's value for {@code row}. */
    public @Nullable Object value(T row) {
        return parts.getter().apply(row);
    }

    /**
     * Shows numbers and dates in an Excel number format, such as {@code #,##0.00} or {@code d mmm yyyy}.
     *
     * @throws IllegalArgumentException if it has codes of {@code printf} or {@code DateTimeFormatter}
     */
    public ColumnSpec<T> format(String format) {
        return with(parts.withFormat(FormatCodes.checked(requireNonNull(format, "format"))));
    }

    /** Returns the number format, if there is one. */
    public Optional<String> format() {
        return Optional.ofNullable(parts.format());
    }

    /** Fixes the width in a sheet, in characters, above 0 and up to 255. By default it fits the first rows. */
    public ColumnSpec<T> width(double width) {
        if (!(width > 0 && width <= 255)) {
            throw new IllegalArgumentException(
                    "Column \"" + header() + "\" has the width " + width + "; give more than 0 and at most 255.");
        }
        return with(parts.withWidth(width));
    }

    /** Returns the fixed width, if there is one. */
    public OptionalDouble width() {
        return parts.width() > 0 ? OptionalDouble.of(parts.width()) : OptionalDouble.empty();
    }

    /** Gives the table a totals row, and says what it shows for this column. */
    public ColumnSpec<T> total(Total total) {
        return new ColumnSpec<T>(parts, requireNonNull(total, "total"));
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
        return with(parts.withFormula(requireNonNull(formula, "formula")));
    }

    /** Returns the formula, if there is one. */
    public Optional<String> formula() {
        return Optional.ofNullable(parts.formula());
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
                    "Column \"" + header() + "\" has a group without a name, in " + names + "; name it.");
        }
        return with(parts.withGroups(names));
    }

    /** Returns the group headers above the column, the outermost first. */
    public List<String> groups() {
        return parts.groups();
    }

    /** This column, for rows that hold the object which it reads. */
    <R> ColumnSpec<R> within(Function<? super R, ? extends @Nullable T> part) {
        return new ColumnSpec<R>(
                new ColumnParts<>(
                        name(),
                        header(),
                        parts.code(),
                        row -> {
                            T inner = part.apply(row);
                            return inner == null ? null : value(inner);
                        },
                        parts.format(),
                        parts.width(),
                        parts.formula(),
                        groups()),
                total);
    }

    ColumnSpec<T> with(ColumnParts<T> changed) {
        return new ColumnSpec<>(changed, total);
    }
}
