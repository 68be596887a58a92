package dev.undies.sheet.internal.formula;

import org.jspecify.annotations.Nullable;

/** Cells that a chart, sparkline or list reads. */
public sealed interface RangeSpec {
    /** Without a sheet, it lies on the sheet that uses it. */
    record Cells(@Nullable String sheet, Area area) implements RangeSpec {}

    record TableColumn(String table, String header) implements RangeSpec {}
}
