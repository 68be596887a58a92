package dev.undies.sheet.internal.write;

import static java.util.Objects.requireNonNull;

import dev.undies.data.ColumnSpec;
import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.sheet.internal.cell.CellValues;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.PageKeys;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.internal.table.ColumnWidths;
import dev.undies.sheet.internal.table.TableKeys;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a table of unknown length. It holds the first rows back to fit the columns to them, and goes on in a further
 * sheet when one is full.
 */
public final class TableWriter<T> {
    private static final int LOOK_AHEAD_ROWS = 100;
    private static final int LOOK_AHEAD_CHARS = 256 * 1024;
    private static final int CHARS_PER_CELL = 16;

    private final BookContext book;
    private final List<ColumnSpec<T>> columns;
    private final UnaryOperator<String> shownHeaders;
    private final Settings options;
    private final int left;
    private final TableStyles styles;
    private final ColumnReader<T>[] getters;
    private final @Nullable Supplier<SheetWriter> furtherSheets;
    private final List<@Nullable Object[]> held = new ArrayList<>();
    /** The rows of the tables to the left, each step one row. */
    private final List<Iterator<Runnable>> beside = new ArrayList<>();

    private final List<Runnable> endsBeside = new ArrayList<>();
    private final Map<Integer, Double> headerHeights = new HashMap<>();

    private SheetWriter sheet;
    private @Nullable TableOnSheet part;
    private double @Nullable [] widths;
    private String firstName = "";
    private long heldChars;
    private long heldSince;
    private int nextHeldRow;

    /** Whether the writing thread has seen that no rows are held back any more. */
    private boolean streaming;

    TableWriter(SheetWriter sheet, TablePlan<T> plan, @Nullable Supplier<SheetWriter> furtherSheets) {
        this.sheet = sheet;
        columns = plan.columns();
        shownHeaders = plan.headers();
        options = plan.options();
        styles = plan.styles();
        this.furtherSheets = furtherSheets;
        book = sheet.book;
        left = options.get(TableKeys.LEFT);
        nextHeldRow = new TableHeader(sheet, columns, options, styles).rowCount() + 1;
        @SuppressWarnings("unchecked") // An array of a generic type.
        ColumnReader<T>[] array =
                (ColumnReader<T>[]) columns.stream().map(ColumnReader::new).toArray(ColumnReader<?>[]::new);
        getters = array;
    }

    /** Writes on as many new sheets as it takes; {@code setUp} sees each before its rows. */
    public static <T> void onOwnSheets(
            BookWriter writer,
            String name,
            Columns<T> columns,
            Rows<? extends T> rows,
            Settings options,
            Consumer<SheetWriter> setUp) {
        TablePlan<T> plan = TablePlan.of(writer.book, columns, options);
        SheetWriter first = writer.newSheet(name);
        setUp.accept(first);
        Supplier<SheetWriter> further = () -> {
            SheetWriter next = writer.newSheet(first.state.name, false);
            setUp.accept(next);
            return next;
        };
        new TableWriter<>(first, plan, further).write(rows);
        writer.endSheet();
    }

    /** Writes below what the sheet has so far. */
    public static <T> void within(SheetWriter sheet, Columns<T> columns, Rows<? extends T> rows, Settings options) {
        sheet.cursor.checkSheetOpen();
        new TableWriter<>(sheet, TablePlan.of(sheet.book, columns, options), null).write(rows);
    }

    /**
     * Reads all rows, to write them later in the rows that {@code right} begins. Returns how many cells they have.
     *
     * @throws IllegalStateException if that is more than {@code room}
     */
    long readFor(TableWriter<?> right, Rows<? extends T> rows, long room) {
        rows.forEach(item -> {
            if ((held.size() + 1L) * getters.length > room) {
                throw new IllegalStateException(
                        sheet.state.place()
                                + ": the tables before the last one of sideBySide(…) have more than 250,000 cells, which must be held in memory. Put the longest last.");
            }
            int row = sheet.cursor.row() + nextHeldRow++;
            held.add(IntStream.range(0, getters.length)
                    .mapToObj(i -> sheet.cells.stored(getters[i].value(item, sheet, row), row, left + i))
                    .toArray());
        });
        prepare(true);
        TableOnSheet table = create(firstName, new TableRows() {
            @Override
            public int begin() {
                return sheet.cursor.row();
            }

            @Override
            public void end() {}
        });
        int lastDataRow = table.firstDataRow() + held.size() - 1;
        List<Runnable> steps = new ArrayList<>(table.headerRows());
        held.forEach(values -> steps.add(() -> table.write(values)));
        steps.addAll(table.lastRows(lastDataRow));
        right.beside.add(steps.iterator());
        right.headerHeights.putAll(table.headerHeight());
        right.endsBeside.add(() -> table.end(lastDataRow));
        return (long) held.size() * getters.length;
    }

    void write(Rows<? extends T> rows) {
        book.orFail(() -> {
            if (!sheet.cursor.hasRows()) {
                sheet.cursor.releaseRows();
            }
            if (sheet.cursor.hasRows() || !book.format.holds(Feature.LAYOUT)) {
                // There are no columns to fit, so the header need not wait.
                release(false);
                streaming = true;
            }
            try {
                book.flow.<T>each(rows, this::add);
            } finally {
                book.flow.takeBack();
            }
            end(part != null ? part : release(true));
            while (beside.stream().anyMatch(Iterator::hasNext)) {
                beginRow();
                sheet.cursor.endRow();
            }
            endsBeside.forEach(Runnable::run);
        });
    }

    private void add(T item) {
        if (streaming) {
            withRoom(requireNonNull(part)).write(item, getters);
            return;
        }
        // The values are kept, not the item, which may be a cursor that moves on. A getter may be slow, so it gets no
        // lock.
        @Nullable Object[] values = new Object[getters.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = getters[i].value(item, sheet, nextHeldRow);
        }
        book.flow.exclusively(() -> hold(values));
    }

    /** The background may have started the table since the last row. */
    private void hold(@Nullable Object[] values) {
        book.flow.takeBack();
        int row = nextHeldRow++;
        for (int i = 0; i < values.length; i++) {
            values[i] = sheet.cells.stored(values[i], row, left + i);
            heldChars += CHARS_PER_CELL + (CellValues.bare(values[i]) instanceof String text ? text.length() : 0);
        }
        if (part != null) {
            streaming = true;
            withRoom(part).write(values);
            return;
        }
        heldSince = held.isEmpty() ? System.nanoTime() : heldSince;
        held.add(values);
        boolean due = book.flow.areHeldRowsDue();
        if (due || held.size() == LOOK_AHEAD_ROWS || heldChars > LOOK_AHEAD_CHARS) {
            release(false);
            streaming = true;
            if (due) {
                // The header's own end of row may have used up the timer.
                book.flow.flush();
            }
        } else {
            book.flow.lend(this::releaseEarly, heldSince);
        }
    }

    private void releaseEarly() {
        if (part == null) {
            book.orFail(() -> release(false));
        }
    }

    /** Starts the table, and writes the rows that were held back. */
    private TableOnSheet release(boolean complete) {
        prepare(complete);
        TableOnSheet current = start(firstName);
        for (@Nullable Object[] row : held) {
            current = withRoom(current);
            current.write(row);
        }
        held.clear();
        return current;
    }

    /** Fits the columns to the rows so far, and takes a name. */
    private void prepare(boolean complete) {
        ColumnWidths estimate = new ColumnWidths(held, complete, book.local);
        boolean filtered = options.is(TableKeys.FILTER);
        widths = IntStream.range(0, getters.length)
                .mapToDouble(i -> columns.get(i)
                        .width()
                        .orElseGet(() -> estimate.of(
                                i,
                                columns.get(i).header(),
                                styles.columns().get(i),
                                columns.get(i).total(),
                                filtered)))
                .toArray();
        String name = options.find(TableKeys.NAME);
        firstName = name != null ? book.names.table(name) : book.names.tableLike(sheet.state.name);
    }

    private TableOnSheet withRoom(TableOnSheet current) {
        if (furtherSheets == null || !current.isFull()) {
            return current;
        }
        end(current);
        book.state.markContinued(firstName);
        sheet = furtherSheets.get();
        return start(book.names.tableLike(firstName));
    }

    private TableOnSheet start(String name) {
        TableOnSheet started = create(name, new TableRows() {
            @Override
            public int begin() {
                return beginRow();
            }

            @Override
            public void end() {
                sheet.cursor.endRow();
            }
        });
        part = started;
        headerHeights.putAll(started.headerHeight());
        started.headerRows().forEach(Runnable::run);
        return started;
    }

    private TableOnSheet create(String name, TableRows rows) {
        book.state.announce(name, shownHeaders);
        TableOnSheet table = new TableOnSheet(sheet, name, firstName, columns, options, styles, rows);
        if (!sheet.cursor.hasRows() && book.format.holds(Feature.LAYOUT)) {
            layOut(requireNonNull(widths), table.firstDataRow() - 1);
        }
        return table;
    }

    private int beginRow() {
        int row = sheet.cursor.nextRow();
        if (!headerHeights.isEmpty() || !beside.isEmpty()) {
            Double height = headerHeights.remove(row);
            if (height != null) {
                sheet.row(row).size(height);
            }
            beside.stream()
                    .filter(Iterator::hasNext)
                    .forEach(steps -> steps.next().run());
        }
        return row;
    }

    private void end(TableOnSheet table) {
        int lastDataRow = sheet.cursor.row();
        table.lastRows(lastDataRow).forEach(Runnable::run);
        table.end(lastDataRow);
    }

    /** Sets what the user has not: the widths, a frozen header, and that header on each printed page. */
    private void layOut(double[] fitted, int headerRows) {
        SheetState state = sheet.state;

        IntStream.range(0, fitted.length).forEach(i -> state.suggestWidth(left + i, fitted[i]));
        if (options.is(TableKeys.HEADER_ROW)) {
            if (options.is(TableKeys.FREEZE)
                    && !state.view.has(ViewKeys.FROZEN_ROWS)
                    && !ViewKeys.isSplit(state.view)) {
                state.view = state.view.with(ViewKeys.FROZEN_ROWS, headerRows);
            }
            if (furtherSheets != null && !state.page.has(PageKeys.REPEATED_ROWS)) {
                state.page = state.page.with(PageKeys.REPEATED_ROWS, Area.parse("1:" + headerRows));
            }
        }
    }
}
