package dev.undies.sheet.internal.write;

import dev.undies.data.internal.Language;
import dev.undies.sheet.choice.Calculation;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.FormatSpec;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.chart.RangeData;
import dev.undies.sheet.internal.formula.DefinedName;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.formula.SheetRange;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.BookKeys;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.internal.style.StyleList;
import dev.undies.sheet.internal.style.StyleTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Everything about a workbook except its cells. */
final class BookState implements BookView {
    /** The look of a table's header where no table style provides one. */
    static final Settings TABLE_HEADER =
            Settings.NONE.with(StyleKeys.BOLD).with(StyleKeys.COLOR, "FFFFFF").with(StyleKeys.FILL, "4472C4");

    final FormatSpec format;
    final Settings options;
    final Reporter reporter;
    final StyleTable styles;
    final SeenCells seen;
    final List<SheetState> sheets = new ArrayList<>();
    final List<DefinedName> names = new ArrayList<>();
    Settings properties = Settings.NONE;
    Settings setup = Settings.NONE;
    Calculation calculation = Calculation.AUTOMATIC;

    /** The number of the sheet that shows first; zero if none was chosen. */
    int activeSheet;

    private final Map<String, TableExtent> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, UnaryOperator<String>> shownHeaders = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> continuedTables = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    BookState(FormatSpec format, Settings options) {
        this.format = format;
        this.options = options;
        reporter = new Reporter(format.name(), format.features(), options);
        styles = new StyleTable(reporter, language().formats());
        seen = new SeenCells(format.holds(Feature.CHARTS));
    }

    @Override
    public Reporter reporter() {
        return reporter;
    }

    @Override
    public StyleList styles() {
        return styles;
    }

    @Override
    public List<WholeSheet> sheets() {
        return Collections.unmodifiableList(sheets);
    }

    @Override
    public List<DefinedName> names() {
        return Collections.unmodifiableList(names);
    }

    @Override
    public Settings properties() {
        return properties;
    }

    @Override
    public Calculation calculation() {
        return calculation;
    }

    @Override
    public int activeSheet() {
        return activeSheet;
    }

    @Override
    public Settings setup() {
        return setup;
    }

    @Override
    public Language language() {
        return options.get(BookKeys.LANGUAGE);
    }

    /** From now on, the table's columns can be named by their declared headers. */
    void announce(String table, UnaryOperator<String> headers) {
        shownHeaders.put(table, headers);
    }

    @Override
    public UnaryOperator<String> headersOf(String table) {
        return shownHeaders.getOrDefault(table, UnaryOperator.identity());
    }

    /** The formula with the headers that its tables show. */
    Formula shown(Formula formula, @Nullable TableExtent home) {
        return shownHeaders.isEmpty()
                ? formula
                : formula.withHeaders(table -> headersOf(table.isEmpty() && home != null ? home.name() : table));
    }

    void addTable(TableExtent table) {
        tables.put(table.name(), table);
    }

    @Override
    public @Nullable TableExtent finished(TableExtent table) {
        return tables.get(table.name());
    }

    boolean hasTable(String name) {
        return tables.containsKey(name);
    }

    void markContinued(String table) {
        continuedTables.add(table);
    }

    /** A table that has been written. A reference to one that went on in further sheets sees only the first. */
    @Nullable
    TableExtent table(String name) {
        if (continuedTables.contains(name)) {
            reporter.warn(
                    "continued " + name,
                    () -> "The table " + name
                            + " continues on further sheets, but references to it cover only its first sheet.");
        }
        return tables.get(name);
    }

    @Override
    public Formula withoutTables(Formula formula, @Nullable TableExtent home, SheetHead sheet) {
        return formula.withoutTables(this::table, home, sheet.name());
    }

    @Override
    public SheetRange resolve(RangeSpec range, SheetHead home) {
        if (range instanceof RangeSpec.Cells cells) {
            return new SheetRange(Objects.requireNonNullElse(cells.sheet(), home.name()), cells.area());
        }
        if (!(range instanceof RangeSpec.TableColumn column)) {
            throw new IllegalArgumentException(
                    home.place()
                            + ": only a chart reads values and joined ranges, and only a chart or a list a name. Give plain cells or a table's column.");
        }
        TableExtent table = table(column.table());
        if (table == null) {
            throw new IllegalArgumentException(home.place() + " refers to the table \"" + column.table()
                    + "\", which has not been written; the tables are " + tables.keySet() + ".");
        }
        return new SheetRange(
                table.sheet(), table.data(table.columnOf(headersOf(table.name()).apply(column.header()))));
    }

    @Override
    public RangeData dataOf(RangeSpec range, SheetHead home) {
        return new RangeReader(this, seen).read(range, home);
    }
}
