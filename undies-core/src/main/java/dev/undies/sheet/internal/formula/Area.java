package dev.undies.sheet.internal.formula;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A rectangle of cells. Rows and columns count from 1, and the bounds are included. */
public record Area(int top, int left, int bottom, int right) {
    public static final int MAX_ROWS = 1_048_576;
    public static final int MAX_COLUMNS = 16_384;

    private static final Pattern CORNER = Pattern.compile("(?:\\$?([A-Za-z]{1,3}))?(?:\\$?([1-9]\\d{0,6}))?");

    public static Area cell(int row, int column) {
        return new Area(row, column, row, column);
    }

    /** Reads {@code B2}, {@code B2:D9}, {@code B:D} or {@code 2:9}. */
    public static Area parse(String text) {
        String[] corners = text.split(":", -1);
        Matcher first = CORNER.matcher(corners[0]);
        Matcher last = CORNER.matcher(corners[corners.length - 1]);
        if (corners.length <= 2 && first.matches() && last.matches()) {
            boolean columns = first.group(1) != null;
            boolean rows = first.group(2) != null;
            boolean alike = columns == (last.group(1) != null) && rows == (last.group(2) != null);
            if (alike && ((columns && rows) || (corners.length == 2 && (columns || rows)))) {
                int top = rows ? Integer.parseInt(first.group(2)) : 1;
                int bottom = rows ? Integer.parseInt(last.group(2)) : MAX_ROWS;
                int left = columns ? columnNumber(first.group(1)) : 1;
                int right = columns ? columnNumber(last.group(1)) : MAX_COLUMNS;
                Area area = new Area(
                        Math.min(top, bottom), Math.min(left, right), Math.max(top, bottom), Math.max(left, right));
                if (area.bottom <= MAX_ROWS && area.right <= MAX_COLUMNS) {
                    return area;
                }
            }
        }
        throw new IllegalArgumentException(
                "\"" + text + "\" is not a range; write it like B2, B2:D9, B:D or 2:9, within A1:XFD1048576.");
    }

    /** Reads one or more ranges, with commas or spaces between them. */
    public static List<Area> parseAll(String text) {
        return Stream.of(text.strip().split("\\s*,\\s*|\\s+", -1))
                .map(Area::parse)
                .toList();
    }

    /** The smallest area that holds them all. */
    public static Area around(List<Area> areas) {
        return areas.stream()
                .reduce((one, other) -> new Area(
                        Math.min(one.top, other.top),
                        Math.min(one.left, other.left),
                        Math.max(one.bottom, other.bottom),
                        Math.max(one.right, other.right)))
                .orElseThrow();
    }

    public static String join(List<Area> areas, Function<Area, String> notation, String separator) {
        return areas.stream().map(notation).collect(Collectors.joining(separator));
    }

    public static Area parseCell(String text) {
        Area area = parse(text);
        if (!area.isCell()) {
            throw new IllegalArgumentException("\"" + text + "\" is more than one cell; give an address such as B2.");
        }
        return area;
    }

    /** Reads {@code B} or {@code B:D}. */
    public static Area parseColumns(String text) {
        if (!text.matches("[A-Za-z]{1,3}(:[A-Za-z]{1,3})?")) {
            throw new IllegalArgumentException("\"" + text + "\" names no column; write it like B or B:D.");
        }
        return parse(text.contains(":") ? text : text + ":" + text);
    }

    public static int columnNumber(String letters) {
        int number = 0;
        for (int i = 0; i < letters.length(); i++) {
            number = number * 26 + (letters.charAt(i) & 0x1F);
        }
        return number;
    }

    public static String columnName(int column) {
        String last = String.valueOf((char) ('A' + (column - 1) % 26));
        return column <= 26 ? last : columnName((column - 1) / 26) + last;
    }

    public static String address(int row, int column) {
        return columnName(column) + row;
    }

    /** The sheet's name as a formula needs it, with the "!". */
    public static String sheetPrefix(String sheet) {
        return "'" + sheet.replace("'", "''") + "'!";
    }

    public boolean isCell() {
        return top == bottom && left == right;
    }

    public int rows() {
        return bottom - top + 1;
    }

    public int columns() {
        return right - left + 1;
    }

    public boolean contains(Area other) {
        return top <= other.top && other.bottom <= bottom && left <= other.left && other.right <= right;
    }

    public boolean spansAllRows() {
        return top == 1 && bottom == MAX_ROWS;
    }

    public boolean spansAllColumns() {
        return left == 1 && right == MAX_COLUMNS;
    }

    public boolean overlaps(Area other) {
        return top <= other.bottom && other.top <= bottom && left <= other.right && other.left <= right;
    }

    public Area topLeft() {
        return cell(top, left);
    }

    /** {@code B2:D9}. */
    public String a1() {
        return isCell() ? address(top, left) : address(top, left) + ":" + address(bottom, right);
    }

    /** {@code $B$2:$D$9}, {@code $B:$D} or {@code $2:$9}. */
    public String absolute() {
        return reference().a1(1, 1);
    }

    /** {@code R2C2:R9C4}, {@code C2:C4} or {@code R2:R9}. */
    public String r1c1() {
        return reference().r1c1();
    }

    Reference reference() {
        boolean rows = !spansAllRows() || spansAllColumns();
        boolean columns = !spansAllColumns();
        Reference.Corner first = corner(rows, top, columns, left);
        return new Reference(first, isCell() ? null : corner(rows, bottom, columns, right));
    }

    private static Reference.Corner corner(boolean hasRow, int row, boolean hasColumn, int column) {
        return new Reference.Corner(
                hasRow ? new Reference.Index(row, true) : null, hasColumn ? new Reference.Index(column, true) : null);
    }
}
