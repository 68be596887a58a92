package dev.undies.sheet.internal.table;

import dev.undies.sheet.choice.TableStyle;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.rule.ConditionalSpec;
import dev.undies.sheet.internal.rule.ValidationSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of a table. */
public final class TableKeys {
    /** Something for the column with this header. */
    public record ForColumn<T>(String header, T value) {}

    public static final Key<String> NAME = Key.optional();
    public static final Key<TableStyle> STYLE = Key.of(TableStyle.medium(2));
    public static final Key<Boolean> HEADER_ROW = Key.of(true);
    public static final Key<Settings> HEADER_STYLE = Key.optional();
    public static final Key<Boolean> FILTER = Key.of(true);
    public static final Key<Boolean> FREEZE = Key.of(true);
    public static final Key<Boolean> BANDED_ROWS = Key.of(true);
    public static final Key<Boolean> BANDED_COLUMNS = Key.flag();
    public static final Key<Boolean> FIRST_COLUMN = Key.flag();
    public static final Key<Boolean> LAST_COLUMN = Key.flag();
    public static final Key<Boolean> TOTALS_ROW = Key.optional();
    public static final Key<String> TOTALS_LABEL = Key.of("Total");
    public static final Key<Integer> LEFT = Key.of(1);
    public static final Key<List<ForColumn<Settings>>> COLUMN_STYLES = Key.list();
    public static final Key<List<ForColumn<ConditionalSpec>>> CONDITIONAL_FORMATS = Key.list();
    public static final Key<List<ForColumn<ValidationSpec>>> VALIDATIONS = Key.list();

    public static final Key<List<ForColumn<Settings>>> HEADER_STYLES = Key.list();
    public static final Key<List<ForColumn<String>>> TOTALS_LABELS = Key.list();
    public static final Key<List<ForColumn<String>>> TOTALS_FORMULAS = Key.list();
    public static final Key<Double> HEADER_HEIGHT = Key.optional();
    public static final Key<String> ALT_TITLE = Key.optional();
    public static final Key<String> ALT_TEXT = Key.optional();

    private TableKeys() {}

    /** The last that was set for the column of this name. */
    public static @Nullable String forColumn(Settings options, Key<List<ForColumn<String>>> key, String name) {
        return options.get(key).stream()
                .filter(setting -> setting.header.equals(name))
                .map(ForColumn::value)
                .reduce((earlier, later) -> later)
                .orElse(null);
    }
}
