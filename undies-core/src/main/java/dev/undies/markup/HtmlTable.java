package dev.undies.markup;

import dev.undies.data.ColumnSpec;
import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.data.Total;
import dev.undies.data.internal.HeaderGroups;
import dev.undies.data.internal.Places;
import dev.undies.data.internal.PlainValues;
import dev.undies.data.internal.RunningTotal;
import dev.undies.data.internal.ShownColumns;
import dev.undies.data.internal.format.DisplayFormat;
import dev.undies.markup.internal.Strippable;
import java.time.Duration;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the head, body and foot that {@link Columns} describe. */
final class HtmlTable<T> {
    private static final String NUMERIC = "num";

    private record Field<T>(
            ColumnSpec<T> column,
            @Nullable DisplayFormat format,
            @Nullable RunningTotal total) {}

    private final Html h;
    private final ValueFormatter formatter;
    private final PlainValues plainValues;
    private final BiConsumer<Element, ColumnSpec<T>> headers;
    private final List<Field<T>> fields = new ArrayList<>();
    private final @Nullable Object[] values;
    private boolean headWritten;
    private final int loop;
    private long rowNumber;

    HtmlTable(Html h, Columns<T> columns, BiConsumer<Element, ColumnSpec<T>> headers) {
        this.headers = headers;
        formatter = h.formatter();
        this.h = h;
        plainValues = formatter.plainValues;
        for (ColumnSpec<T> column : ShownColumns.of(columns, formatter.language).list()) {
            fields.add(new Field<>(
                    column,
                    column.format().map(formatter::display).orElse(null),
                    column.total() == Total.NONE ? null : new RunningTotal(column.total())));
        }
        values = new Object[fields.size()];
        loop = fields.stream().map(field -> field.column.header()).toList().hashCode();
    }

    void write(Rows<? extends T> rows) {
        h.writer.settle();
        int depth = h.writer.depth();
        try {
            h.each(rows, this::writeRow);
        } catch (RuntimeException | Error failure) {
            h.writer.abandonTo(depth);
            throw failure;
        }
        writeHeadOnce();
        h.pop();
        if (fields.stream().anyMatch(field -> field.total != null)) {
            h.tfoot(() -> h.tr(this::writeTotals));
        }
    }

    private void writeRow(T row) {
        rowNumber++;
        // All tables share this loop, but not its tapes.
        h.player.deck.loop = loop;
        for (int i = 0; i < values.length; i++) {
            values[i] = valueOf(fields.get(i).column, row);
        }
        writeHeadOnce();
        h.tr().push();
        for (int i = 0; i < values.length; i++) {
            Field<T> field = fields.get(i);
            writeCell(values[i], field.format);
            if (field.total != null) {
                field.total.add(
                        values[i] instanceof Strippable link ? plainValues.bare(link.withoutTags()) : values[i]);
            }
        }
        h.pop();
    }

    private @Nullable Object valueOf(ColumnSpec<T> column, T row) {
        try {
            Object value = plainValues.bare(column.value(row));
            return value == null
                            || value instanceof String
                            || value instanceof Number
                            || value instanceof Temporal
                            || value instanceof Boolean
                            || value instanceof Markup
                            || value instanceof Collection<?>
                            || value instanceof Duration
                    ? value
                    : Values.textOf(value);
        } catch (RuntimeException e) {
            throw Places.add(e, "The table's row " + rowNumber + ", column \"" + column.header() + "\"");
        }
    }

    /** The head waits for the first row, whose values tell which headers stand above numbers. */
    private void writeHeadOnce() {
        if (headWritten) {
            return;
        }
        headWritten = true;
        List<List<HeaderGroups.Span>> groups =
                HeaderGroups.rows(fields.stream().map(Field::column).toList());
        h.thead(() -> {
            for (int level = 0; level < groups.size(); level++) {
                h.tr().push();
                for (HeaderGroups.Span span : groups.get(level)) {
                    if (span.name() != null) {
                        h.th().scope("col")
                                .colspan(span.count() > 1 ? span.count() : null)
                                .text(span.name());
                    } else {
                        writeHeader(span.first(), level, groups.size());
                    }
                }
                h.pop();
            }
            h.tr(() -> IntStream.range(0, values.length).forEach(i -> writeHeader(i, groups.size(), groups.size())));
        });
        h.tbody().push();
    }

    /** A column's own header stands right below its groups, and reaches down to the data. */
    private void writeHeader(int index, int level, int lastLevel) {
        ColumnSpec<T> column = fields.get(index).column;
        if (column.groups().size() == level) {
            headers.accept(
                    h.th().scope("col")
                            .rowspan(level < lastLevel ? lastLevel - level + 1 : null)
                            .classes(values[index] instanceof Number ? NUMERIC : null),
                    column);
        }
    }

    private void writeTotals() {
        for (int i = 0; i < fields.size(); i++) {
            Field<T> field = fields.get(i);
            if (field.total != null) {
                field.total
                        .doubt()
                        .ifPresent(doubt -> System.getLogger("dev.undies.markup")
                                .log(
                                        System.Logger.Level.WARNING,
                                        "The table's column \"" + field.column.header() + "\": " + doubt));
                Object total = field.total.result();
                boolean undefined = total instanceof Double number && !Double.isFinite(number);
                writeCell(undefined ? null : total, RunningTotal.isCount(field.column.total()) ? null : field.format);
            } else if (i == 0) {
                h.th().scope("row").text(formatter.language.total());
            } else {
                h.td();
            }
        }
    }

    private void writeCell(@Nullable Object value, @Nullable DisplayFormat format) {
        if (value == null || value instanceof String) {
            h.td(value instanceof String text && format != null ? format.show(text) : value);
        } else if (value instanceof Boolean truth) {
            h.td(formatter.word(truth));
        } else {
            h.td().classes(value instanceof Number ? NUMERIC : null).push();
            h.writer.content.writeFormatted(value, format, formatter.local);
            h.pop();
        }
    }
}
