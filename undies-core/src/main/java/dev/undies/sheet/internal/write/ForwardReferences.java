package dev.undies.sheet.internal.write;

import dev.undies.sheet.internal.cell.LinkSpec;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.formula.FormulaException;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.formula.TableReference;
import dev.undies.sheet.internal.option.Checks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;

/** References to sheets and tables that do not exist yet. Each is remembered once, and checked when the workbook ends. */
final class ForwardReferences {
    private final BookState book;
    private final Map<String, String> placeBySheet = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<TableReference, String> placeByReference = new LinkedHashMap<>();
    private final Map<String, String> placeByName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Runnable> ranges = new ArrayList<>();

    ForwardReferences(BookState book) {
        this.book = book;
    }

    void expect(Formula formula, Supplier<String> place) {
        formula.sheetNames().forEach(sheet -> expectSheet(sheet, place));
        for (TableReference reference : formula.tableReferences()) {
            if (!reference.table().isEmpty() && !book.hasTable(reference.table())) {
                placeByReference.computeIfAbsent(reference, added -> place.get());
            }
        }
    }

    void expect(RangeSpec range, SheetState home) {
        if (range instanceof RangeSpec.Cells cells) {
            expectSheet(Objects.requireNonNullElse(cells.sheet(), home.name), home::place);
        } else {
            ranges.add(() -> book.resolve(range, home));
        }
    }

    void expect(LinkSpec link, Supplier<String> place) {
        if (link.target() instanceof LinkSpec.Cells cells) {
            expectSheet(cells.sheet(), place);
        } else if (link.target() instanceof LinkSpec.Name name) {
            expectName(name.name(), place);
        }
    }

    void expectName(String name, Supplier<String> place) {
        placeByName.computeIfAbsent(name, added -> place.get());
    }

    void expectSheet(String sheet, Supplier<String> place) {
        placeBySheet.computeIfAbsent(sheet, added -> place.get());
    }

    void check(Names names) {
        placeByName.forEach((name, place) -> {
            if (!names.isDefined(name)) {
                throw new IllegalStateException(
                        place + " refers to the name " + Checks.quote(name) + ", which was never defined.");
            }
        });
        List<String> sheets = book.sheets.stream().map(sheet -> sheet.name).toList();
        Set<String> written = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        written.addAll(sheets);
        placeBySheet.forEach((sheet, place) -> {
            if (!written.contains(sheet)) {
                throw new IllegalStateException(
                        place + " refers to the sheet \"" + sheet + "\", but the sheets are " + sheets + ".");
            }
        });
        placeByReference.forEach((reference, place) -> {
            TableExtent table = book.table(reference.table());
            if (table == null) {
                throw new IllegalStateException(
                        place + " refers to the table " + reference.table() + ", which was never written.");
            }
            try {
                reference.check(table);
            } catch (FormulaException e) {
                throw new IllegalStateException(
                        place + ": " + e.getMessage()
                                + " To use a declared header before a translated table is written, call book.prepareTable(…) with the table's name.",
                        e);
            }
        });
        ranges.forEach(Runnable::run);
    }
}
