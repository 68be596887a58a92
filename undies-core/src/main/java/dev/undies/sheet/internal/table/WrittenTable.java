package dev.undies.sheet.internal.table;

import dev.undies.data.Total;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.StyleEntry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that has been written. Each list has an entry for each column. */
public record WrittenTable(
        TableExtent extent,
        Settings options,
        List<@Nullable CellDetails> formulas,
        List<TotalsCell> totals,
        List<StyleEntry> styles) {
    /** What a column has in the totals row: a label, a formula of the caller's, or else its function. */
    public record TotalsCell(
            Total function,
            @Nullable String label,
            @Nullable Formula formula) {}

    public boolean hasFilter() {
        return extent.hasHeader() && options.is(TableKeys.FILTER);
    }
}
