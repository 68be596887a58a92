package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.TableStyle;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.table.TableKeys;
import java.util.List;
import java.util.function.Consumer;

/**
 * The options of a table. In XLSX it is a real Excel table; elsewhere a styled range with a filter and subtotals.
 *
 * <pre>{@code
 * book.table("Orders", columns, orders, TableOptions.DEFAULT.name("Sales").totalsRow(false));
 * }</pre>
 */
public final class TableOptions {
    /** A frozen header, a filter, banded rows, and a totals row if a column has a total. */
    public static final TableOptions DEFAULT = new TableOptions(Settings.NONE);

    private static final Key<List<Consumer<Sheet>>> SET_UP = Key.list();

    final Settings settings;

    private TableOptions(Settings settings) {
        this.settings = settings;
    }

    /** Sets the name for formulas and charts. By default it is the sheet's, with "_" for what a name cannot hold. */
    public TableOptions name(String name) {
        return with(TableKeys.NAME, name);
    }

    /** Sets one of Excel's table styles. */
    public TableOptions style(TableStyle style) {
        return with(TableKeys.STYLE, style);
    }

    /** Sets whether there is a header row. Without one there is no filter either. */
    public TableOptions headerRow(boolean shown) {
        return with(TableKeys.HEADER_ROW, shown);
    }

    /** Styles the header's cells. */
    public TableOptions headerStyle(Style style) {
        return with(TableKeys.HEADER_STYLE, style.settings);
    }

    /** Sets whether the header stays in view. */
    public TableOptions freezeHeader(boolean frozen) {
        return with(TableKeys.FREEZE, frozen);
    }

    /** Sets whether the header has filter buttons. */
    public TableOptions filter(boolean shown) {
        return with(TableKeys.FILTER, shown);
    }

    /** Sets whether every other row is shaded. */
    public TableOptions bandedRows(boolean banded) {
        return with(TableKeys.BANDED_ROWS, banded);
    }

    /** Sets whether every other column is shaded. */
    public TableOptions bandedColumns(boolean banded) {
        return with(TableKeys.BANDED_COLUMNS, banded);
    }

    /** Sets whether the first column stands out. */
    public TableOptions highlightFirstColumn(boolean stressed) {
        return with(TableKeys.FIRST_COLUMN, stressed);
    }

    /** Sets whether the last column stands out. */
    public TableOptions highlightLastColumn(boolean stressed) {
        return with(TableKeys.LAST_COLUMN, stressed);
    }

    /** Sets whether there is a totals row, whatever the columns say. */
    public TableOptions totalsRow(boolean shown) {
        return with(TableKeys.TOTALS_ROW, shown);
    }

    /**
     * Sets the text in the first cell of the totals row, "Total" by default.
     *
     * @throws IllegalArgumentException if it has over 255 characters
     */
    public TableOptions totalsLabel(String label) {
        return with(TableKeys.TOTALS_LABEL, Checks.atMost("The totals label", label, 255));
    }

    /**
     * Starts the table in the column with this number.
     *
     * @throws IllegalArgumentException if no sheet has that column
     */
    public TableOptions atColumn(int number) {
        return with(TableKeys.LEFT, Checks.within("The table's first column", number, 1, Area.MAX_COLUMNS));
    }

    /** Styles the data cells of the column with this header, on top of its number format. */
    public TableOptions columnStyle(String header, Style style) {
        return plus(TableKeys.COLUMN_STYLES, header, style.settings);
    }

    /** Adds a conditional format to a column, however long it gets. Its formulas may use {@code [@Header]}. */
    public TableOptions conditionalFormat(String header, ConditionalFormat format) {
        return plus(TableKeys.CONDITIONAL_FORMATS, header, format.spec);
    }

    /** Adds a validation to a column, however long it gets. */
    public TableOptions validation(String header, Validation validation) {
        return plus(TableKeys.VALIDATIONS, header, validation.spec);
    }

    /** Runs {@code setUp} on each of the table's sheets before the table begins: for the page set-up, a view or a chart. */
    public TableOptions onSheet(Consumer<Sheet> setUp) {
        return new TableOptions(settings.plus(SET_UP, setUp));
    }

    /** Styles the header of one column, on top of the others' style. */
    public TableOptions headerStyle(String header, Style style) {
        return plus(TableKeys.HEADER_STYLES, header, style.settings);
    }

    /**
     * Sets the height of the header row in points.
     *
     * @throws IllegalArgumentException outside 1 to 409
     */
    public TableOptions headerHeight(double points) {
        return with(TableKeys.HEADER_HEIGHT, Checks.within("The header's height", points, 1, 409));
    }

    /**
     * Puts a text into a column's cell of the totals row, in place of its total.
     *
     * @throws IllegalArgumentException if it is empty or has over 255 characters
     */
    public TableOptions totalsLabel(String header, String label) {
        return plus(TableKeys.TOTALS_LABELS, header, Checks.label("The totals label", label, 255));
    }

    /** Puts a formula into a column's cell of the totals row, such as {@code SUM([Profit])/SUM([Revenue])}. It has no stored result. */
    public TableOptions totalsFormula(String header, String formula) {
        return plus(TableKeys.TOTALS_FORMULAS, header, requireNonNull(formula, "formula"));
    }

    /**
     * Describes the table for screen readers.
     *
     * @throws IllegalArgumentException if the title has over 255 characters, or the text over 25,000
     */
    public TableOptions altText(String title, String text) {
        return with(TableKeys.ALT_TITLE, Checks.atMost("The title", title, 255))
                .with(TableKeys.ALT_TEXT, Checks.atMost("The alt text", text, 25_000));
    }

    void setUp(Sheet sheet) {
        settings.get(SET_UP).forEach(setUp -> setUp.accept(sheet));
    }

    private <T> TableOptions plus(Key<List<TableKeys.ForColumn<T>>> key, String header, T value) {
        return new TableOptions(settings.plus(key, new TableKeys.ForColumn<>(requireNonNull(header, "header"), value)));
    }

    private <T> TableOptions with(Key<T> key, T value) {
        return new TableOptions(settings.with(key, value));
    }
}
