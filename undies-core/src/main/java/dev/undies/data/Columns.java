package dev.undies.data;

import static java.util.Objects.requireNonNull;

import dev.undies.data.internal.column.ColumnParts;
import dev.undies.data.internal.column.Described;
import dev.undies.data.internal.column.DoubleGetter;
import dev.undies.data.internal.column.WholeGetter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How an object becomes a row. The same columns make an HTML table and a sheet. Immutable, so keep them in a constant.
 *
 * @param <T> the type of the object that makes a row
 */
public final class Columns<T> extends Described<Set<String>> {
    /** The {@link ColumnParts#key keys} of columns that were left out, whose options a table passes over. */
    private final Set<String> dropped;

    /** The columns that come before {@link #added}. Linking them makes adding thousands, one by one, linear. */
    private final @Nullable Columns<T> earlier;

    private final List<ColumnSpec<T>> added;

    /** Made when first needed. The list is immutable, so threads may race to make it. */
    private @Nullable List<ColumnSpec<T>> all;

    private Columns(Columns<T> earlier, List<ColumnSpec<T>> added) {
        this(earlier, added, earlier.dropped);
    }

    private Columns(@Nullable Columns<T> earlier, List<ColumnSpec<T>> added, Set<String> dropped) {
        super(dropped);
        this.dropped = dropped;
        this.earlier = earlier;
        this.added = added;
    }

    /** Returns no columns, to {@link #add} to. */
    public static <T> Columns<T> empty() {
        return new Columns<>(null, List.of(), Set.of());
    }

    /**
     * Returns a column for each component of a record, or each public getter of a bean, adjusted by {@link Column}.
     * A bean's columns follow the order of its fields; getters without a field, and so all those of a projection, come last, by name. It shows even what Jackson or JPA ignore, and then logs a warning; prefer {@link #visible}.
     *
     * @throws IllegalArgumentException if the type has no such property, or its package is closed to Undies
     */
    public static <T> Columns<T> of(Class<T> type) {
        return new Columns<>(null, PropertyColumns.of(type, false), Set.of());
    }

    /**
     * As {@link #of}, without what is not meant to be shown: properties that Jackson ignores, transient ones, and those of a JPA entity that it does not store, such as {@code isNew()}. A {@link Column} annotation keeps such a property. Embedded objects are flattened. Getters without a field, and so all those of a projection, follow in the order of their declaration.
     *
     * @throws IllegalArgumentException if the type has no such property, or its package is closed to Undies
     */
    public static <T> Columns<T> visible(Class<T> type) {
        return new Columns<>(null, PropertyColumns.of(type, true), Set.of());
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

    /** As {@link #add(String, Function)}, for an {@code int} or a {@code long}, which a sheet then writes without boxing it. Give options with {@link #adjust}. */
    public Columns<T> addLong(String header, ToLongFunction<? super T> value) {
        return add(header, new WholeGetter<>(requireNonNull(value, "value"), false));
    }

    /** As {@link #addLong}, for a {@code double}. */
    public Columns<T> addDouble(String header, ToDoubleFunction<? super T> value) {
        return add(header, new DoubleGetter<>(requireNonNull(value, "value")));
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
     * Returns these columns with other options for the one with this header or {@link ColumnSpec#name() name}.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public Columns<T> adjust(String header, UnaryOperator<ColumnSpec<T>> options) {
        List<ColumnSpec<T>> changed = new ArrayList<>(list());
        int index = new Selection<>(changed).indexOf(header);
        changed.set(index, options.apply(changed.get(index)));
        return new Columns<>(null, List.copyOf(changed), dropped);
    }

    /** Returns these columns and those of an object that each row holds. Where it is null, their cells are empty. */
    public <P> Columns<T> flatten(Function<? super T, ? extends @Nullable P> part, Columns<P> columns) {
        return new Columns<>(
                this,
                columns.list().stream().map(column -> column.<T>within(part)).toList());
    }

    /**
     * Returns these columns with another header for one, in place of any message's.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public Columns<T> rename(String name, String header) {
        return adjust(name, column -> column.header(header));
    }

    /**
     * Returns the named columns, in that order and each once. A column is known by its {@link ColumnSpec#name() name} and by its header, ignoring case, spaces and underscores. Only declared columns can be chosen, so the names may come from a user. A column whose formula needs another that has gone, or names cells of its sheet by address, keeps only its value.
     *
     * @throws IllegalArgumentException if there are no names, or one is that of no column
     */
    public Columns<T> select(Collection<String> names) {
        return keep(new Selection<>(list()).find(names));
    }

    /** As {@link #select(Collection)}. */
    public Columns<T> select(String... names) {
        return select(List.of(names));
    }

    /**
     * Returns all but the named columns, as {@link #select(Collection)} would.
     *
     * @throws IllegalArgumentException if none is left, or a name is that of no column
     */
    public Columns<T> without(String... names) {
        Selection<T> selection = new Selection<>(list());
        return keep(selection.others(selection.find(List.of(names))));
    }

    /**
     * Returns the named columns and then the others, as {@link #select(Collection)} would.
     *
     * @throws IllegalArgumentException if a name is that of no column
     */
    public Columns<T> reorder(String... first) {
        Selection<T> selection = new Selection<>(list());
        List<ColumnSpec<T>> front = selection.find(List.of(first));
        return keep(
                Stream.concat(front.stream(), selection.others(front).stream()).toList());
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

    private Columns<T> keep(List<ColumnSpec<T>> chosen) {
        Selection<T> selection = new Selection<>(list());
        if (chosen.isEmpty()) {
            throw new IllegalArgumentException("No column would be left; keep one of " + selection.headers() + ".");
        }
        Set<String> gone = selection.keysOf(selection.others(chosen));
        List<ColumnSpec<T>> sound = selection.withSoundFormulas(chosen, gone);
        gone.addAll(dropped);
        return new Columns<>(null, sound, Set.copyOf(gone));
    }
}
