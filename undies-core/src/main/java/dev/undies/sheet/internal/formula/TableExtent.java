package dev.undies.sheet.internal.formula;

import java.util.List;

/**
 * Where a table lies on its sheet.
 *
 * @param lastDataRow {@link #UNKNOWN} while its rows are still being written
 */
public record TableExtent(
        String name,
        String sheet,
        List<String> headers,
        int left,
        int firstDataRow,
        int lastDataRow,
        boolean hasHeader,
        boolean hasTotals) {
    public static final int UNKNOWN = 0;

    public TableExtent endingAt(int row) {
        return new TableExtent(name, sheet, headers, left, firstDataRow, row, hasHeader, hasTotals);
    }

    public int right() {
        return left + headers.size() - 1;
    }

    public int top() {
        return firstDataRow - (hasHeader ? 1 : 0);
    }

    public Area all() {
        return new Area(top(), left, lastDataRow + (hasTotals ? 1 : 0), right());
    }

    public Area withoutTotals() {
        return new Area(top(), left, lastDataRow, right());
    }

    public Area data(int column) {
        return new Area(firstDataRow, column, lastDataRow, column);
    }

    public int columnOf(String header) {
        for (int i = 0; i < headers.size(); i++) {
            if (headers.get(i).equalsIgnoreCase(header)) {
                return left + i;
            }
        }
        throw new FormulaException(
                "The table " + name + " has no column \"" + header + "\"; use one of " + headers + ".");
    }

    Area part(String part, TableReference reference) {
        if (part.equals("#headers") && hasHeader) {
            return new Area(top(), left, top(), right());
        }
        if (lastDataRow == UNKNOWN) {
            throw new FormulaException(
                    reference + " needs the end of the table, which is not known yet, and this "
                            + "format cannot store it by name. Refer to the same row with [@…], or write the formula after the table.");
        }
        if (part.equals("#totals") && hasTotals) {
            return new Area(lastDataRow + 1, left, lastDataRow + 1, right());
        }
        return switch (part) {
            case "#all" -> all();
            case "#data" -> new Area(firstDataRow, left, lastDataRow, right());
            default ->
                throw new FormulaException(
                        "The table " + name + " has no part " + part + ", which " + reference + " names.");
        };
    }
}
