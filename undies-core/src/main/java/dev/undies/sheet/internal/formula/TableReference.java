package dev.undies.sheet.internal.formula;

import dev.undies.sheet.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A structured reference such as {@code Orders[Price]} or {@code [@Price]}.
 *
 * @param table empty inside the table itself
 * @param brackets the brackets and all in them, as written
 */
public record TableReference(String table, String brackets) implements Token {
    private static final String THIS_ROW = "#this row";
    private static final Pattern ITEM = Pattern.compile("\\[((?:[^'\\[\\]]++|'.)*+)]", Pattern.DOTALL);

    /** The reference to a column of the table that the formula stands in. */
    public static String toColumn(String header) {
        String item = "[" + header.replaceAll("['#@\\[\\]]", "'$0") + "]";
        // Spaces just inside single brackets would count as layout.
        return header.equals(header.strip()) ? item : "[" + item + "]";
    }

    TableReference withHeaders(UnaryOperator<String> headers) {
        String opening = brackets.startsWith("[@") ? "[@" : "[";
        String inner = brackets.substring(opening.length(), brackets.length() - 1);
        boolean single = !inner.stripLeading().startsWith("[");
        String items = single ? "[" + inner + "]" : inner;
        String changed = ITEM.matcher(items).replaceAll(item -> {
            String header = item.group(1).replaceAll("(?s)'(.)", "$1");
            String shown = item.group(1).startsWith("#") || header.isEmpty() ? header : headers.apply(header);
            return Matcher.quoteReplacement(
                    shown.equals(header) ? item.group() : "[" + shown.replaceAll("['#@\\[\\]]", "'$0") + "]");
        });
        return changed.equals(items)
                ? this
                : new TableReference(
                        table,
                        single && opening.equals("[") && changed.matches("\\[\\S(.*\\S)?]")
                                ? changed
                                : opening + changed + "]");
    }

    /** The form that XLSX stores: with the table's name, and with {@code @} spelled out. */
    String stored(@Nullable TableExtent home) {
        String name = table.isEmpty() ? requireHome(home).name() : table;
        if (!brackets.startsWith("[@")) {
            return name + brackets;
        }
        String columns = brackets.substring(2, brackets.length() - 1);
        return columns.isEmpty()
                ? name + "[#This Row]"
                : name + "[[#This Row]," + (columns.startsWith("[") ? columns : "[" + columns + "]") + "]";
    }

    /** The plain reference that means the same, for places that know no tables. */
    List<Token> resolve(TableExtent extent, String sheet) {
        List<String> parts = new ArrayList<>();
        List<Integer> columns = new ArrayList<>();
        read(extent, parts, columns);
        int left = columns.isEmpty() ? extent.left() : Collections.min(columns);
        int right = columns.isEmpty() ? extent.right() : Collections.max(columns);
        Reference reference = parts.contains(THIS_ROW)
                ? new Reference(inThisRow(left), left == right ? null : inThisRow(right))
                : rows(extent, parts, left, right).reference();
        return extent.sheet().equals(sheet)
                ? List.of(reference)
                : List.of(new Sheet(Area.sheetPrefix(extent.sheet())), reference);
    }

    /** Whether it is one column of one row. */
    boolean isCell() {
        String plain = brackets.toLowerCase(Locale.ROOT).replace(" ", "");
        boolean oneRow = isThisRow() || plain.matches("\\[\\[#(totals|headers)],\\[[^#].*");
        return oneRow && !plain.contains("]:[") && !plain.equals("[@]") && !plain.matches("\\[+#thisrow]+");
    }

    boolean isThisRow() {
        return brackets.startsWith("[@") || brackets.toLowerCase(Locale.ROOT).contains("[" + THIS_ROW + "]");
    }

    /** Throws if this is malformed, or names a column that is not in the table. */
    public void check(TableExtent extent) {
        read(extent, new ArrayList<>(), new ArrayList<>());
    }

    TableExtent requireHome(@Nullable TableExtent home) {
        if (home == null) {
            throw new FormulaException(brackets + " stands outside a table; put the table's name before it.");
        }
        return home;
    }

    private void read(TableExtent extent, List<String> parts, List<Integer> columns) {
        boolean thisRow = brackets.startsWith("[@");
        if (thisRow) {
            parts.add(THIS_ROW);
        }
        String inner = brackets.substring(thisRow ? 2 : 1, brackets.length() - 1);
        Matcher items = ITEM.matcher(inner.stripLeading().startsWith("[") ? inner : "[" + inner + "]");
        if (!items.replaceAll("x").replace(" ", "").matches("(x,){0,2}x(:x)?")) {
            throw new FormulaException(
                    this + " is malformed; write it like Orders[Price] or Orders[[#Totals],[Net]:[Tax]].");
        }
        items.reset();
        while (items.find()) {
            String item = items.group(1);
            if (item.startsWith("#")) {
                if (!item.matches("(?i)#(All|Data|Headers|Totals|This Row)")) {
                    throw new FormulaException(
                            "A table has no part " + item + "; use #All, #Data, #Headers, #Totals or #This Row.");
                }
                parts.add(item.toLowerCase(Locale.ROOT));
            } else if (!item.isEmpty()) {
                columns.add(extent.columnOf(item.replaceAll("(?s)'(.)", "$1")));
            }
        }
    }

    private static Reference.Corner inThisRow(int column) {
        return new Reference.Corner(new Reference.Index(0, false), new Reference.Index(column, true));
    }

    private Area rows(TableExtent extent, List<String> parts, int left, int right) {
        int top = Integer.MAX_VALUE;
        int bottom = 0;
        for (String part : parts.isEmpty() ? List.of("#data") : parts) {
            Area area = extent.part(part, this);
            top = Math.min(top, area.top());
            bottom = Math.max(bottom, area.bottom());
        }
        return new Area(top, left, bottom, right);
    }

    @Override
    public String toString() {
        return table + brackets;
    }
}
