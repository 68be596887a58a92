package dev.undies.sheet.internal.write;

import static java.util.Objects.requireNonNullElse;

import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.cell.LinkSpec;
import dev.undies.sheet.internal.chart.ChartChecks;
import dev.undies.sheet.internal.chart.ChartSpec;
import dev.undies.sheet.internal.chart.SparklineGroup;
import dev.undies.sheet.internal.chart.SparklineSpec;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.formula.SheetRange;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.picture.Picture;
import java.util.ArrayDeque;
import java.util.Deque;

/** Checks and places what floats over a sheet, and its sparklines. */
public final class DrawingPlacer {
    /** A sparkline waits until its rows are written, since the program may hide them; so many can wait at a time. */
    private static final int MOST_WAITING = 10_000;

    private final BookContext book;
    private final SheetState sheet;
    private final Cursor cursor;
    private final Links links;
    private final Deque<SparklineGroup> waiting = new ArrayDeque<>();

    DrawingPlacer(BookContext book, SheetState sheet, Cursor cursor, Links links) {
        this.book = book;
        this.sheet = sheet;
        this.cursor = cursor;
        this.links = links;
    }

    public void draw(Area cell, Drawing drawing) {
        ChartSpec chart = drawing instanceof Drawing.OfChart framed
                ? sheet.at(cell, () -> ChartChecks.check(framed.chart()))
                : null;
        Area anchor = cursor.fitted(cell);
        Feature feature = chart != null
                ? Feature.CHARTS
                : drawing instanceof Drawing.OfShape
                        ? Feature.SHAPES
                        : drawing instanceof Drawing.OfButton ? Feature.BUTTONS : Feature.IMAGES;
        if (!book.reporter.allows(feature)) {
            return;
        }
        LinkSpec wanted = drawing.frame().link();
        CellDetails.Link link = links.of(wanted, cell.top(), cell.left());
        book.orFail(() -> book.backend.drawing(anchor, drawing, link));
        if (link != null && wanted != null) {
            book.forward.expect(wanted, () -> sheet.place(cell.top(), cell.left()));
        }
        if (chart != null) {
            book.watchChart(chart, sheet, cursor.row());
        } else if (drawing instanceof Drawing.OfShape framed && framed.shape().textCell() != null) {
            book.watchCells(framed.shape().textCell(), sheet, cursor.row());
        }
    }

    public void connect(Area from, Area to, Drawing.OfShape connector) {
        cursor.fitted(from);
        if (!connector.shape().isConnector()) {
            throw new IllegalArgumentException(sheet.place() + ": a "
                    + connector.shape().preset() + " cannot join two shapes; use one of ShapeType's connectors.");
        }
        if (book.reporter.allows(Feature.SHAPES)) {
            sheet.at(from, () -> {
                book.backend.connector(from, to, connector);
                return from;
            });
        }
    }

    public void background(Picture picture) {
        cursor.checkSheetOpen();
        sheet.background = book.reporter.allows(Feature.PAGE_IMAGES) ? picture : null;
    }

    public void sparklines(Area cells, SparklineSpec spec) {
        Area anchor = cursor.fitted(cells);
        if (book.reporter.allows(Feature.SPARKLINES)) {
            SheetRange data = resolve(spec.data());
            SheetRange dates = spec.dates() == null ? null : resolve(spec.dates());
            waiting.add(sheet.at(cells, () -> new SparklineGroup(anchor, spec, data, dates)));
            while (!waiting.isEmpty() && (waiting.size() > MOST_WAITING || isSettled(waiting.element()))) {
                write(waiting.remove(), false);
            }
        }
    }

    /** The sheet's rows have ended. */
    void end() {
        while (!waiting.isEmpty()) {
            write(waiting.remove(), true);
        }
    }

    private SheetRange resolve(RangeSpec range) {
        SheetRange cells = book.state.resolve(range, sheet);
        book.forward.expectSheet(cells.sheet(), sheet::place);
        return cells;
    }

    private boolean isSettled(SparklineGroup group) {
        return !group.data().sheet().equalsIgnoreCase(sheet.name)
                || group.data().area().bottom() < cursor.row();
    }

    private void write(SparklineGroup group, boolean ended) {
        boolean known = book.names.hasSheet(group.data().sheet()) && (ended || isSettled(group));
        boolean plotsHidden =
                requireNonNullElse(group.spec().plotsHidden(), !known || book.state.seen.hasHidden(group.data()));
        book.orFail(() -> book.backend.sparklines(group, plotsHidden));
    }
}
