package dev.undies.sheet.internal.write;

import dev.undies.sheet.choice.ErrorCheck;
import dev.undies.sheet.internal.backend.Backend;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.formula.SheetRange;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.rule.ConditionalSpec;
import dev.undies.sheet.internal.rule.FilterSpec;
import dev.undies.sheet.internal.rule.FormatRule;
import dev.undies.sheet.internal.rule.Placed;
import dev.undies.sheet.internal.rule.RulePlacer;
import dev.undies.sheet.internal.rule.ValidationSpec;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What lies over a sheet's cells and is written after them, so that it can be added at any time and at any place. */
public final class Overlays {
    private final BookContext book;
    private final SheetState sheet;
    private final Cursor cursor;
    private final Backend backend;
    private final TakenCells validated = new TakenCells();
    private final TakenCells ignored = new TakenCells();

    Overlays(BookContext book, SheetState sheet, Cursor cursor) {
        this.book = book;
        this.sheet = sheet;
        this.cursor = cursor;
        backend = book.backend;
    }

    public void filter(FilterSpec filter) {
        if (sheet.filter != null) {
            throw new IllegalStateException(sheet.place() + " already filters "
                    + sheet.filter.area().a1() + ", and a sheet has one filter. Use tables for more.");
        }
        FilterSpec placed = new FilterSpec(cursor.fitted(filter.area()), filter.criteria());
        sheet.tables.forEach(table -> refuseOverlap(placed, table.extent().all()));
        if (book.reporter.allows(Feature.FILTERS)) {
            sheet.filter = placed;
        }
    }

    public void conditionalFormat(List<Area> areas, ConditionalSpec format, @Nullable TableExtent table) {
        Placed<ConditionalSpec> placed = place(areas, table, placer -> placer.place(format));
        if (book.reporter.allows(Feature.CONDITIONAL_FORMATS)
                && (!(format.rule() instanceof FormatRule.Graphic) || book.reporter.allows(Feature.GRAPHIC_FORMATS))) {
            book.styles.countFormat(format.style());
            format.reportUnused(book.reporter);
            book.orFail(() -> backend.conditionalFormat(placed));
        }
    }

    public void validation(List<Area> areas, ValidationSpec validation, @Nullable TableExtent table) {
        Placed<ValidationSpec> placed = place(areas, table, placer -> placer.place(validation));
        if (book.reporter.allows(Feature.VALIDATIONS)) {
            for (Area area : placed.areas()) {
                Area other = validated.take(area);
                if (other != null) {
                    throw new IllegalArgumentException(
                            sheet.place() + ": the validation of " + area.a1() + " overlaps that of " + other.a1()
                                    + ", and a cell can have only one. Make the ranges distinct.");
                }
            }
            book.orFail(() -> backend.validation(placed));
        }
    }

    public void ignoreErrors(Area area, Set<ErrorCheck> checks) {
        Area cells = cursor.fitted(area);
        if (!checks.isEmpty() && book.reporter.allows(Feature.IGNORED_ERRORS)) {
            Area other = ignored.take(cells);
            if (other != null) {
                throw new IllegalArgumentException(sheet.place() + ": errors are already ignored in " + other.a1()
                        + ", which overlaps " + area.a1() + ". Name all checks for a cell in one call.");
            }
            book.orFail(() -> backend.ignoredErrors(cells, checks));
        }
    }

    /** A filter on a single row reaches down to the last row, which is known only now. */
    void extendFilter() {
        FilterSpec filter = sheet.filter;
        if (filter != null) {
            Area area = reach(filter, cursor.row());
            sheet.filter = new FilterSpec(area, filter.criteria());
        }
    }

    void refuseOverlap(FilterSpec filter, Area table) {
        if (reach(filter, Area.MAX_ROWS).overlaps(table)) {
            throw new IllegalArgumentException(
                    sheet.place() + ": the filter on " + filter.area().a1() + " overlaps the table at "
                            + table.topLeft().a1()
                            + ", which has its own. Give the filter a range that ends before the table.");
        }
    }

    private static Area reach(FilterSpec filter, int lastRow) {
        Area area = filter.area();
        return area.top() == area.bottom()
                ? new Area(area.top(), area.left(), Math.max(area.top(), lastRow), area.right())
                : area;
    }

    <S> Placed<S> place(List<Area> areas, @Nullable TableExtent table, Function<RulePlacer, Placed<S>> rule) {
        List<Area> fitted = areas.stream().map(cursor::fitted).toList();
        Area cells = fitted.get(0);
        Supplier<String> place = () -> sheet.place(cells.top(), cells.left());
        RulePlacer placer = new RulePlacer(
                fitted,
                book.values,
                formula -> {
                    book.evaluations.analyse(formula, place);
                    Formula plain = book.state.withoutTables(book.state.shown(formula, table), table, sheet);
                    book.forward.expect(plain, place);
                    return plain;
                },
                source -> {
                    if (source instanceof RangeSpec.Named named) {
                        book.forward.expectName(named.name(), place);
                        return named.name();
                    } else if (source.isBlock()) {
                        throw new IllegalArgumentException("A list takes one row or one column, not a block.");
                    }
                    SheetRange range = book.state.resolve(source, sheet);
                    return range.sheet().equals(sheet.name) ? range.area().absolute() : range.absolute();
                });
        return sheet.at(cells, () -> rule.apply(placer));
    }
}
