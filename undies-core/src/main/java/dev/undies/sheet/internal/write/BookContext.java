package dev.undies.sheet.internal.write;

import static java.util.Objects.requireNonNull;

import dev.undies.data.internal.format.LocalFormats;
import dev.undies.sheet.internal.backend.Backend;
import dev.undies.sheet.internal.backend.FormatSpec;
import dev.undies.sheet.internal.cell.CellValues;
import dev.undies.sheet.internal.chart.ChartChecks;
import dev.undies.sheet.internal.chart.ChartSpec;
import dev.undies.sheet.internal.formula.DefinedName;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.formula.SheetRange;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.BookKeys;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.StyleTable;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** What all writers of one workbook share, and whether it can still be written to. */
final class BookContext {
    final FormatSpec format;
    final Reporter reporter;
    final StyleTable styles;
    final BookState state;
    final Backend backend;
    final CellValues values;
    final LocalFormats local;
    final Names names;
    final ForwardReferences forward;
    final Evaluations evaluations;
    final Flow flow;

    /** The table whose rows are being written. */
    @Nullable
    TableExtent openTable;

    private @Nullable Throwable failure;
    private boolean started;
    private boolean closed;

    BookContext(FormatSpec format, OutputStream out, Settings options) {
        this.format = format;
        state = new BookState(format, options);
        reporter = state.reporter;
        styles = state.styles;
        values = new CellValues(options);
        local = state.language().formats();
        names = new Names(reporter);
        forward = new ForwardReferences(state);
        evaluations = new Evaluations(state);
        backend = format.opener().apply(requireNonNull(out, "the output stream"), state);
        flow = new Flow(backend, out, options.get(BookKeys.FLUSH_INTERVAL));
    }

    /** Defines a name for the workbook or, if {@code scope} is not null, for that sheet. */
    void define(String name, String formula, boolean hidden, @Nullable SheetState scope) {
        checkOpen();
        if (scope == null && format.declaresFirst()) {
            checkNotStarted("the name " + name, "book.define(…)");
        }
        Formula parsed = state.shown(Formula.parseA1(formula, 1, 1), null).withSheet(scope == null ? null : scope.name);
        parsed.checkTables(state::table, null);
        if (!format.holds(Feature.TABLES)) {
            parsed = parsed.withoutTables(state::table, null, "");
        }
        names.define(name, scope);
        evaluations.define(name, parsed);
        forward.expect(parsed, () -> "The name " + name);
        if (reporter.allows(Feature.NAMES)) {
            (scope == null ? state.names : scope.names).add(new DefinedName(name, parsed, hidden));
        }
    }

    void startSheet(SheetState starting, Backend target) {
        if (!started) {
            started = true;
            if (format.declaresFirst()) {
                styles.seal(BookState.TABLE_HEADER);
            }
        }
        orFail(() -> target.startSheet(starting));
    }

    /** Runs a step that leaves the file unsound if it stops halfway. After that, the workbook can only be discarded. */
    void orFail(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error e) {
            failure = failure == null ? e : failure;
            throw e;
        }
    }

    /** Checks a chart's ranges now if they can be, and otherwise when the workbook ends. The home sheet has begun this many rows. */
    void watchChart(ChartSpec chart, SheetState home, int rowsBegun) {
        ChartChecks.reportUnused(chart, reporter);
        for (RangeSpec range : chart.ranges()) {
            if (range instanceof RangeSpec.Cells cells) {
                watchCells(cells, home, rowsBegun);
            } else if (range instanceof RangeSpec.TableColumn column) {
                if (state.table(column.table()) != null) {
                    state.resolve(range, home);
                }
                state.seen.expect(column);
                forward.expect(range, home);
            }
        }
    }

    void watchCells(RangeSpec.Cells cells, SheetState home, int rowsBegun) {
        if (cells.sheet() == null && home.chart != null) {
            throw new IllegalArgumentException(home.place() + " holds only a chart, so its range "
                    + cells.area().a1() + " needs a sheet: DataRange.of(sheet, cells).");
        }
        SheetRange found = state.resolve(cells, home);
        if (found.sheet().equalsIgnoreCase(home.name)
                ? cells.area().top() > rowsBegun
                : !names.hasSheet(found.sheet())) {
            state.seen.expect(found);
        }
        forward.expect(cells, home);
    }

    IllegalStateException tooLate(String what, String call) {
        return new IllegalStateException("It is too late for " + what + ", which " + format.name()
                + " needs before any row. Move " + call + " before the first sheet.");
    }

    void checkNotStarted(String what, String call) {
        checkOpen();
        if (started) {
            throw tooLate(what, call);
        }
    }

    void checkOpen() {
        flow.takeBack();
        Throwable earlier = failure != null ? failure : reporter.refusal();
        if (earlier != null) {
            throw new IllegalStateException(
                    "The workbook cannot go on after it failed halfway through a table, a sheet or a cell: " + earlier,
                    earlier);
        }
        if (closed) {
            throw new IllegalStateException("The workbook is finished; write everything before finish().");
        }
    }

    boolean isClosed() {
        return closed;
    }

    void close() {
        closed = true;
        backend.release();
    }
}
