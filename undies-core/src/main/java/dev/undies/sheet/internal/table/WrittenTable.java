package dev.undies.sheet.internal.table;

import dev.undies.data.Total;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.StyleEntry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that has been written. {@code formulas} and {@code totals} have an entry for each column. */
public record WrittenTable(
        TableExtent extent,
        Settings options,
        List<@Nullable CellDetails> formulas,
        List<Total> totals,
        List<StyleEntry> styles) {
    public boolean hasFilter() {
        return extent.hasHeader() && options.is(TableKeys.FILTER);
    }

    /** The text in the first cell of the totals row, unless a total stands there. */
    public @Nullable String totalsLabel() {
        String label = options.get(TableKeys.TOTALS_LABEL);
        return extent.hasTotals() && totals.get(0) == Total.NONE && !label.isEmpty() ? label : null;
    }
}
