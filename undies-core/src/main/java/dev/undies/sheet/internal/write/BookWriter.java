package dev.undies.sheet.internal.write;

import static java.util.Objects.requireNonNull;

import dev.undies.data.Columns;
import dev.undies.sheet.choice.Calculation;
import dev.undies.sheet.internal.backend.FormatSpec;
import dev.undies.sheet.internal.chart.ChartChecks;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.option.SetupKeys;
import dev.undies.sheet.internal.style.StyleEntry;
import dev.undies.sheet.internal.style.ThemeSpec;
import dev.undies.sheet.internal.table.TableKeys;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One workbook being written: the order of its sheets, what is still allowed, and when to flush. */
public final class BookWriter {
    final BookContext book;
    private @Nullable SheetWriter sheet;

    public BookWriter(FormatSpec format, OutputStream out, Settings options) {
        book = new BookContext(format, out, options);
    }

    public void define(String name, String formula, boolean hidden) {
        book.define(name, formula, hidden, null);
    }

    /** Declares the styles of a table that comes later. */
    public void prepareTable(Columns<?> columns, Settings options) {
        TablePlan<?> plan = TablePlan.of(book, columns, options);
        if (options.has(TableKeys.NAME)) {
            book.state.announce(options.get(TableKeys.NAME), plan.headers());
        }
    }

    public StyleEntry style(Settings style) {
        book.checkOpen();
        if (!book.styles.canDeclare(style)) {
            throw book.tooLate("a new style", "book.style(…)");
        }
        if (!style.equals(Settings.NONE)) {
            book.reporter.allows(Feature.STYLES);
        }
        return book.styles.declare(style);
    }

    public void defaultStyle(Settings style) {
        book.checkNotStarted("the default style", "book.defaultStyle(…)");
        if (book.reporter.allows(Feature.STYLES)) {
            book.styles.setDefaults(style);
        }
    }

    public void theme(ThemeSpec theme) {
        book.checkNotStarted("the theme", "book.theme(…)");
        book.reporter.allows(Feature.THEMES);
        book.styles.setTheme(theme);
    }

    public void setup(Settings setup) {
        book.checkNotStarted("the workbook's set-up", "book.setup(…)");
        if (setup.equals(Settings.NONE) || book.reporter.allows(Feature.SETUP)) {
            book.state.setup = setup;
        }
    }

    public void properties(Settings properties) {
        book.checkNotStarted("document properties", "book.properties(…)");
        if (book.reporter.allows(Feature.PROPERTIES)) {
            book.state.properties = properties;
        }
    }

    public void calculation(Calculation calculation) {
        book.checkNotStarted("the calculation mode", "book.calculation(…)");
        book.state.calculation = requireNonNull(calculation, "calculation");
        if (calculation != Calculation.AUTOMATIC) {
            book.reporter.allows(Feature.CALCULATION);
        }
    }

    public void activeSheet(int number) {
        book.checkNotStarted("the active sheet", "book.activeSheet(…)");
        book.state.activeSheet = Checks.within("The number of the active sheet", number, 1, Short.MAX_VALUE);
    }

    public SheetWriter newSheet(String name) {
        return newSheet(name, true);
    }

    SheetWriter newSheet(String name, boolean reportMending) {
        book.checkOpen();
        book.backend.checkNewSheet(requireNonNull(name, "the sheet's name"));
        endSheet();
        SheetState next = new SheetState(
                book.names.sheet(name, reportMending),
                book.state.sheets.size() + 1,
                book.styles,
                book.format.maxColumns());
        book.state.sheets.add(next);
        book.state.seen.startSheet(next.name);
        sheet = new SheetWriter(book, next);
        return sheet;
    }

    public void chartSheet(String name, Drawing.OfChart chart, Consumer<SheetWriter> setUp) {
        ChartChecks.check(chart.chart());
        if (book.reporter.allows(Feature.CHARTS)) {
            SheetWriter added = newSheet(name);
            added.state.chart = chart;
            book.watchChart(chart.chart(), added.state, 0);
            setUp.accept(added);
            endSheet();
        }
    }

    public void endSheet() {
        book.flow.takeBack();
        SheetWriter ending = sheet;
        if (ending != null) {
            if (book.openTable != null) {
                throw new IllegalStateException(ending.state.place() + " cannot end while its table is being written.");
            }
            sheet = null;
            book.orFail(() -> {
                ending.end();
                book.backend.endSheet(ending.state);
            });
            ending.state.clearWritten();
            book.flow.mark();
        }
    }

    /** Ends the open row, and sends all that was written. */
    public void flush() {
        Runnable heldRows = book.flow.takeBack();
        book.checkOpen();
        if (heldRows != null) {
            heldRows.run();
        }
        if (sheet != null) {
            sheet.cursor.endRow();
            if (sheet.cursor.hasRows()) {
                sheet.cursor.releaseRows();
            }
        }
        book.flow.flush();
    }

    public void finish() {
        if (book.isClosed()) {
            return;
        }
        try {
            book.checkOpen();
            if (book.state.sheets.isEmpty()) {
                newSheet("Sheet1");
            }
            endSheet();
            checkSheets();
            book.forward.check(book.names);
            book.backend.finish();
        } finally {
            discard();
        }
    }

    public void discard() {
        book.flow.takeBack();
        if (!book.isClosed()) {
            book.close();
            if (sheet != null) {
                sheet.cursor.abandon();
            }
        }
    }

    private void checkSheets() {
        if (book.state.setup.has(SetupKeys.FIRST_TAB)
                && book.state.setup.get(SetupKeys.FIRST_TAB) >= book.state.sheets.size()) {
            throw new IllegalStateException("The first tab is number " + (book.state.setup.get(SetupKeys.FIRST_TAB) + 1)
                    + ", but there are " + book.state.sheets.size() + " sheets.");
        }
        int active = book.state.activeIndex();
        if (book.state.activeSheet == 0 && active == book.state.sheets.size()) {
            throw new IllegalStateException("Every sheet is hidden; Excel needs one that is visible.");
        }
        if (active >= book.state.sheets.size() || !book.state.sheets.get(active).isVisible()) {
            throw new IllegalStateException("The active sheet is number " + book.state.activeSheet
                    + ", which is hidden or was never written. Choose a visible one of the " + book.state.sheets.size()
                    + ".");
        }
    }
}
