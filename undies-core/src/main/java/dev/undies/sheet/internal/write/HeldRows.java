package dev.undies.sheet.internal.write;

import dev.undies.data.internal.format.LocalFormats;
import dev.undies.output.internal.Output;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.internal.backend.Backend;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.page.LineOptions;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleEntry;
import dev.undies.sheet.internal.table.ColumnWidths;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the back end during a sheet's first rows. It keeps each call and measures each value, so that the columns can
 * be fitted before the sheet's head is written.
 */
final class HeldRows extends Backend {
    private static final int MOST_ROWS = 1000;
    private static final int MOST_CHARS = 256 * 1024;
    private static final int CHARS_PER_CELL = 8;
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private final SheetState sheet;
    private final List<Consumer<Backend>> calls = new ArrayList<>();
    private final Map<Integer, Double> widths = new HashMap<>();
    private final ColumnWidths ruler;
    private long deadline;
    private int rows;
    private long chars;

    HeldRows(SheetState sheet, LocalFormats local) {
        this.sheet = sheet;
        ruler = new ColumnWidths(List.of(), true, local);
    }

    /** When the rows must leave, by {@link System#nanoTime}. */
    long deadline() {
        return deadline;
    }

    boolean isDue() {
        return rows >= MOST_ROWS || chars > MOST_CHARS || System.nanoTime() - deadline > 0;
    }

    void replay(Backend target) {
        widths.forEach(sheet::suggestWidth);
        sheet.spreadStyle();
        calls.forEach(call -> call.accept(target));
    }

    @Override
    public @Nullable Output buffer() {
        return null;
    }

    @Override
    public void startSheet(SheetHead head) {
        deadline = System.nanoTime() + PATIENCE.toNanos();
        calls.add(target -> target.startSheet(head));
    }

    @Override
    public void startRow(int row, @Nullable LineOptions options) {
        rows++;
        calls.add(target -> target.startRow(row, options));
    }

    @Override
    public void emptyRows(int first, int count, LineOptions options) {
        calls.add(target -> target.emptyRows(first, count, options));
    }

    @Override
    public void covered(int column, StyleEntry style) {
        calls.add(target -> target.covered(column, style));
    }

    @Override
    public void blank(int column, StyleEntry style, @Nullable CellDetails details) {
        hold(column, style, "", details, target -> target.blank(column, style, details));
    }

    @Override
    public void text(int column, StyleEntry style, String value, @Nullable CellDetails details) {
        hold(column, style, value, details, target -> target.text(column, style, value, details));
    }

    @Override
    public void longNumber(int column, StyleEntry style, String value, @Nullable CellDetails details) {
        hold(column, style, value, details, target -> target.longNumber(column, style, value, details));
    }

    @Override
    public void richText(int column, StyleEntry style, Runs value, @Nullable CellDetails details) {
        hold(column, style, value, details, target -> target.richText(column, style, value, details));
    }

    @Override
    public void whole(int column, StyleEntry style, long value, @Nullable CellDetails details) {
        hold(column, style, value, details, target -> target.whole(column, style, value, details));
    }

    @Override
    public void number(int column, StyleEntry style, double value, @Nullable CellDetails details) {
        hold(column, style, value, details, target -> target.number(column, style, value, details));
    }

    @Override
    public void decimal(int column, StyleEntry style, BigDecimal value, @Nullable CellDetails details) {
        hold(column, style, value, details, target -> target.decimal(column, style, value, details));
    }

    @Override
    public void bool(int column, StyleEntry style, boolean value, @Nullable CellDetails details) {
        hold(column, style, value, details, target -> target.bool(column, style, value, details));
    }

    @Override
    public void error(int column, StyleEntry style, CellError value, @Nullable CellDetails details) {
        hold(column, style, value, details, target -> target.error(column, style, value, details));
    }

    @Override
    public void date(int column, StyleEntry style, LocalDate value, @Nullable CellDetails details) {
        hold(column, style, value, details, target -> target.date(column, style, value, details));
    }

    @Override
    public void dateTime(int column, StyleEntry style, LocalDateTime value, @Nullable CellDetails details) {
        hold(column, style, value, details, target -> target.dateTime(column, style, value, details));
    }

    @Override
    public void time(int column, StyleEntry style, LocalTime value, @Nullable CellDetails details) {
        hold(column, style, value, details, target -> target.time(column, style, value, details));
    }

    @Override
    public void duration(int column, StyleEntry style, Duration value, @Nullable CellDetails details) {
        hold(column, style, value, details, target -> target.duration(column, style, value, details));
    }

    @Override
    public void endRow() {
        calls.add(Backend::endRow);
    }

    @Override
    public void endSheet(WholeSheet whole) {
        throw notForRows();
    }

    @Override
    public void flush() {
        throw notForRows();
    }

    @Override
    public void finish() {
        throw notForRows();
    }

    @Override
    public void release() {
        throw notForRows();
    }

    private void hold(
            int column, StyleEntry style, Object value, @Nullable CellDetails details, Consumer<Backend> call) {
        calls.add(call);
        chars += CHARS_PER_CELL
                + (value instanceof String || value instanceof Runs
                        ? value.toString().length()
                        : 0);
        double width =
                details != null && details.merge() != null && details.merge().columns() > 1
                        ? 0
                        : ruler.ofCell(value, style);
        if (width > 0) {
            widths.merge(column, width, Math::max);
        }
    }

    private static IllegalStateException notForRows() {
        return new IllegalStateException("Only the calls for rows are held back");
    }
}
