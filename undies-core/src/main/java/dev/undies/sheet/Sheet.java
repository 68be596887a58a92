package dev.undies.sheet;

import dev.undies.Action;
import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.sheet.choice.ErrorCheck;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.internal.write.SheetWriter;
import dev.undies.sheet.internal.write.TableWriter;
import java.util.Arrays;
import java.util.Set;

/**
 * One sheet being written. Columns, panes, the view, the page set-up and protection come before the first row, and are
 * refused afterwards. Rows come in order. All else can be added at any time until the sheet ends.
 */
public final class Sheet {
    private final SheetWriter writer;

    Sheet(SheetWriter writer) {
        this.writer = writer;
    }

    /** Returns the A1 address of a cell: {@code address(2, 3)} is {@code C2}. */
    public static String address(int row, int column) {
        return Area.address(
                Checks.within("The row", row, 1, Area.MAX_ROWS),
                Checks.within("The column", column, 1, Area.MAX_COLUMNS));
    }

    /** Returns the name in the file, which differs from the one asked for if that had to be mended. */
    public String name() {
        return writer.name();
    }

    /** Returns the column after the last one that has settings, starting with A. */
    public SheetColumn column() {
        return new SheetColumn(writer.nextColumn());
    }

    /** Returns the column with this number. */
    public SheetColumn column(int number) {
        return new SheetColumn(writer.columns(number, number));
    }

    /** Returns a column such as {@code C}, or several such as {@code C:F}. */
    public SheetColumn column(String letters) {
        Area area = Area.parseColumns(letters);
        return new SheetColumn(writer.columns(area.left(), area.right()));
    }

    /** Keeps this many rows in view while the rest scroll. */
    public void freezeRows(int count) {
        writer.view(Settings.NONE.with(ViewKeys.FROZEN_ROWS, count));
    }

    /** Keeps this many columns in view while the rest scroll. */
    public void freezeColumns(int count) {
        writer.view(Settings.NONE.with(ViewKeys.FROZEN_COLUMNS, count));
    }

    /** Sets how the sheet looks on screen. A further call adds to this one. */
    public void view(SheetView view) {
        writer.view(view.settings);
    }

    /** Sets how the sheet is printed. A further call replaces this one. */
    public void pageSetup(PageSetup page) {
        writer.pageSetup(page.settings);
    }

    /** Protects the cells whose style is locked, as all are by default. A further call replaces this one. */
    public void protect(Protection protection) {
        writer.protect(protection.spec);
    }

    /** As {@link Workbook#define}, for this sheet only. In XMLSS, call it before this sheet's first row. */
    public void define(String name, String formula) {
        writer.define(name, formula, false);
    }

    /** Ends the previous row and begins the next. */
    public Row row() {
        return new Row(writer, writer.cursor().nextRow());
    }

    /** Begins a later row, leaving those in between empty. */
    public Row row(int number) {
        return new Row(writer, writer.cursor().moveToRow(number));
    }

    /** Moves forward to an address such as {@code C5}, and returns its row, ready for that cell. */
    public Row at(String address) {
        return new Row(writer, writer.cursor().moveToCell(Area.parseCell(address)));
    }

    /** Returns the number of the last row that was begun, or zero. */
    public int lastRow() {
        return writer.cursor().row();
    }

    /** Runs {@code action} for each item, and ends its row at once, so that a slow source's rows leave without delay. */
    public <T, X extends Exception> void each(Rows<? extends T> rows, Action<? super T, X> action) throws X {
        rows.forEach(item -> {
            action.accept(item);
            writer.cursor().endRow();
        });
    }

    /** As {@link #each(Rows, Action)}, for items that are already at hand. */
    public <T, X extends Exception> void each(Iterable<? extends T> items, Action<? super T, X> action) throws X {
        each(Rows.<T>of(items), action);
    }

    /**
     * Writes a table from the next row on. Only as a sheet's first rows can it fit the columns and freeze its header, and
     * unlike {@link Workbook#table} it cannot go on in another sheet.
     */
    public <T> void table(Columns<T> columns, Rows<? extends T> rows, TableOptions options) {
        options.setUp(this);
        TableWriter.within(writer, columns, rows, options.settings);
    }

    /** As {@link #table(Columns, Rows, TableOptions)}, for items that are already at hand. */
    public <T> void table(Columns<T> columns, Iterable<? extends T> rows, TableOptions options) {
        table(columns, Rows.of(rows), options);
    }

    /** As {@link #table(Columns, Rows, TableOptions)}, with the default options. */
    public <T> void table(Columns<T> columns, Rows<? extends T> rows) {
        table(columns, rows, TableOptions.DEFAULT);
    }

    /** As {@link #table(Columns, Rows)}, for items that are already at hand. */
    public <T> void table(Columns<T> columns, Iterable<? extends T> rows) {
        table(columns, Rows.of(rows));
    }

    /** Starts a new printed page after the last row that was begun. */
    public void pageBreak() {
        writer.pageBreakAfter(lastRow());
    }

    /** Sets the sheet's one filter. Tables bring their own. */
    public void filter(Filter filter) {
        writer.overlays().filter(filter.spec);
    }

    /** Adds a conditional format. Where several apply to a cell, the earlier takes priority. */
    public void conditionalFormat(String range, ConditionalFormat format) {
        writer.overlays().conditionalFormat(Area.parse(range), format.spec, null);
    }

    /** Restricts what users can type into a range. */
    public void validation(String range, Validation validation) {
        writer.overlays().validation(Area.parse(range), validation.spec, null);
    }

    /** Turns off Excel's green triangles for these checks in a range. */
    public void ignoreErrors(String range, ErrorCheck... checks) {
        writer.overlays().ignoreErrors(Area.parse(range), Set.copyOf(Arrays.asList(checks)));
    }

    /** Places a chart with its top left corner at a cell. */
    public void chart(String address, Chart chart) {
        writer.overlays().draw(Area.parseCell(address), chart.drawing());
    }

    /** Places an image with its top left corner at a cell. The same image is stored once, however often it is placed. */
    public void image(String address, Image image) {
        writer.overlays().draw(Area.parseCell(address), image.drawing());
    }

    /** Places a shape or text box with its top left corner at a cell. */
    public void shape(String address, Shape shape) {
        writer.overlays().draw(Area.parseCell(address), shape.drawing());
    }

    /** Draws a sparkline in a cell. */
    public void sparkline(String address, Sparkline sparkline) {
        writer.overlays().sparkline(Area.parseCell(address), sparkline.spec);
    }
}
