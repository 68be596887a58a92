package dev.undies.sheet.internal.write;

import dev.undies.data.internal.format.Serials;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.internal.backend.Backend;
import dev.undies.sheet.internal.backend.BookState;
import dev.undies.sheet.internal.backend.SheetState;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.cell.CellSpec;
import dev.undies.sheet.internal.cell.CellValues;
import dev.undies.sheet.internal.formula.FormulaException;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.option.BookKeys;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.style.ImpliedStyle;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleEntry;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** Writes values as cells, at the cursor. Each call names the row that its caller believes is open. */
public final class CellWriter {
    private final BookState book;
    private final SheetState sheet;
    private final Backend backend;
    private final Cursor cursor;
    private final Flow flow;
    private final CellValues values;
    private final DetailChecks detailChecks;
    private final boolean styled;

    CellWriter(BookWriter book, SheetState sheet, Cursor cursor) {
        this.book = book.state;
        this.sheet = sheet;
        this.cursor = cursor;
        backend = book.backend;
        flow = book.flow;
        values = book.values;
        detailChecks = new DetailChecks(book, sheet, cursor);
        styled = this.book.format.holds(Feature.STYLES);
    }

    public void write(int rowNumber, @Nullable Object value, @Nullable StyleEntry own) {
        int column = cursor.nextColumn(rowNumber);
        put(column, value, styleFor(column, own));
        cursor.passed(column);
        flow.rowWritten();
    }

    public void write(int rowNumber, long value, @Nullable StyleEntry own) {
        if (!CellValues.fits(value)) {
            write(rowNumber, (Object) value, own);
            return;
        }
        int column = cursor.nextColumn(rowNumber);
        backend.whole(column, styleFor(column, own), value);
        cursor.passed(column);
        flow.rowWritten();
    }

    public void write(int rowNumber, double value, @Nullable StyleEntry own) {
        if (!Double.isFinite(value)) {
            write(rowNumber, (Object) value, own);
            return;
        }
        int column = cursor.nextColumn(rowNumber);
        putNumber(column, styleFor(column, own), value);
        cursor.passed(column);
        flow.rowWritten();
    }

    /** Writes with a style that is known to be this workbook's. */
    void writeStyled(int rowNumber, @Nullable Object value, StyleEntry style) {
        int column = cursor.nextColumn(rowNumber);
        put(column, value, style);
        cursor.passed(column);
    }

    /** Writes a cell of a table's formula column, whose value is the stored result. */
    void writeFormula(int rowNumber, @Nullable Object result, StyleEntry style, CellDetails formula) {
        int column = cursor.nextColumn(rowNumber);
        Object stored = stored(result, cursor.row(), column);
        if (stored instanceof CellSpec cell) {
            putDecorated(column, cell, style, formula);
        } else {
            putWith(formula, column, stored instanceof Runs runs ? runs.text() : stored, style);
        }
        cursor.passed(column);
    }

    /** What the value becomes, which a second call does not change. The position is only for the error. */
    @Nullable
    Object stored(@Nullable Object value, int row, int column) {
        try {
            return values.of(value);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(sheet.place(row, column) + ": " + e.getMessage(), e);
        }
    }

    private StyleEntry styleFor(int column, @Nullable StyleEntry own) {
        if (own == null) {
            return cursor.inheritedStyle(column);
        }
        if (!book.styles.owns(own)) {
            throw foreignStyle(sheet.place(cursor.row(), column));
        }
        return own;
    }

    static IllegalArgumentException foreignStyle(String place) {
        return new IllegalArgumentException(place + ": the StyleId belongs to another workbook. Keep the Style in a "
                + "constant, and call book.style(…) in each workbook.");
    }

    /** The common values, when nothing about them is special, go straight to the back end. */
    private void put(int column, @Nullable Object value, StyleEntry style) {
        if (value instanceof String text) {
            putText(column, style, text);
        } else if (value instanceof Long number && CellValues.fits(number)) {
            backend.whole(column, style, number);
        } else if (value instanceof Integer number) {
            backend.whole(column, style, number);
        } else if (value instanceof BigDecimal number && CellValues.fits(number)) {
            backend.decimal(column, style, number);
        } else if (value instanceof Double number && Double.isFinite(number)) {
            putNumber(column, style, number);
        } else if (value instanceof LocalDate date && Serials.covers(date)) {
            backend.date(column, style.with(ImpliedStyle.DATE), date);
        } else if (value instanceof Boolean truth) {
            backend.bool(column, style, truth);
        } else {
            putStored(column, stored(value, cursor.row(), column), style);
        }
    }

    private void putStored(int column, @Nullable Object value, StyleEntry style) {
        if (value == null) {
            backend.blank(column, style);
        } else if (value instanceof LocalDateTime moment) {
            backend.dateTime(column, style.with(ImpliedStyle.DATE_TIME), moment);
        } else if (value instanceof LocalTime time) {
            backend.time(column, style.with(ImpliedStyle.TIME), time);
        } else if (value instanceof Duration duration) {
            backend.duration(column, style.with(ImpliedStyle.DURATION), duration);
        } else if (value instanceof CellError error) {
            backend.error(column, style, error);
        } else if (value instanceof CellValues.Spelled spelled) {
            if (spelled.number()) {
                backend.longNumber(column, style, limited(column, spelled.text()));
            } else {
                putText(column, style, spelled.text());
            }
        } else if (value instanceof Runs runs) {
            putRichText(column, style, runs);
        } else if (value instanceof CellSpec cell) {
            putDecorated(column, cell, style, null);
        } else {
            put(column, value, style);
        }
    }

    private void putNumber(int column, StyleEntry style, double value) {
        long whole = (long) value;
        if ((double) whole == value && CellValues.fits(whole)) {
            backend.whole(column, style, whole);
        } else {
            backend.number(column, style, value);
        }
    }

    private void putText(int column, StyleEntry style, String text) {
        backend.text(column, wrappedFor(text, style), limited(column, text));
    }

    private void putRichText(int column, StyleEntry style, Runs runs) {
        String text = limited(column, runs.text());
        if (text.isEmpty() || !book.reporter.allows(Feature.RICH_TEXT)) {
            putText(column, style, text);
        } else {
            backend.richText(column, wrappedFor(text, style), runs.cut(text.length()));
        }
    }

    /** Excel shows a line break only in a cell that wraps. */
    private StyleEntry wrappedFor(String text, StyleEntry style) {
        return styled && text.indexOf('\n') >= 0 ? style.with(ImpliedStyle.WRAPPED) : style;
    }

    private String limited(int column, String text) {
        return text.length() <= Runs.MAX_TEXT ? text : cut(column, text);
    }

    private String cut(int column, String text) {
        String problem = sheet.place(cursor.row(), column) + ": the text " + Checks.quote(text) + " has "
                + text.length() + " characters, and a cell holds 32,767";
        if (!book.options.is(BookKeys.CUT_LONG_TEXT)) {
            throw new IllegalArgumentException(problem + ". Shorten it, or set the option cutLongText.");
        }
        book.reporter.changedOnRequest("long text", () -> problem + ", so it was cut. Further cuts are not reported.");
        return Checks.cut(text, Runs.MAX_TEXT);
    }

    private void putDecorated(int column, CellSpec cell, StyleEntry style, @Nullable CellDetails columnFormula) {
        CellDetails details = detailChecks.detailsOf(cell, column, columnFormula);
        Object value = cell.value();
        boolean dated = value instanceof java.time.temporal.Temporal || value instanceof Duration;
        StyleEntry look = details.link() == null || dated ? style : style.with(ImpliedStyle.LINK);
        putWith(details, column, value instanceof Runs runs && details.formula() != null ? runs.text() : value, look);
        detailChecks.expectTargets(cell, details, column);
        if (details.merge() != null) {
            cursor.addMerge(details.merge(), look);
        }
        if (details.array() != null) {
            cursor.arrays.add(details.array(), look);
        }
    }

    private void putWith(CellDetails details, int column, @Nullable Object value, StyleEntry style) {
        backend.decorateNext(details);
        try {
            put(column, value, style);
        } catch (FormulaException e) {
            throw new IllegalArgumentException(sheet.place(cursor.row(), column) + ": " + e.getMessage(), e);
        } finally {
            backend.decorateNext(null);
        }
    }
}
