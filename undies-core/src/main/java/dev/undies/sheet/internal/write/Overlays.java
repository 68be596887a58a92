package dev.undies.sheet.internal.write;

import dev.undies.sheet.choice.ErrorCheck;
import dev.undies.sheet.internal.backend.Backend;
import dev.undies.sheet.internal.backend.BookState;
import dev.undies.sheet.internal.backend.SheetState;
import dev.undies.sheet.internal.chart.ChartChecks;
import dev.undies.sheet.internal.chart.SparklineKeys;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.formula.SheetRange;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.rule.FilterSpec;
import dev.undies.sheet.internal.rule.Rule;
import dev.undies.sheet.internal.rule.RuleKeys;
import dev.undies.sheet.internal.style.StyleKeys;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What lies over a sheet's cells and is written after them, so that it can be added at any time and at any place. */
public final class Overlays {
    private final SheetWriter writer;
    private final SheetState sheet;
    private final BookState book;
    private final Backend backend;
    private final TakenCells validated = new TakenCells();
    private final TakenCells ignored = new TakenCells();

    Overlays(SheetWriter writer) {
        this.writer = writer;
        sheet = writer.state;
        book = writer.book.state;
        backend = writer.book.backend;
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

    public void conditionalFormat(Area area, Settings rule, @Nullable TableExtent table) {
        Rule placed = build(area, table, builder -> builder.conditionalFormat(rule));
        if (book.reporter.allows(Feature.CONDITIONAL_FORMATS)
                && (!rule.get(RuleKeys.KIND).isGraphic() || book.reporter.allows(Feature.GRAPHIC_FORMATS))) {
            Settings style = rule.get(RuleKeys.STYLE);
            book.styles.countFormat(style);
            if (style.hasAny(List.of(
                            StyleKeys.FONT, StyleKeys.SIZE, StyleKeys.SCRIPT, StyleKeys.FAMILY, StyleKeys.CHARSET))
                    || style.hasAny(StyleKeys.ALIGNMENT_KEYS)
                    || style.hasAny(StyleKeys.PROTECTION_KEYS)
                    || StyleKeys.diagonal(style) != null) {
                book.reporter.leftOut(
                        "Font names, sizes and scripts, alignment, protection and diagonals in conditional formats");
            }
            writer.book.orFail(() -> backend.conditionalFormat(sheet, placed));
        }
    }

    public void validation(Area area, Settings validation, @Nullable TableExtent table) {
        Rule placed = build(area, table, builder -> builder.validation(validation));
        if (book.reporter.allows(Feature.VALIDATIONS)) {
            Area other = validated.take(placed.area());
            if (other != null) {
                throw new IllegalArgumentException(
                        sheet.place() + ": the validation of " + area.a1() + " overlaps that of " + other.a1()
                                + ", and a cell can have only one. Make the ranges distinct.");
            }
            writer.book.orFail(() -> backend.validation(sheet, placed));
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
            writer.book.orFail(() -> backend.ignoredErrors(cells, checks));
        }
    }

    public void chart(Area cell, Settings chart) {
        Settings checked = at(cell, () -> ChartChecks.check(chart));
        if (draw(cell, checked, Feature.CHARTS)) {
            writer.book.watchChart(chart, sheet, false);
        }
    }

    /** Returns whether the format holds the drawing. */
    public boolean draw(Area cell, Settings drawing, Feature feature) {
        Area anchor = fitted(cell);
        boolean held = book.reporter.allows(feature);
        if (held) {
            writer.book.orFail(() -> backend.drawing(anchor, drawing));
        }
        return held;
    }

    public void sparkline(Area cell, Settings sparkline) {
        Area anchor = fitted(cell);
        if (book.reporter.allows(Feature.SPARKLINES)) {
            RangeSpec data = sparkline.get(SparklineKeys.DATA);
            SheetRange cells = book.resolve(data, sheet);
            writer.book.forward.expectSheet(cells.sheet(), sheet::place);
            writer.book.orFail(() -> backend.sparkline(anchor, sparkline, cells));
        }
    }

    /** A filter on a single row reaches down to the last row, which is known only now. */
    void extendFilter() {
        FilterSpec filter = sheet.filter;
        if (filter != null) {
            Area area = reach(filter, writer.cursor.row());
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

    Rule build(Area area, @Nullable TableExtent table, Function<RuleBuilder, Rule> kind) {
        RuleBuilder builder = new RuleBuilder(writer, fitted(area), table);
        return at(area, () -> kind.apply(builder));
    }

    /** The area within the format's grid. Whole rows and columns shrink to it; anything else must fit. */
    private Area fitted(Area area) {
        writer.checkOpen();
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
