package dev.undies.sheet.internal.write;

import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.table.TableKeys;
import java.util.ArrayList;
import java.util.List;

/** Tables that share their rows. A source pushes its rows, so only one can stream: the others are read first. */
public final class TablesBeside {
    private static final int MOST_HELD_CELLS = 250_000;

    private record Table<T>(TableWriter<T> writer, Rows<? extends T> rows) {
        long readFor(Table<?> last, long room) {
            return writer.readFor(last.writer, rows, room);
        }

        void write() {
            writer.write(rows);
        }
    }

    private final SheetWriter sheet;
    private final List<Table<?>> tables = new ArrayList<>();
    private int firstFree = 1;

    public TablesBeside(SheetWriter sheet) {
        this.sheet = sheet;
    }

    public <T> void add(Columns<T> columns, Rows<? extends T> rows, Settings options) {
        sheet.cursor.checkSheetOpen();
        int left = options.has(TableKeys.LEFT) || tables.isEmpty() ? options.get(TableKeys.LEFT) : firstFree + 1;
        if (left < firstFree) {
            throw new IllegalArgumentException(sheet.state.place() + ": a table starts in column " + left
                    + ", but those before it reach column " + (firstFree - 1) + ". Add them from left to right.");
        }
        firstFree = left + columns.list().size();
        tables.add(new Table<>(
                new TableWriter<>(sheet, TablePlan.of(sheet.book, columns, options.with(TableKeys.LEFT, left)), null),
                rows));
    }

    public void write() {
        if (tables.isEmpty()) {
            return;
        }
        Table<?> last = tables.get(tables.size() - 1);
        sheet.book.orFail(() -> {
            long room = MOST_HELD_CELLS;
            for (Table<?> table : tables.subList(0, tables.size() - 1)) {
                room -= table.readFor(last, room);
            }
        });
        last.write();
    }
}
