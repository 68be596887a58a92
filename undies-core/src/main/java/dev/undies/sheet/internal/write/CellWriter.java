package dev.undies.sheet.internal.write;

import dev.undies.data.internal.format.Serials;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.cell.CellKind;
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
    private final BookContext book;
    private final SheetState sheet;

    private final Cursor cursor;
    private final Flow flow;
    private final SeenCells seen;
    private final CellValues values;
    private final DetailChecks detailChecks;
    private final boolean styled;

    CellWriter(BookContext book, SheetState sheet, Cursor cursor, Links links) {
        this.book = book;
        this.sheet = sheet;
        this.cursor = cursor;

        flow = book.flow;
        seen = book.state.seen;
        values = book.values;
        detailChecks = new DetailChecks(book, sheet, cursor, links);
        styled = book.format.holds(Feature.STYLES);
    }

    public void write(int rowNumber, @Nullable Object value, @Nullable StyleEntry own) {
        int column = cursor.nextColumn(rowNumber);
        writeStyled(rowNumber, value, styleFor(column, own));
        flow.rowWritten();
    }

    public void write(int rowNumber, long value, @Nullable StyleEntry own) {
        writeStyled(rowNumber, value, styleFor(cursor.nextColumn(rowNumber), own));
        flow.rowWritten();
    }

    public void write(int rowNumber, double value, @Nullable StyleEntry own) {
        writeStyled(rowNumber, value, styleFor(cursor.nextColumn(rowNumber), own));
        flow.rowWritten();
    }

    /** Writes with a style that is known to be this workbook's. */
    void writeStyled(int rowNumber, @Nullable Object value, StyleEntry style) {
        int column = cursor.nextColumn(rowNumber);
        if (seen.isWatching || !putUsual(column, value, style)) {
            put(column, value, style);
        }
        cursor.passed(column);
    }

    void writeStyled(int rowNumber, long value, StyleEntry style) {
        if (!CellKind.fits(value) || seen.isWatching) {
            writeStyled(rowNumber, (Object) value, style);
            return;
        }
        int column = cursor.nextColumn(rowNumber);
        cursor.backend.whole(column, style, value, null);
        cursor.passed(column);
    }

    void writeStyled(int rowNumber, double value, StyleEntry style) {
        if (!Double.isFinite(value) || seen.isWatching) {
            writeStyled(rowNumber, (Object) value, style);
            return;
        }
        int column = cursor.nextColumn(rowNumber);
        putNumber(column, style, value, null);
        cursor.passed(column);
    }

    /** Writes a cell of a table's formula column, whose value is the stored result. */
    void writeFormula(int rowNumber, @Nullable Object result, StyleEntry style, CellDetails formula) {
        int column = cursor.nextColumn(rowNumber);
        Object stored = stored(result, cursor.row(), column);
        if (stored instanceof CellSpec cell) {
            putDetailed(column, cell, style, formula);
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

    /**
     * Sends a value of a usual type straight to the back end, unless it needs a second look. That saves a tenth of a
     * CSV row.
     */
    private boolean putUsual(int column, @Nullable Object value, StyleEntry style) {
        if (value instanceof String text) {
            putText(column, style, text, null);
        } else if (value instanceof Integer number) {
            cursor.backend.whole(column, style, number, null);
        } else if (value instanceof Long number && CellKind.fits(number)) {
            cursor.backend.whole(column, style, number, null);
        } else if (value instanceof BigDecimal number && CellKind.fits(number)) {
            cursor.backend.decimal(column, style, number, null);
        } else if (value instanceof Double number && Double.isFinite(number)) {
            putNumber(column, style, number, null);
        } else if (value instanceof LocalDate date && Serials.covers(date)) {
            cursor.backend.date(column, style.with(ImpliedStyle.DATE), date, null);
        } else if (value instanceof Boolean truth) {
            cursor.backend.bool(column, style, truth, null);
        } else {
            return false;
        }
        return true;
    }

    private void put(int column, @Nullable Object value, StyleEntry style) {
        CellKind kind = CellKind.of(value);
        if (kind.needsConversion()) {
            Object stored = stored(value, cursor.row(), column);
            put(column, CellKind.of(stored), stored, style, null);
        } else {
            put(column, kind, value, style, null);
        }
    }

    private void put(
            int column, CellKind kind, @Nullable Object value, StyleEntry style, @Nullable CellDetails details) {
        if (value == null) {
            cursor.backend.blank(column, style, details);
        } else if (kind == CellKind.TEXT) {
            putText(column, style, (String) value, details);
        } else if (kind == CellKind.WHOLE) {
            cursor.backend.whole(column, style, value instanceof Long number ? number : (Integer) value, details);
        } else if (kind == CellKind.DECIMAL) {
            cursor.backend.decimal(column, style, (BigDecimal) value, details);
        } else if (kind == CellKind.DOUBLE) {
            putNumber(column, style, (Double) value, details);
        } else if (kind == CellKind.DATE) {
            cursor.backend.date(column, style.with(ImpliedStyle.DATE), (LocalDate) value, details);
        } else {
            putRarer(column, kind, value, style, details);
        }
        if (seen.isWatching && kind != CellKind.DETAILED) {
            seen.note(cursor.row(), column, value, style, details != null && details.formula() != null);
        }
    }

    private void putRarer(int column, CellKind kind, Object value, StyleEntry style, @Nullable CellDetails details) {
        switch (kind) {
            case BOOLEAN -> cursor.backend.bool(column, style, (Boolean) value, details);
            case DATE_TIME ->
                cursor.backend.dateTime(column, style.with(ImpliedStyle.DATE_TIME), (LocalDateTime) value, details);
            case TIME -> cursor.backend.time(column, style.with(ImpliedStyle.TIME), (LocalTime) value, details);
            case DURATION ->
                cursor.backend.duration(column, style.with(ImpliedStyle.DURATION), (Duration) value, details);
            case ERROR -> cursor.backend.error(column, style, (CellError) value, details);
            case RICH_TEXT -> putRichText(column, style, (Runs) value, details);
            case DETAILED -> putDetailed(column, (CellSpec) value, style, null);
            case SPELLED -> {
                if (((CellValues.Spelled) value).number()) {
                    cursor.backend.longNumber(column, style, limited(column, value.toString()), details);
                } else {
                    putText(column, style, value.toString(), details);
                }
            }
            default -> throw new IllegalStateException("A value of the kind " + kind + " has come this far");
        }
    }

    private void putWith(CellDetails details, int column, @Nullable Object stored, StyleEntry style) {
        try {
            put(column, CellKind.of(stored), stored, style, details);
        } catch (FormulaException e) {
            throw new IllegalArgumentException(sheet.place(cursor.row(), column) + ": " + e.getMessage(), e);
        }
    }

    private void putNumber(int column, StyleEntry style, double value, @Nullable CellDetails details) {
        long whole = (long) value;
        if ((double) whole == value && CellKind.fits(whole)) {
            cursor.backend.whole(column, style, whole, details);
        } else {
            cursor.backend.number(column, style, value, details);
        }
    }

    private void putText(int column, StyleEntry style, String text, @Nullable CellDetails details) {
        cursor.backend.text(column, wrappedFor(text, style), limited(column, text), details);
    }

    private void putRichText(int column, StyleEntry style, Runs runs, @Nullable CellDetails details) {
        String text = limited(column, runs.text());
        if (text.isEmpty() || !book.reporter.allows(Feature.RICH_TEXT)) {
            putText(column, style, text, details);
        } else {
            cursor.backend.richText(column, wrappedFor(text, style), runs.cut(text.length()), details);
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
        if (!book.state.options.is(BookKeys.CUT_LONG_TEXT)) {
            throw new IllegalArgumentException(problem + ". Shorten it, or set the option cutLongText.");
        }
        book.reporter.changedOnRequest("long text", () -> problem + ", so it was cut. Further cuts are not reported.");
        return Checks.cut(text, Runs.MAX_TEXT);
    }

    private void putDetailed(int column, CellSpec cell, StyleEntry style, @Nullable CellDetails columnFormula) {
        CellDetails details = detailChecks.detailsOf(cell, column, columnFormula);
        // Readers that know no pictures in cells are to see an error there, as in Excel's own files.
        Object value = details.picture() != null ? CellError.VALUE : cell.value();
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
}
