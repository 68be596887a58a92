package dev.undies.sheet.internal.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a chart, sparkline or list reads. */
public sealed interface RangeSpec {
    /** Without a sheet, it lies on the sheet that uses it. */
    record Cells(@Nullable String sheet, Area area) implements RangeSpec {}

    record TableColumn(String table, String header) implements RangeSpec {}

    record Named(String name) implements RangeSpec {}

    /** Each value is a {@code String} or a {@code Double}. */
    record Literal(List<Object> values) implements RangeSpec {}

    /** Cells and columns, one after the other. */
    record Union(List<RangeSpec> parts) implements RangeSpec {}

    /** Itself, unless it is a union. */
    default List<RangeSpec> parts() {
        return List.of(this);
    }

    default boolean isOnSheet() {
        return this instanceof Cells || this instanceof TableColumn;
    }

    default boolean isBlock() {
        return this instanceof Cells cells && cells.area.rows() > 1 && cells.area.columns() > 1;
    }
}
