package dev.undies.sheet.internal.table;

import dev.undies.sheet.choice.TableStyle;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.rule.ConditionalSpec;
import dev.undies.sheet.internal.rule.ValidationSpec;
import java.util.List;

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

    private TableKeys() {}
}
