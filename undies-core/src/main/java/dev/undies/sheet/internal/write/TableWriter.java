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
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
    private final Settings options;
    private final int left;
    private final TableStyles styles;
    private final ColumnSpec<T>[] getters;
    private final @Nullable Supplier<SheetWriter> furtherSheets;
    private final List<@Nullable Object[]> held = new ArrayList<>();
    private SheetWriter sheet;
    private @Nullable TableOnSheet part;
    private double @Nullable [] widths;
    private String firstName = "";
    private long heldChars;
    private long heldSince;
    private int nextHeldRow;

    /** Whether the writing thread has seen that no rows are held back any more. */
    private boolean streaming;

    private TableWriter(
            SheetWriter sheet,
            Columns<T> columns,
            Settings options,
            TableStyles styles,
            @Nullable Supplier<SheetWriter> furtherSheets) {
        this.sheet = sheet;
        this.columns = columns.list();
        this.options = options;
        this.styles = styles;
        this.furtherSheets = furtherSheets;
        book = sheet.book;
        left = options.get(TableKeys.LEFT);
        nextHeldRow = options.is(TableKeys.HEADER_ROW) ? 2 : 1;
        @SuppressWarnings("unchecked") // An array of a generic type.
        ColumnSpec<T>[] array = (ColumnSpec<T>[]) this.columns.toArray(new ColumnSpec<?>[0]);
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
        TableStyles styles = TableStyles.declare(writer.book, columns, options);
        SheetWriter first = writer.newSheet(name);
        setUp.accept(first);
        Supplier<SheetWriter> further = () -> {
            SheetWriter next = writer.newSheet(first.state.name, false);
            setUp.accept(next);
            return next;
        };
        new TableWriter<>(first, columns, options, styles, further).write(rows);
        writer.endSheet();
    }

    /** Writes below what the sheet has so far. */
    public static <T> void within(SheetWriter sheet, Columns<T> columns, Rows<? extends T> rows, Settings options) {
        sheet.cursor.checkSheetOpen();
        new TableWriter<>(sheet, columns, options, TableStyles.declare(sheet.book, columns, options), null).write(rows);
    }

    private void write(Rows<? extends T> rows) {
        book.orFail(() -> {
            if (sheet.cursor.hasRows() || !book.format.holds(Feature.LAYOUT)) {
                // There are no columns to fit, so the header need not wait.
                release(false);
                streaming = true;
            }
            try {
                rows.forEach(this::add);
            } finally {
                book.flow.takeBack();
            }
            (part != null ? part : release(true)).end();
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
            values[i] = TableOnSheet.valueOf(getters[i], item, sheet.state, nextHeldRow);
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
        ColumnWidths estimate = new ColumnWidths(held, complete);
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
        TableOnSheet current = start(firstName);
        for (@Nullable Object[] row : held) {
            current = withRoom(current);
            current.write(row);
        }
        held.clear();
        return current;
    }

    private TableOnSheet withRoom(TableOnSheet current) {
        if (furtherSheets == null || !current.isFull()) {
            return current;
        }
        current.end();
        book.state.markContinued(firstName);
        sheet = furtherSheets.get();
        return start(book.names.tableLike(firstName));
    }

    private TableOnSheet start(String name) {
        if (!sheet.cursor.hasRows() && book.format.holds(Feature.LAYOUT)) {
            layOut(requireNonNull(widths));
        }
        part = new TableOnSheet(sheet, name, firstName, columns, options, styles);
        return part;
    }

    /** Sets what the user has not: the widths, a frozen header, and that header on each printed page. */
    private void layOut(double[] fitted) {
        SheetState state = sheet.state;

        BitSet spanned = new BitSet();
        state.columns().stream()
                .filter(set -> set.first() < set.last())
                .forEach(set -> spanned.set(set.first(), set.last() + 1));
        for (int i = 0; i < fitted.length && left + i <= book.format.maxColumns(); i++) {
            if (!spanned.get(left + i)) {
                double width = fitted[i];
                sheet.columns(left + i, left + i);
                state.changeColumns(left + i, line -> line.hasSize() ? line : line.withSize(width));
            }
        }
        if (options.is(TableKeys.HEADER_ROW)) {
            if (options.is(TableKeys.FREEZE)
                    && !state.view.has(ViewKeys.FROZEN_ROWS)
                    && !ViewKeys.isSplit(state.view)) {
                state.view = state.view.with(ViewKeys.FROZEN_ROWS, 1);
            }
            if (furtherSheets != null && !state.page.has(PageKeys.REPEATED_ROWS)) {
                state.page = state.page.with(PageKeys.REPEATED_ROWS, Area.parse("1:1"));
            }
        }
    }
}
