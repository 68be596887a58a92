package dev.undies.sheet;

import dev.undies.Action;
import dev.undies.Block;
import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.sheet.choice.ErrorCheck;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.internal.write.SheetWriter;
import dev.undies.sheet.internal.write.TableWriter;
import dev.undies.sheet.internal.write.TablesBeside;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One sheet being written. Columns, panes, the view, the page set-up and protection come before the first row, and are
 * refused afterwards. Rows come in order. All else can be added at any time until the sheet ends.
 *
 * <pre>{@code
 * book.sheet("Orders", sheet -> {
 *     sheet.column("A").width(30);
 *     sheet.each(orders, order -> sheet.row().cells(order.customer(), order.price()));
 * });
 * }</pre>
 */
public final class Sheet {
    private final SheetWriter writer;
    private @Nullable TablesBeside beside;

    Sheet(SheetWriter writer) {
        this.writer = writer;
    }

    /**
     * Returns the A1 address of a cell: {@code address(2, 3)} is {@code C2}.
     *
     * @throws IllegalArgumentException if no sheet has that cell
     */
    public static String address(int row, int column) {
        return Area.address(
                Checks.within("The row", row, 1, Area.MAX_ROWS),
                Checks.within("The column", column, 1, Area.MAX_COLUMNS));
    }

    /** Returns the name in the file, which differs from the one asked for if that had to be mended. */
    public String name() {
        return writer.name();
    }

    /**
     * Returns the column after the last one that has settings, starting with A.
     *
     * @throws IllegalArgumentException if the sheet has no such column
     * @throws IllegalStateException if the sheet has a row
     */
    public SheetColumn column() {
        return new SheetColumn(writer.nextColumn());
    }

    /**
     * Returns the column with this number.
     *
     * @throws IllegalArgumentException if the sheet has no such column
     * @throws IllegalStateException if the sheet has a row
     */
    public SheetColumn column(int number) {
        return new SheetColumn(writer.columns(number, number));
    }

    /**
     * Returns a column such as {@code C}, or several such as {@code C:F}.
     *
     * @throws IllegalArgumentException if the sheet has no such column
     * @throws IllegalStateException if the sheet has a row
     */
    public SheetColumn column(String letters) {
        Area area = Area.parseColumns(letters);
        return new SheetColumn(writer.columns(area.left(), area.right()));
    }

    /**
     * Keeps this many rows in view while the rest scroll.
     *
     * @throws IllegalStateException if the sheet has a row
     */
    public void freezeRows(int count) {
        writer.view(Settings.NONE.with(ViewKeys.FROZEN_ROWS, count));
    }

    /**
     * Keeps this many columns in view while the rest scroll.
     *
     * @throws IllegalStateException if the sheet has a row
     */
    public void freezeColumns(int count) {
        writer.view(Settings.NONE.with(ViewKeys.FROZEN_COLUMNS, count));
    }

    /**
     * Sets how the sheet looks on screen. A further call adds to this one.
     *
     * @throws IllegalStateException if the sheet has a row
     */
    public void view(SheetView view) {
        writer.view(view.settings);
    }

    /**
     * Sets how the sheet is printed. A further call replaces this one.
     *
     * @throws IllegalStateException if the sheet has a row
     */
    public void pageSetup(PageSetup page) {
        writer.pageSetup(page.settings);
    }

    /**
     * Protects the cells whose style is locked, as all are by default. A further call replaces this one.
     *
     * @throws IllegalStateException if the sheet has a row
     */
    public void protect(Protection protection) {
        writer.protect(protection.spec);
    }

    /**
     * As {@link Workbook#define}, for this sheet only. In XMLSS, call it before this sheet's first row.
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
     * Styles every cell that has no style of its own, of its row or of its column.
     *
     * @throws IllegalStateException if a row has begun
     */
    public void style(StyleId style) {
        writer.style(style.entry);
    }

    /**
     * Fits the columns that have no width to the sheet's first rows. Those are held back meanwhile: up to 1,000 rows, 256K characters
     * or one second. Cells that wrap, or are merged across columns, do not count.
     *
     * @throws IllegalStateException if a row has begun
     */
    public void fitColumns() {
        writer.fitColumns();
    }

    /**
     * Ends the previous row and begins the next.
     *
     * @throws IllegalStateException if that goes back, or the sheet is full or has ended
     */
    public Row row() {
        return new Row(writer, writer.cursor().nextRow());
    }

    /**
     * Begins a later row, leaving those in between empty.
     *
     * @throws IllegalStateException if that goes back, or the sheet is full or has ended
     */
    public Row row(int number) {
        return new Row(writer, writer.cursor().moveToRow(number));
    }

    /**
     * Moves forward to an address such as {@code C5}, and returns its row, ready for that cell.
     *
     * @throws IllegalStateException if that goes back, or the sheet is full or has ended
     */
    public Row at(String address) {
        return new Row(writer, writer.cursor().moveToCell(Area.parseCell(address)));
    }

    /** Returns the number of the last row that was begun, or zero. */
    public int lastRow() {
        return writer.cursor().row();
    }

    /** Runs {@code action} for each item, and ends its row at once, so that a slow source's rows leave without delay. */
    public <T, X extends Exception> void each(Rows<? extends T> rows, Action<? super T, X> action) throws X {
        try {
            rows.forEach(item -> {
                writer.cursor().resume();
                action.accept(item);
                writer.cursor().endItem();
            });
        } finally {
            writer.cursor().resume();
        }
    }

    /** As {@link #each(Rows, Action)}, for items that are already at hand. */
    public <T, X extends Exception> void each(Iterable<? extends T> items, Action<? super T, X> action) throws X {
        each(Rows.<T>of(items), action);
    }

    /**
     * Writes a table from the next row on. Only as a sheet's first rows can it fit the columns and freeze its header, and
     * unlike {@link Workbook#table} it cannot go on in another sheet.
     *
     * @throws IllegalArgumentException if there are no columns, an option names a header that is not among them, or a cell cannot hold a value
     */
    public <T> void table(Columns<T> columns, Rows<? extends T> rows, TableOptions options) {
        options.setUp(this);
        if (beside != null) {
            beside.add(columns, rows, options.settings);
        } else {
            TableWriter.within(writer, columns, rows, options.settings);
        }
    }

    /**
     * As {@link #table(Columns, Rows, TableOptions)}, for items that are already at hand.
     *
     * @throws IllegalArgumentException if there are no columns, an option names a header that is not among them, or a cell cannot hold a value
     */
    public <T> void table(Columns<T> columns, Iterable<? extends T> rows, TableOptions options) {
        table(columns, Rows.of(rows), options);
    }

    /**
     * As {@link #table(Columns, Rows, TableOptions)}, with the default options.
     *
     * @throws IllegalArgumentException if there are no columns, an option names a header that is not among them, or a cell cannot hold a value
     */
    public <T> void table(Columns<T> columns, Rows<? extends T> rows) {
        table(columns, rows, TableOptions.DEFAULT);
    }

    /**
     * As {@link #table(Columns, Rows)}, for items that are already at hand.
     *
     * @throws IllegalArgumentException if there are no columns, an option names a header that is not among them, or a cell cannot hold a value
     */
    public <T> void table(Columns<T> columns, Iterable<? extends T> rows) {
        table(columns, Rows.of(rows));
    }

    /**
     * Writes the tables that the block adds beside each other, from the next row on. Each stands at its {@link TableOptions#atColumn
     * column}, or else one column after the one before. Only the last streams: the others are read first, and may have 250,000 cells in all.
     *
     * @throws IllegalArgumentException if the tables overlap, or are not in order from left to right
     * @throws IllegalStateException if those before the last have too many cells
     */
    public <X extends Exception> void sideBySide(Block<X> tables) throws X {
        if (beside != null) {
            tables.run();
            return;
        }
        TablesBeside collected = new TablesBeside(writer);
        beside = collected;
        try {
            tables.run();
        } finally {
            beside = null;
        }
        collected.write();
    }

    /** Starts a new printed page after the last row that was begun. */
    public void pageBreak() {
        writer.pageBreakAfter(lastRow());
    }

    /** Sets the sheet's one filter. Tables bring their own. */
    public void filter(Filter filter) {
        writer.overlays().filter(filter.spec);
    }

    /**
     * Adds a conditional format to a range, or to several such as {@code A1:A5,C1:C5}. Where several apply to a cell, the earlier takes priority.
     *
     * @throws IllegalArgumentException if the text is no range
     * @throws IllegalStateException if the sheet has ended
     */
    public void conditionalFormat(String range, ConditionalFormat format) {
        writer.overlays().conditionalFormat(Area.parseAll(range), format.spec, null);
    }

    /**
     * Restricts what users can type into a range, or into several such as {@code A1:A5,C1:C5}.
     *
     * @throws IllegalArgumentException if the text is no range, or the range overlaps that of another validation
     * @throws IllegalStateException if the sheet has ended
     */
    public void validation(String range, Validation validation) {
        writer.overlays().validation(Area.parseAll(range), validation.spec, null);
    }

    /**
     * Turns off Excel's green triangles for these checks in a range.
     *
     * @throws IllegalArgumentException if the text is no range
     * @throws IllegalStateException if the sheet has ended
     */
    public void ignoreErrors(String range, ErrorCheck... checks) {
        writer.overlays().ignoreErrors(Area.parse(range), Set.copyOf(Arrays.asList(checks)));
    }

    /**
     * Places a chart with its top left corner at a cell.
     *
     * @throws IllegalArgumentException if the address is not one cell, or the parts of the chart do not fit together
     * @throws IllegalStateException if the sheet has ended
     */
    public void chart(String address, Chart chart) {
        writer.drawings().draw(Area.parseCell(address), chart.drawing());
    }

    /**
     * Places an image with its top left corner at a cell. The same image is stored once, however often it is placed.
     *
     * @throws IllegalArgumentException if the address is not one cell
     * @throws IllegalStateException if the sheet has ended
     */
    public void image(String address, Image image) {
        writer.drawings().draw(Area.parseCell(address), image.drawing());
    }

    /**
     * Places a shape or text box with its top left corner at a cell.
     *
     * @throws IllegalArgumentException if the address is not one cell
     * @throws IllegalStateException if the sheet has ended
     */
    public void shape(String address, Shape shape) {
        writer.drawings().draw(Area.parseCell(address), shape.drawing());
    }

    /**
     * Draws a sparkline in a cell. A column or row of cells gets a group, each with one line of a {@link DataRange#block block}.
     *
     * @throws IllegalArgumentException if the cells and the data do not match
     */
    public void sparkline(String address, Sparkline sparkline) {
        writer.drawings().sparklines(Area.parse(address), sparkline.spec);
    }

    /**
     * Joins the shapes that were last placed at two cells, between the sides that face each other.
     *
     * @throws IllegalArgumentException if there is no shape at one of them, or the third is no connector
     */
    public void connect(String from, String to, Shape connector) {
        writer.drawings().connect(Area.parseCell(from), Area.parseCell(to), connector.drawing());
    }

    /**
     * Places a button with its top left corner at a cell.
     *
     * @throws IllegalArgumentException if the address is not one cell
     * @throws IllegalStateException if the sheet has ended
     */
    public void button(String address, Button button) {
        writer.drawings().draw(Area.parseCell(address), button.spec);
    }

    /** Tiles an image behind the cells, at its own size. It shows on screen, and is not printed. */
    public void background(Image image) {
        writer.drawings().background(image.drawing().picture());
    }
}
