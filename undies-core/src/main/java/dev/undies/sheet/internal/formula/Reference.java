package dev.undies.sheet.internal.formula;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cell, or a range of cells, whole rows or whole columns, in a form that belongs to neither notation. */
record Reference(Corner first, @Nullable Corner last) implements Token {
    /** A row or column: its number if absolute, and otherwise its distance from the formula's cell. */
    record Index(int value, boolean absolute) {
        private int resolve(int origin, int limit) {
            long number = absolute ? value : (long) origin + value;
            if (number < 1 || number > limit) {
                throw new FormulaException("The formula refers to " + (limit == Area.MAX_ROWS ? "row " : "column ")
                        + number + ", which is outside the sheet; refer to 1 to " + limit + ".");
            }
            return (int) number;
        }

        private String r1c1() {
            return absolute ? Integer.toString(value) : value == 0 ? "" : "[" + value + "]";
        }
    }

    /** Without a row it is a whole column, and the other way round. */
    record Corner(@Nullable Index row, @Nullable Index column) {
        boolean isCell() {
            return row != null && column != null;
        }

        boolean isLike(Corner other) {
            return (row == null) == (other.row == null) && (column == null) == (other.column == null);
        }

        private String a1(int originRow, int originColumn) {
            String letters = column == null
                    ? ""
                    : (column.absolute ? "$" : "") + Area.columnName(column.resolve(originColumn, Area.MAX_COLUMNS));
            return row == null ? letters : letters + (row.absolute ? "$" : "") + row.resolve(originRow, Area.MAX_ROWS);
        }

        private String r1c1() {
            return (row == null ? "" : "R" + row.r1c1()) + (column == null ? "" : "C" + column.r1c1());
        }
    }

    boolean isCell() {
        return first.isCell() && (last == null || last.equals(first));
    }

    /** Whether it is a single row or column. */
    boolean isLine() {
        return last == null
                || (first.row != null && first.row.equals(last.row))
                || (first.column != null && first.column.equals(last.column));
    }

    /** Whether it stays where it is, whichever cell uses it. */
    boolean isAbsolute() {
        return Stream.of(first, last == null ? first : last)
                .flatMap(corner -> Stream.of(corner.row, corner.column))
                .allMatch(index -> index == null || index.absolute);
    }

    String a1(int row, int column) {
        String start = first.a1(row, column);
        return last == null && first.isCell() ? start : start + ":" + (last == null ? start : last.a1(row, column));
    }

    String r1c1() {
        return last == null || (!first.isCell() && last.equals(first))
                ? first.r1c1()
                : first.r1c1() + ":" + last.r1c1();
    }
}
