package dev.undies.sheet.internal.backend;

import dev.undies.output.internal.Output;
import dev.undies.sheet.choice.Calculation;
import dev.undies.sheet.internal.formula.DefinedName;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.formula.SheetRange;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.internal.style.StyleTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Everything about a workbook except its cells. */
public final class BookState {
    /** The look of a table's header where no table style provides one. */
    public static final Settings TABLE_HEADER =
            Settings.NONE.with(StyleKeys.BOLD).with(StyleKeys.COLOR, "FFFFFF").with(StyleKeys.FILL, "4472C4");

    public final FormatSpec format;
    public final Settings options;
    public final Reporter reporter;
    public final StyleTable styles;
    public final List<SheetState> sheets = new ArrayList<>();
    public final List<DefinedName> names = new ArrayList<>();
    public Settings properties = Settings.NONE;
    public Calculation calculation = Calculation.AUTOMATIC;

    /** The number of the sheet that shows first; zero if none was chosen. */
    public int activeSheet;

    private final Map<String, TableExtent> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> continuedTables = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    public BookState(FormatSpec format, Settings options) {
        this.format = format;
        this.options = options;
        reporter = new Reporter(format.name(), format.features(), options);
        styles = new StyleTable(reporter);
    }

    public void addTable(TableExtent table) {
        tables.put(table.name(), table);
    }

    /** The table with its end, once it has one. */
    public @Nullable TableExtent finished(TableExtent table) {
        return tables.get(table.name());
    }

    public boolean hasTable(String name) {
        return tables.containsKey(name);
    }

    /** The sheet that is being written. */
    public SheetState currentSheet() {
        return sheets.get(sheets.size() - 1);
    }

    /** Reports a character that became U+FFFD, if there was one, in the cell that was just written to {@code out}. */
    public void checkCharacters(Output out, int row, int column) {
        if (out.takeReplaced()) {
            reporter.lostCharacter(() -> currentSheet().place(row, column));
        }
    }

    public void markContinued(String table) {
        continuedTables.add(table);
    }

    /** A table that has been written. A reference to one that went on in further sheets sees only the first. */
    public @Nullable TableExtent table(String name) {
        if (continuedTables.contains(name)) {
            reporter.warn(
                    "continued " + name,
                    () -> "The table " + name
                            + " continues on further sheets, but references to it cover only its first sheet.");
        }
        return tables.get(name);
    }

    /** The formula with plain references in place of structured ones. */
    public Formula withoutTables(Formula formula, @Nullable TableExtent home, SheetState sheet) {
        return formula.withoutTables(this::table, home, sheet.name);
    }

    /** Finds the cells that a range means. A table must have been written by now. */
    public SheetRange resolve(RangeSpec range, SheetState home) {
        if (range instanceof RangeSpec.Cells cells) {
            return new SheetRange(Objects.requireNonNullElse(cells.sheet(), home.name), cells.area());
        }
        RangeSpec.TableColumn column = (RangeSpec.TableColumn) range;
        TableExtent table = table(column.table());
        if (table == null) {
            throw new IllegalArgumentException(home.place() + " refers to the table \"" + column.table()
                    + "\", which has not been written; the tables are " + tables.keySet() + ".");
        }
        return new SheetRange(table.sheet(), table.data(table.columnOf(column.header())));
    }

    /** The index, from zero, of the sheet to show first, as far as the sheets so far tell. */
    public int activeIndex() {
        return activeSheet > 0
                ? activeSheet - 1
                : (int) sheets.stream().takeWhile(sheet -> !sheet.isVisible()).count();
    }
}
