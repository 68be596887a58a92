package dev.undies.sheet.internal.write;

import dev.undies.sheet.choice.ErrorCheck;
import dev.undies.sheet.internal.backend.Backend;
import dev.undies.sheet.internal.chart.ChartChecks;
import dev.undies.sheet.internal.chart.ChartSpec;
import dev.undies.sheet.internal.chart.SparklineSpec;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.formula.SheetRange;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.rule.ConditionalSpec;
import dev.undies.sheet.internal.rule.FilterSpec;
import dev.undies.sheet.internal.rule.FormatRule;
import dev.undies.sheet.internal.rule.Placed;
import dev.undies.sheet.internal.rule.RulePlacer;
import dev.undies.sheet.internal.rule.ValidationSpec;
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
        FilterSpec placed = new FilterSpec(fitted(filter.area()), filter.criteria());
        sheet.tables.forEach(table -> refuseOverlap(placed, table.extent().all()));
        if (book.reporter.allows(Feature.FILTERS)) {
            sheet.filter = placed;
        }
    }

    public void conditionalFormat(Area area, ConditionalSpec format, @Nullable TableExtent table) {
        Placed<ConditionalSpec> placed = place(area, table, placer -> placer.place(format));
        if (book.reporter.allows(Feature.CONDITIONAL_FORMATS)
                && (!(format.rule() instanceof FormatRule.Graphic) || book.reporter.allows(Feature.GRAPHIC_FORMATS))) {
            book.styles.countFormat(format.style());
            format.reportUnused(book.reporter);
            book.orFail(() -> backend.conditionalFormat(placed));
        }
    }

    public void validation(Area area, ValidationSpec validation, @Nullable TableExtent table) {
        Placed<ValidationSpec> placed = place(area, table, placer -> placer.place(validation));
        if (book.reporter.allows(Feature.VALIDATIONS)) {
            Area other = validated.take(placed.area());
            if (other != null) {
                throw new IllegalArgumentException(
                        sheet.place() + ": the validation of " + area.a1() + " overlaps that of " + other.a1()
                                + ", and a cell can have only one. Make the ranges distinct.");
            }
            book.orFail(() -> backend.validation(placed));
        }
    }

    public void ignoreErrors(Area area, Set<ErrorCheck> checks) {
        Area cells = fitted(area);
        if (!checks.isEmpty() && book.reporter.allows(Feature.IGNORED_ERRORS)) {
            Area other = ignored.take(cells);
            if (other != null) {
                throw new IllegalArgumentException(sheet.place() + ": errors are already ignored in " + other.a1()
                        + ", which overlaps " + area.a1() + ". Name all checks for a cell in one call.");
            }
            book.orFail(() -> backend.ignoredErrors(cells, checks));
        }
    }

    /** Places a picture, a shape or a chart. */
    public void draw(Area cell, Drawing drawing) {
        ChartSpec chart =
                drawing instanceof Drawing.OfChart framed ? at(cell, () -> ChartChecks.check(framed.chart())) : null;
        Area anchor = fitted(cell);
        if (book.reporter.allows(
                chart != null
                        ? Feature.CHARTS
                        : drawing instanceof Drawing.OfShape ? Feature.SHAPES : Feature.IMAGES)) {
            book.orFail(() -> backend.drawing(anchor, drawing));
            if (chart != null) {
                book.watchChart(chart, sheet, false);
            }
        }
    }

    public void sparkline(Area cell, SparklineSpec sparkline) {
        Area anchor = fitted(cell);
        if (book.reporter.allows(Feature.SPARKLINES)) {
            SheetRange cells = book.state.resolve(sparkline.data(), sheet);
            book.forward.expectSheet(cells.sheet(), sheet::place);
            book.orFail(() -> backend.sparkline(anchor, sparkline, cells));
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

    <S> Placed<S> place(Area area, @Nullable TableExtent table, Function<RulePlacer, Placed<S>> rule) {
        Area cells = fitted(area);
        Supplier<String> place = () -> sheet.place(cells.top(), cells.left());
        RulePlacer placer = new RulePlacer(
                cells,
                book.values,
                formula -> {
                    book.evaluations.analyse(formula, place);
                    Formula plain = book.state.withoutTables(formula, table, sheet);
                    book.forward.expect(plain, place);
                    return plain;
                },
                source -> {
                    SheetRange range = book.state.resolve(source, sheet);
                    return range.sheet().equals(sheet.name) ? range.area().absolute() : range.absolute();
                });
        return at(area, () -> rule.apply(placer));
    }

    /** The area within the format's grid. Whole rows and columns shrink to it; anything else must fit. */
    private Area fitted(Area area) {
        cursor.checkSheetOpen();
        int bottom = area.bottom() == Area.MAX_ROWS ? Math.min(area.bottom(), book.format.maxRows()) : area.bottom();
        int right = area.right() == Area.MAX_COLUMNS ? Math.min(area.right(), book.format.maxColumns()) : area.right();
        if (Math.max(area.top(), bottom) > book.format.maxRows()
                || Math.max(area.left(), right) > book.format.maxColumns()) {
            throw new IllegalArgumentException(
                    sheet.place() + ": " + area.a1() + " lies outside the cells of " + book.format.name()
                            + ", which end at " + Area.address(book.format.maxRows(), book.format.maxColumns()) + ".");
        }
        return new Area(area.top(), area.left(), bottom, right);
    }

    private <T> T at(Area area, Supplier<T> build) {
        try {
            return build.get();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(sheet.place(area.top(), area.left()) + ": " + e.getMessage(), e);
        }
    }
}
