package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.RangeSpec;

/** One row or column of cells that a chart, a sparkline or a validation list reads. */
public final class DataRange {
    final RangeSpec spec;

    private DataRange(RangeSpec spec) {
        this.spec = spec;
    }

    /** Returns cells such as {@code B2:B13}, on the sheet that uses them. */
    public static DataRange of(String cells) {
        return new DataRange(new RangeSpec.Cells(null, line(cells)));
    }

    /** Returns cells on the named sheet, which may come later in the workbook. */
    public static DataRange of(String sheet, String cells) {
        return new DataRange(new RangeSpec.Cells(requireNonNull(sheet, "sheet"), line(cells)));
    }

    /** Returns the data cells of a table's column. For a chart, the table may come later in the workbook. */
    public static DataRange tableColumn(String table, String header) {
        return new DataRange(
                new RangeSpec.TableColumn(requireNonNull(table, "table"), requireNonNull(header, "header")));
    }

    private static Area line(String cells) {
        Area area = Area.parse(cells);
        if (area.top() != area.bottom() && area.left() != area.right()) {
            throw new IllegalArgumentException(
                    cells + " has several rows and several columns; give one row or one column.");
        }
        return area;
    }
}
