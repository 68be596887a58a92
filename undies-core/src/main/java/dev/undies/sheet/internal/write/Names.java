package dev.undies.sheet.internal.write;

import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names of a workbook's sheets, tables and ranges. Those that come from data are mended; those from code checked. */
final class Names {
    private static final int MAX_SHEET_NAME = 31;
    private static final int MAX_NAME = 255;
    private static final Pattern LEGAL = Pattern.compile("[\\p{L}_\\\\][\\p{L}\\p{M}\\p{Nd}_.\\\\]*");
    private static final Pattern RESERVED = Pattern.compile(
            "[A-Z]{1,3}\\d+|(R\\d*)?(C\\d*)?|TRUE|FALSE|Print_(Area|Titles)|_FilterDatabase|_xl(nm|fn|pm)\\..*",
            Pattern.CASE_INSENSITIVE);

    private final Reporter reporter;
    private final Set<String> sheets = ignoringCase();
    private final Set<String> global = ignoringCase();
    private final Set<String> local = ignoringCase();
    private final Set<String> tables = ignoringCase();

    /** Each as its sheet's number, a space and the name. */
    private final Set<String> onSheets = ignoringCase();

    private final Map<String, Integer> sheetNumbers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Integer> tableNumbers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Names(Reporter reporter) {
        this.reporter = reporter;
        sheets.add("History");
    }

    /** Takes the nearest legal and free name. */
    String sheet(String wanted, boolean report) {
        String legal = wanted.codePoints()
                .mapToObj(c -> Checks.isUnprintable(c) || "[]:*?/\\".indexOf(c) >= 0 ? "_" : Character.toString(c))
                .collect(Collectors.joining());
        legal = Checks.cut(legal.isBlank() ? "Sheet" : legal, MAX_SHEET_NAME).replaceAll("^'|'\\z", "_");
        String name = numbered(legal, MAX_SHEET_NAME, " (", ")", sheets::contains, sheetNumbers);
        if (report && !name.equals(wanted)) {
            reporter.changed(
                    "sheet " + name,
                    () -> "The sheet " + Checks.quote(wanted) + " is called \"" + name
                            + "\": a name has 1 to 31 characters, none of []:*?/\\, no apostrophe at an end, and is unique.");
        }
        sheets.add(name);
        return name;
    }

    boolean isDefined(String name) {
        return global.contains(name) || local.contains(name);
    }

    boolean hasSheet(String name) {
        return sheets.contains(name);
    }

    /** Makes a table's headers non-empty and unique. */
    List<String> headers(List<String> wanted, SheetState sheet) {
        Set<String> taken = ignoringCase();
        Map<String, Integer> numbers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<String> headers = new ArrayList<>();
        for (String header : wanted) {
            String legal = header.isBlank() ? "Column" + (headers.size() + 1) : Checks.cut(header, MAX_NAME);
            String name = numbered(legal, MAX_NAME, " (", ")", taken::contains, numbers);
            if (!name.equals(header)) {
                reporter.changed(
                        "header " + name,
                        () -> sheet.place() + ": the header " + Checks.quote(header) + " became " + Checks.quote(name)
                                + ", since a table's headers are unique and have 1 to 255 characters.");
            }
            taken.add(name);
            headers.add(name);
        }
        return headers;
    }

    /** Takes a table name that the user chose. */
    String table(String name) {
        if (local.contains(name)) {
            throw taken(name);
        }
        define(name, null);
        tables.add(name);
        return name;
    }

    /** Takes a free table name that resembles {@code hint}. */
    String tableLike(String hint) {
        String legal = hint.replaceAll("[^\\p{L}\\p{M}\\p{Nd}_.]", "_");
        legal = LEGAL.matcher(legal).matches() && !RESERVED.matcher(legal).matches() ? legal : "Table_" + legal;
        return table(numbered(
                legal, MAX_NAME, "_", "", name -> global.contains(name) || local.contains(name), tableNumbers));
    }

    /** Takes a defined name, for one sheet or, if that is null, for the workbook. */
    void define(String name, @Nullable SheetState sheet) {
        if (name.length() > MAX_NAME
                || !LEGAL.matcher(name).matches()
                || RESERVED.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    Checks.quote(name) + " is not a legal name. Start with a letter or _, go "
                            + "on with up to 254 letters, digits, _ or points, and avoid what looks like a cell, such as Q1 or R.");
        }
        boolean taken =
                sheet == null ? !global.add(name) : tables.contains(name) || !onSheets.add(sheet.number + " " + name);
        if (taken) {
            throw taken(name);
        }
        if (sheet != null) {
            local.add(name);
        }
    }

    private static IllegalArgumentException taken(String name) {
        return new IllegalArgumentException(
                "The name \"" + name + "\" is taken by a table or a defined name; choose another.");
    }

    /** {@code lastNumbers} remembers, by the part of a name that stays before its number, where the last search ended. */
    private static String numbered(
            String base,
            int maxLength,
            String before,
            String after,
            Predicate<String> taken,
            Map<String, Integer> lastNumbers) {
        String name = Checks.cut(base, maxLength);
        while (taken.test(name)) {
            String suffix = before
                    + lastNumbers.merge(
                            Checks.cut(base, maxLength - before.length() - 1 - after.length()),
                            2,
                            (last, first) -> last + 1)
                    + after;
            name = Checks.cut(base, maxLength - suffix.length()) + suffix;
        }
        return name;
    }

    private static Set<String> ignoringCase() {
        return new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    }
}
