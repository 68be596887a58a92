package dev.undies.data;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How an object becomes a row. The same columns make an HTML table and a sheet. Immutable, so keep them in a constant.
 *
 * @param <T> the type of the object that makes a row
 */
public final class Columns<T> {
    /** The columns that come before {@link #added}. Linking them makes adding thousands, one by one, linear. */
    private final @Nullable Columns<T> earlier;

    private final List<ColumnSpec<T>> added;

    /** Made when first needed. The list is immutable, so threads may race to make it. */
    private @Nullable List<ColumnSpec<T>> all;

    private Columns(@Nullable Columns<T> earlier, List<ColumnSpec<T>> added) {
        this.earlier = earlier;
        this.added = added;
    }

    /** Returns no columns, to {@link #add} to. */
    public static <T> Columns<T> empty() {
        return new Columns<>(null, List.of());
    }

    /**
     * Returns a column for each component of a record, or each public getter of a bean, adjusted by {@link Column}.
     * A bean's columns follow the order of its fields; getters without a field come last, by name.
     *
     * @throws IllegalArgumentException if the type has no such property, or its package is closed to Undies
     */
    public static <T> Columns<T> of(Class<T> type) {
        return PropertyColumns.of(type);
    }

    /** Returns these columns and one more. */
    public Columns<T> add(String header, Function<? super T, ? extends @Nullable Object> value) {
        return add(header, value, UnaryOperator.identity());
    }

    /** Returns these columns and one more, with options: {@code column -> column.format("0.00")}. */
    public Columns<T> add(
            String header,
            Function<? super T, ? extends @Nullable Object> value,
            UnaryOperator<ColumnSpec<T>> options) {
        return new Columns<>(this, List.of(options.apply(new ColumnSpec<>(header, value))));
    }

    /**
     * Returns these columns and those of a group, which share one more header above their own. Groups can be nested.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public Columns<T> group(String name, Columns<T> columns) {
        return new Columns<>(
                this,
                columns.list().stream()
                        .map(column -> column.group(name, column.groups().toArray(String[]::new)))
                        .toList());
    }

    /**
     * Returns these columns with other options for the one named {@code header}.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public Columns<T> adjust(String header, UnaryOperator<ColumnSpec<T>> options) {
        List<ColumnSpec<T>> list = list();
        List<String> headers = list.stream().map(ColumnSpec::header).toList();
        int index = headers.indexOf(header);
        if (index < 0) {
            throw new IllegalArgumentException("There is no column \"" + header + "\"; use one of " + headers + ".");
        }
        List<ColumnSpec<T>> changed = new ArrayList<>(list);
        changed.set(index, options.apply(list.get(index)));
        return new Columns<>(null, List.copyOf(changed));
    }

    /** Returns the columns in order, as an unmodifiable list. */
    public List<ColumnSpec<T>> list() {
        List<ColumnSpec<T>> known = all;
        if (known == null) {
            Deque<List<ColumnSpec<T>>> pieces = new ArrayDeque<>();
            for (Columns<T> link = this; link != null; link = link.earlier) {
                List<ColumnSpec<T>> upToHere = link.all;
                pieces.push(upToHere != null ? upToHere : link.added);
                if (upToHere != null) {
                    break;
                }
            }
            known = List.copyOf(pieces.stream().flatMap(List::stream).toList());
            all = known;
        }
        return known;
    }
}
