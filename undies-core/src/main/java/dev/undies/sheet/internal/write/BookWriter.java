package dev.undies.sheet.internal.write;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.Calculation;
import dev.undies.sheet.internal.backend.Backend;
import dev.undies.sheet.internal.backend.BookState;
import dev.undies.sheet.internal.backend.FormatSpec;
import dev.undies.sheet.internal.backend.SheetState;
import dev.undies.sheet.internal.cell.CellValues;
import dev.undies.sheet.internal.chart.ChartChecks;
import dev.undies.sheet.internal.chart.ChartSpec;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.formula.DefinedName;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.option.BookKeys;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.StyleEntry;
import java.io.OutputStream;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One workbook being written: the order of its sheets, what is still allowed, and when to flush. */
public final class BookWriter {
    public final BookState state;

    final Backend backend;
    final CellValues values;
    final Names names;
    final ForwardReferences forward;
    final Evaluations evaluations;
    final Flow flow;

    /** The table whose rows are being written. */
    @Nullable
    TableExtent openTable;

    private @Nullable Throwable failure;
    private @Nullable SheetWriter sheet;
    private boolean started;
    private boolean closed;

    public BookWriter(FormatSpec format, OutputStream out, Settings options, UnaryOperator<Object> unwrapper) {
        state = new BookState(format, options);
        values = new CellValues(options, unwrapper);
        names = new Names(state.reporter);
        forward = new ForwardReferences(state);
        evaluations = new Evaluations(state);
        backend = format.opener().apply(requireNonNull(out, "the output stream"), state);
        flow = new Flow(backend, out, options.get(BookKeys.FLUSH_INTERVAL));
    }

    public StyleEntry style(Settings style) {
        checkOpen();
        if (!state.styles.canDeclare(style)) {
            throw tooLate("a new style", "book.style(…)");
        }
        if (!style.equals(Settings.NONE)) {
            state.reporter.allows(Feature.STYLES);
        }
        return state.styles.declare(style);
    }

    public void defaultStyle(Settings style) {
        checkNotStarted("the default style", "book.defaultStyle(…)");
        if (state.reporter.allows(Feature.STYLES)) {
            state.styles.setDefaults(style);
        }
    }

    public void properties(Settings properties) {
        checkNotStarted("document properties", "book.properties(…)");
        if (state.reporter.allows(Feature.PROPERTIES)) {
            state.properties = properties;
        }
    }

    public void calculation(Calculation calculation) {
        checkNotStarted("the calculation mode", "book.calculation(…)");
        state.calculation = requireNonNull(calculation, "calculation");
        if (calculation != Calculation.AUTOMATIC) {
            state.reporter.allows(Feature.CALCULATION);
        }
    }

    public void activeSheet(int number) {
        checkNotStarted("the active sheet", "book.activeSheet(…)");
        state.activeSheet = Checks.within("The number of the active sheet", number, 1, Short.MAX_VALUE);
    }

    /** Defines a name for the workbook or, if {@code scope} is not null, for that sheet. */
    public void define(String name, String formula, boolean hidden, @Nullable SheetState scope) {
        checkOpen();
        if (scope == null && state.format.declaresFirst()) {
            checkNotStarted("the name " + name, "book.define(…)");
        }
        Formula parsed = Formula.parseA1(formula, 1, 1).withSheet(scope == null ? null : scope.name);
        parsed.checkTables(state::table, null);
        if (!state.format.holds(Feature.TABLES)) {
            parsed = parsed.withoutTables(state::table, null, "");
        }
        names.define(name, scope);
        evaluations.define(name, parsed);
        forward.expect(parsed, () -> "The name " + name);
        if (state.reporter.allows(Feature.NAMES)) {
            (scope == null ? state.names : scope.names).add(new DefinedName(name, parsed, hidden));
        }
    }

    public SheetWriter newSheet(String name) {
        return newSheet(name, true);
    }

    SheetWriter newSheet(String name, boolean reportMending) {
        checkOpen();
        backend.checkNewSheet(requireNonNull(name, "the sheet's name"));
        endSheet();
        SheetState next = new SheetState(
                names.sheet(name, reportMending), state.sheets.size() + 1, state.styles, state.format.maxColumns());
        state.sheets.add(next);
        sheet = new SheetWriter(this, next);
        return sheet;
    }

    public void chartSheet(String name, Drawing.OfChart chart) {
        ChartChecks.check(chart.chart());
        if (state.reporter.allows(Feature.CHARTS)) {
            SheetWriter added = newSheet(name);
            added.state.chart = chart;
            watchChart(chart.chart(), added.state, true);
            endSheet();
        }
    }

    public void endSheet() {
        flow.takeBack();
        SheetWriter ending = sheet;
        if (ending != null) {
            if (openTable != null) {
                throw new IllegalStateException(ending.state.place() + " cannot end while its table is being written.");
            }
            sheet = null;
            orFail(() -> {
                ending.end();
                backend.endSheet(ending.state);
            });
            ending.state.clearWritten();
            flow.mark();
        }
    }

    /** Ends the open row, and sends all that was written. */
    public void flush() {
        Runnable heldRows = flow.takeBack();
        checkOpen();
        if (heldRows != null) {
            heldRows.run();
        }
        if (sheet != null) {
            sheet.cursor.endRow();
        }
        flow.flush();
    }

    public void finish() {
        if (closed) {
            return;
        }
        try {
            checkOpen();
            if (state.sheets.isEmpty()) {
                newSheet("Sheet1");
            }
            endSheet();
            checkSheets();
            forward.check();
            backend.finish();
        } finally {
            discard();
        }
    }

    public void discard() {
        flow.takeBack();
        if (!closed) {
            closed = true;
            backend.release();
            if (sheet != null) {
                sheet.abandon();
            }
        }
    }

    void startSheet(SheetState starting) {
        if (!started) {
            started = true;
            if (state.format.declaresFirst()) {
                state.styles.seal(BookState.TABLE_HEADER);
            }
        }
        orFail(() -> backend.startSheet(starting));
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

    /** Checks a chart's ranges now if they can be, and otherwise when the workbook ends. */
    void watchChart(ChartSpec chart, SheetState home, boolean onOwnSheet) {
        ChartChecks.reportUnused(chart, state.reporter);
        for (RangeSpec range : chart.ranges()) {
            if (range instanceof RangeSpec.Cells cells && cells.sheet() == null && onOwnSheet) {
                throw new IllegalArgumentException(home.place() + " holds only a chart, so its range "
                        + cells.area().a1() + " needs a sheet: DataRange.of(sheet, cells).");
            }
            if (range instanceof RangeSpec.TableColumn column && state.table(column.table()) != null) {
                state.resolve(range, home);
            }
            forward.expect(range, home);
        }
    }

    IllegalStateException tooLate(String what, String call) {
        return new IllegalStateException("It is too late for " + what + ", which " + state.format.name()
                + " needs before any row. Move " + call + " before the first sheet.");
    }

    private void checkSheets() {
        int active = state.activeIndex();
        if (state.activeSheet == 0 && active == state.sheets.size()) {
            throw new IllegalStateException("Every sheet is hidden; Excel needs one that is visible.");
        }
        if (active >= state.sheets.size() || !state.sheets.get(active).isVisible()) {
            throw new IllegalStateException("The active sheet is number " + state.activeSheet
                    + ", which is hidden or was never written. Choose a visible one of the " + state.sheets.size()
                    + ".");
        }
    }

    private void checkNotStarted(String what, String call) {
        checkOpen();
        if (started) {
            throw tooLate(what, call);
        }
    }

    private void checkOpen() {
        flow.takeBack();
        Throwable earlier = failure != null ? failure : state.reporter.refusal();
        if (earlier != null) {
            throw new IllegalStateException(
                    "The workbook cannot go on after it failed halfway through a table, a sheet or a cell: " + earlier,
                    earlier);
        }
        if (closed) {
            throw new IllegalStateException("The workbook is finished; write everything before finish().");
        }
    }
}
