package dev.undies.sheet;

import dev.undies.Action;
import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.sheet.choice.Calculation;
import dev.undies.sheet.internal.write.BookWriter;
import dev.undies.sheet.internal.write.TableWriter;
import java.io.OutputStream;
import java.util.function.Consumer;

/**
 * Streams a workbook, sheet by sheet and row by row. The stream is never closed.
 *
 * <pre>{@code
 * Workbook.write(Xlsx.FORMAT, out, book -> book.table("Orders", COLUMNS, orders));
 * }</pre>
 *
 * <p>Decoration that the format cannot hold is left out and reported as a {@link Notice}. Data is never left out.
 */
public final class Workbook {
    private final Format format;
    private final BookWriter writer;

    private Workbook(Format format, OutputStream out, WorkbookOptions options) {
        this.format = format;
        writer = new BookWriter(format.spec, out, options.settings);
    }

    /** Lets {@code content} write a workbook, and finishes it unless that throws. A failed file stays unfinished. */
    public static <X extends Exception> void write(Format format, OutputStream out, Action<Workbook, X> content)
            throws X {
        write(format, out, WorkbookOptions.DEFAULT, content);
    }

    /** Lets {@code content} write a workbook with these options, and finishes it unless that throws. */
    public static <X extends Exception> void write(
            Format format, OutputStream out, WorkbookOptions options, Action<Workbook, X> content) throws X {
        Workbook book = to(format, out, options);
        try {
            content.accept(book);
            book.finish();
        } finally {
            book.discard();
        }
    }

    /** Returns a workbook to write step by step. End it with {@link #finish()}, or after a failure {@link #discard()}. */
    public static Workbook to(Format format, OutputStream out) {
        return to(format, out, WorkbookOptions.DEFAULT);
    }

    /** Returns a workbook with these options, to write step by step. */
    public static Workbook to(Format format, OutputStream out, WorkbookOptions options) {
        return new Workbook(format, out, options);
    }

    /** Returns the format that is being written. It may have options, so test it with {@code instanceof}. */
    public Format format() {
        return format;
    }

    /**
     * Adds a style to this workbook; equal styles are stored once.
     *
     * @throws IllegalStateException in XMLSS, if the style is new and the first sheet has a row or has ended
     */
    public StyleId style(Style style) {
        return new StyleId(writer.style(style.settings));
    }

    /**
     * Sets what every cell has unless its own style says otherwise. Call it before the first sheet; a further call replaces it.
     *
     * @throws IllegalStateException if a sheet has begun
     */
    public void defaultStyle(Style style) {
        writer.defaultStyle(style.settings);
    }

    /**
     * Sets the document's properties. Call it before the first sheet; a further call replaces it.
     *
     * @throws IllegalStateException if a sheet has begun
     */
    public void properties(DocumentProperties properties) {
        writer.properties(properties.settings);
    }

    /**
     * Sets when Excel recalculates. Call it before the first sheet; a further call replaces it.
     *
     * @throws IllegalStateException if a sheet has begun
     */
    public void calculation(Calculation calculation) {
        writer.calculation(calculation);
    }

    /**
     * Chooses the sheet that shows first, counting from 1. Call it before the first sheet; a further call replaces it.
     *
     * @throws IllegalStateException if a sheet has begun
     */
    public void activeSheet(int number) {
        writer.activeSheet(number);
    }

    /**
     * Names a range or a formula, such as {@code Rates!$B$2} or {@code 0.19}. In XMLSS, call it before the first sheet.
     *
     * @throws IllegalArgumentException if the name is illegal or taken, or the formula is malformed
     * @throws IllegalStateException if it comes too late for XMLSS
     */
    public void define(String name, String formula) {
        writer.define(name, formula, false);
    }

    /**
     * As {@link #define}, for a name that Excel's name manager does not list.
     *
     * @throws IllegalArgumentException if the name is illegal or taken, or the formula is malformed
     * @throws IllegalStateException if it comes too late for XMLSS
     */
    public void defineHidden(String name, String formula) {
        writer.define(name, formula, true);
    }

    /**
     * Adds the styles of a table that will come after other rows. Only XMLSS needs this, and only for column styles and
     * uncommon number formats; elsewhere it does no harm.
     */
    public void prepareTable(Columns<?> columns, TableOptions options) {
        writer.prepareTable(columns, options.settings);
    }

    /**
     * Ends the previous sheet and begins one. A name that is illegal or taken is mended and reported.
     *
     * @throws IllegalStateException if the workbook has ended, or the format holds only one sheet and has it
     */
    public Sheet sheet(String name) {
        return new Sheet(writer.newSheet(name));
    }

    /**
     * Writes a whole sheet. A name that is illegal or taken is mended and reported.
     *
     * @throws IllegalStateException if the workbook has ended, or the format holds only one sheet and has it
     */
    public <X extends Exception> void sheet(String name, Action<Sheet, X> content) throws X {
        content.accept(sheet(name));
        writer.endSheet();
    }

    /**
     * Adds a sheet that shows only a chart.
     *
     * @throws IllegalArgumentException if the parts of the chart do not fit together
     */
    public void chartSheet(String name, Chart chart) {
        chartSheet(name, chart, sheet -> {});
    }

    /**
     * Writes a sheet with a table: a frozen header, a filter, columns that fit the first rows, and totals. When the sheet
     * is full, the table goes on in "Name (2)", with its own header and totals.
     *
     * @throws IllegalArgumentException if there are no columns, an option names a header that is not among them, or a cell cannot hold a value
     */
    public <T> void table(String name, Columns<T> columns, Rows<? extends T> rows) {
        table(name, columns, rows, TableOptions.DEFAULT);
    }

    /**
     * As {@link #table(String, Columns, Rows)}, with options.
     *
     * @throws IllegalArgumentException if there are no columns, an option names a header that is not among them, or a cell cannot hold a value
     */
    public <T> void table(String name, Columns<T> columns, Rows<? extends T> rows, TableOptions options) {
        TableWriter.onOwnSheets(
                writer, name, columns, rows, options.settings, sheet -> options.setUp(new Sheet(sheet)));
    }

    /**
     * As {@link #table(String, Columns, Rows)}, for items that are already at hand.
     *
     * @throws IllegalArgumentException if there are no columns, an option names a header that is not among them, or a cell cannot hold a value
     */
    public <T> void table(String name, Columns<T> columns, Iterable<? extends T> rows) {
        table(name, columns, Rows.of(rows));
    }

    /**
     * As {@link #table(String, Columns, Rows)}, for items that are already at hand, with options.
     *
     * @throws IllegalArgumentException if there are no columns, an option names a header that is not among them, or a cell cannot hold a value
     */
    public <T> void table(String name, Columns<T> columns, Iterable<? extends T> rows, TableOptions options) {
        table(name, columns, Rows.of(rows), options);
    }

    /** Ends the open row and sends everything written so far. XLS can send nothing before its end. */
    public void flush() {
        writer.flush();
    }

    /**
     * Completes the file and flushes. Nothing can be written afterwards, and a second call does nothing.
     *
     * @throws IllegalStateException if a failure has left the workbook unsound, or something refers to a sheet, table or name that was never written
     */
    public void finish() {
        writer.finish();
    }

    /** Frees the workbook's buffers and leaves the file unfinished. After {@link #finish()} it does nothing. */
    public void discard() {
        writer.discard();
    }

    /**
     * Sets the theme. Call it before the first sheet; a further call replaces it.
     *
     * @throws IllegalStateException if a sheet has begun
     */
    public void theme(Theme theme) {
        writer.theme(theme.spec);
    }

    /**
     * Sets how the workbook opens and calculates. Call it before the first sheet; a further call replaces it.
     *
     * @throws IllegalStateException if a sheet has begun
     */
    public void setup(WorkbookSetup setup) {
        writer.setup(setup.spec);
    }

    /**
     * Adds a sheet that shows only a chart. {@code setUp} can set its view, its page set-up and its protection.
     *
     * @throws IllegalStateException if it adds anything else
     */
    public void chartSheet(String name, Chart chart, Consumer<Sheet> setUp) {
        writer.chartSheet(name, chart.drawing(), sheet -> setUp.accept(new Sheet(sheet)));
    }
}
