package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.option.Checks;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a chart, a sparkline or a validation list reads: usually one row or column of cells.
 *
 * <pre>{@code
 * DataRange.tableColumn("Sales", "Revenue")
 * DataRange.of("Data", "B2:B7").and(DataRange.of("Data", "B9:B13"))
 * }</pre>
 */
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

    /**
     * Returns several rows and columns on the sheet that uses them: categories in several levels, the outermost first, or the values of a group of sparklines.
     *
     * @throws IllegalArgumentException if the text is no range
     */
    public static DataRange block(String cells) {
        return new DataRange(new RangeSpec.Cells(null, Area.parse(cells)));
    }

    /**
     * As {@link #block(String)}, on the named sheet.
     *
     * @throws IllegalArgumentException if the text is no range
     */
    public static DataRange block(String sheet, String cells) {
        return new DataRange(new RangeSpec.Cells(requireNonNull(sheet, "sheet"), Area.parse(cells)));
    }

    /** Returns the cells of a defined name, for a chart or a list. */
    public static DataRange named(String name) {
        return new DataRange(new RangeSpec.Named(requireNonNull(name, "name")));
    }

    /**
     * Returns numbers that stand in the chart itself.
     *
     * @throws IllegalArgumentException if there are none, or one is not finite
     */
    public static DataRange values(double... numbers) {
        return new DataRange(literal(Arrays.stream(numbers)
                .<Object>mapToObj(number -> Checks.finite("A value", number))
                .toList()));
    }

    /**
     * Returns texts that stand in the chart itself, as its categories.
     *
     * @throws IllegalArgumentException if there are none, or one has over 255 characters
     */
    public static DataRange texts(String... texts) {
        return new DataRange(literal(Arrays.stream(texts)
                .<Object>map(text -> Checks.atMost("A category", text, 255))
                .toList()));
    }

    /**
     * Returns these cells and then those, for a chart.
     *
     * @throws IllegalArgumentException unless both are a row, a column or a table's column
     */
    public DataRange and(DataRange more) {
        List<RangeSpec> parts = Stream.of(spec, more.spec)
                .flatMap(range -> range.parts().stream())
                .toList();
        if (parts.stream().anyMatch(part -> !part.isOnSheet() || part.isBlock())) {
            throw new IllegalArgumentException(
                    "Only rows and columns of cells can be joined; give names, blocks and values alone.");
        }
        return new DataRange(new RangeSpec.Union(parts));
    }

    private static Area line(String cells) {
        Area area = Area.parse(cells);
        if (area.top() != area.bottom() && area.left() != area.right()) {
            throw new IllegalArgumentException(
                    cells + " has several rows and several columns; give one row or one column.");
        }
        return area;
    }

    private static RangeSpec literal(List<Object> values) {
        Checks.within("The number of values", values.size(), 1, 32_000);
        return new RangeSpec.Literal(values);
    }
}
