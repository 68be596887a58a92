package dev.undies.sheet.internal.backend;

import dev.undies.data.Total;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.spec.Settings;
import dev.undies.sheet.internal.spec.TableKeys;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that has been written. {@code formulas} and {@code totals} have an entry for each column. */
public record TableState(
        TableExtent extent,
        Settings options,
        List<@Nullable Extras> formulas,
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
