package dev.undies.sheet.xmlss;

import dev.undies.data.internal.format.Serials;
import dev.undies.markup.Options;
import dev.undies.markup.Xml;
import dev.undies.output.internal.Digits;
import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Literal;
import dev.undies.output.internal.Output;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.internal.backend.Backend;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.KeptRules;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.backend.XmlBridge;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.page.LineOptions;
import dev.undies.sheet.internal.rule.ConditionalSpec;
import dev.undies.sheet.internal.rule.Placed;
import dev.undies.sheet.internal.rule.ValidationSpec;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleEntry;
import dev.undies.sheet.internal.style.StyleKeys;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cell loop. A plain cell is pre-encoded bytes; all else goes through the {@link Xml} builder. */
final class XmlssBackend extends Backend {
    static final Escaping TEXT = Escaping.NONE
            .withNonXml(c -> "\uFFFD")
            .with('&', "&amp;")
            .with('<', "&lt;")
            .with('>', "&gt;")
            .with('\n', "&#10;")
            .with('\r', "&#13;");

    private static final List<String> TYPES = List.of("String", "Number", "DateTime", "Boolean", "Error");
    private static final int STRING = 0;
    private static final int NUMBER = 1;
    private static final int DATE_TIME = 2;
    private static final int BOOLEAN = 3;
    private static final int ERROR = 4;
    private static final int TYPE_COUNT = 5;

    private static final Literal CELL_END = Literal.of("</Data></Cell>");
    private static final Literal MIDNIGHT = Literal.of("T00:00:00.000");
    private static final LocalDate DAY_OF_A_TIME = LocalDate.of(1899, 12, 31);

    private final Output out;
    private final BookView book;
    private final Document document;
    private final DecoratedCells decorated;
    private final String beforeRow;
    private final String beforeCell;
    private final Literal rowStart;
    private final Literal rowEnd;

    /** The start of a plain cell, by style and type. */
    private @Nullable Literal[] cellStarts = {};

    /** Whether cells inherit a style, so that even the default one must be named. */
    private boolean inherits;

    private boolean columnsStyled;
    private KeptRules rules = new KeptRules();
    private int row;
    private int nextColumn;
    private boolean plainRow;

    XmlssBackend(OutputStream stream, BookView book, int indent) {
        this.book = book;
        out = new Output(stream);
        document = new Document(XmlBridge.on(out, Options.DEFAULT.indent(indent)), book);
        decorated = new DecoratedCells(out, book);
        beforeRow = indent == 0 ? "" : "\n" + " ".repeat(3 * indent);
        beforeCell = indent == 0 ? "" : "\n" + " ".repeat(4 * indent);
        rowStart = Literal.of(beforeRow + "<Row>");
        rowEnd = Literal.of(beforeRow + "</Row>");
    }

    @Override
    public Output buffer() {
        return out;
    }

    @Override
    public String filler() {
        return "\n";
    }

    @Override
    public void startSheet(SheetHead sheet) {
        document.startSheet(sheet);
        if (cellStarts.length == 0) {
            cellStarts = new Literal[book.styles().entries().size() * TYPE_COUNT];
        }
        columnsStyled =
                sheet.columns().stream().anyMatch(column -> column.line().style() != null);
        row = 0;
    }

    @Override
    public void startRow(int number, @Nullable LineOptions options) {
        plainRow = options == null && number == row + 1;
        if (plainRow) {
            out.write(rowStart);
        } else {
            out.write(beforeRow, Escaping.NONE);
            decorated.startRow(number == row + 1 ? null : number, 1, options);
        }
        inherits = columnsStyled || (options != null && options.style() != null);
        row = number;
        nextColumn = 1;
    }

    @Override
    public void emptyRows(int first, int count, LineOptions options) {
        out.write(beforeRow, Escaping.NONE);
        decorated.startRow(first, count, options);
        decorated.endRow();
        // Readers disagree on where the row after a span stands, so that one states its index.
        row = -1;
    }

    @Override
    public void blank(int column, StyleEntry style, @Nullable CellDetails details) {
        if (details != null || style.number != 0 || inherits) {
            startCell(column, style, details);
            decorated.endCell(details, false);
        }
    }

    @Override
    public void covered(int column, StyleEntry style) {}

    @Override
    public void text(int column, StyleEntry style, String value, @Nullable CellDetails details) {
        open(column, style, STRING, details);
        out.write(value, TEXT, cellEnd(details));
        close(details);
        book.checkCharacters(out, row, column);
    }

    @Override
    public void richText(int column, StyleEntry style, Runs value, @Nullable CellDetails details) {
        startCell(column, style, details);
        decorated.writeRuns("String", value, style.settings());
        decorated.endCell(details, false);
        book.checkCharacters(out, row, column);
    }

    @Override
    public void whole(int column, StyleEntry style, long value, @Nullable CellDetails details) {
        open(column, style, NUMBER, details);
        out.write(value, cellEnd(details));
        close(details);
    }

    @Override
    public void number(int column, StyleEntry style, double value, @Nullable CellDetails details) {
        open(column, style, NUMBER, details);
        out.write(value, cellEnd(details));
        close(details);
    }

    @Override
    public void decimal(int column, StyleEntry style, BigDecimal value, @Nullable CellDetails details) {
        open(column, style, NUMBER, details);
        out.write(value, cellEnd(details));
        close(details);
    }

    @Override
    public void bool(int column, StyleEntry style, boolean value, @Nullable CellDetails details) {
        open(column, style, BOOLEAN, details);
        out.write(value ? 1L : 0L, cellEnd(details));
        close(details);
    }

    @Override
    public void error(int column, StyleEntry style, CellError value, @Nullable CellDetails details) {
        open(column, style, ERROR, details);
        out.write(value.toString(), TEXT, cellEnd(details));
        close(details);
    }

    @Override
    public void date(int column, StyleEntry style, LocalDate value, @Nullable CellDetails details) {
        open(column, style, DATE_TIME, details);
        out.write(value, MIDNIGHT);
        out.writeShort(cellEnd(details));
        close(details);
    }

    @Override
    public void dateTime(int column, StyleEntry style, LocalDateTime value, @Nullable CellDetails details) {
        writeMoment(column, style, value.toLocalDate(), Serials.held(value).toLocalTime(), details);
    }

    @Override
    public void time(int column, StyleEntry style, LocalTime value, @Nullable CellDetails details) {
        writeMoment(column, style, DAY_OF_A_TIME, value, details);
    }

    @Override
    public void endRow() {
        if (plainRow) {
            out.write(rowEnd);
        } else {
            out.write(beforeRow, Escaping.NONE);
            decorated.endRow();
        }
    }

    @Override
    public void conditionalFormat(Placed<ConditionalSpec> format) {
        rules.addFormat(format);
    }

    @Override
    public void validation(Placed<ValidationSpec> validation) {
        rules.addValidation(validation);
    }

    @Override
    public void endSheet(WholeSheet sheet) {
        document.endSheet(sheet, rules);
        rules = new KeptRules();
    }

    @Override
    public void flush() {
        out.flush();
    }

    @Override
    public void finish() {
        document.finish();
        decorated.finish();
        out.flush();
    }

    @Override
    public void release() {
        out.release();
    }

    private void writeMoment(
            int column, StyleEntry style, LocalDate date, LocalTime time, @Nullable CellDetails details) {
        open(column, style, DATE_TIME, details);
        out.write(date);
        int at = out.reserve(Digits.ROOM);
        out.bytes[at] = 'T';
        at = Digits.time(out.bytes, at + 1, time);
        out.bytes[at] = '.';
        out.position = Digits.padded(out.bytes, at + 1, (int) (Serials.millisOfDay(time) % 1000), 3);
        out.writeShort(cellEnd(details));
        close(details);
    }

    private void open(int column, StyleEntry style, int type, @Nullable CellDetails details) {
        Literal start = cellStarts[style.number * TYPE_COUNT + type];
        if (start != null && column == nextColumn && details == null && !inherits) {
            out.write(start);
            nextColumn++;
        } else {
            openRarer(column, style, type, details);
        }
    }

    private void openRarer(int column, StyleEntry style, int type, @Nullable CellDetails details) {
        if (details != null) {
            startCell(column, style, details);
            decorated.startData(TYPES.get(type), isTicked(style, type));

            return;
        }
        int slot = style.number * TYPE_COUNT + type;
        Literal start = cellStarts[slot];
        if (start == null) {
            String named = style.number == 0 ? "" : " ss:StyleID=\"" + Styles.idOf(style) + "\"";
            start = Literal.of(beforeCell + "<Cell" + named + "><Data ss:Type=\"" + TYPES.get(type)
                    + (isTicked(style, type) ? "\" x:Ticked=\"1" : "") + "\">");
            cellStarts[slot] = start;
        }
        // Null cells and styled columns are common in long exports, so their attributes are spliced in as bytes.
        int split = beforeCell.length() + "<Cell".length();
        out.write(start.bytes(), 0, split);
        if (column != nextColumn) {
            out.write(" ss:Index=\"", Escaping.NONE);
            out.write((long) column);
            out.write('"');
        }
        if (style.number == 0 && inherits) {
            out.write(" ss:StyleID=\"Default\"", Escaping.NONE);
        }
        out.write(start.bytes(), split, start.length() - split);
        nextColumn = column + 1;
    }

    private static boolean isTicked(StyleEntry style, int type) {
        return type == STRING && style.settings().is(StyleKeys.QUOTE_PREFIX);
    }

    private void close(@Nullable CellDetails details) {
        if (details != null) {
            decorated.endCell(details, true);
        }
    }

    private static Literal cellEnd(@Nullable CellDetails details) {
        return details != null ? Literal.EMPTY : CELL_END;
    }

    private void startCell(int column, StyleEntry style, @Nullable CellDetails details) {
        SheetHead sheet = book.currentSheet();
        Formula formula = details == null ? null : details.formula();
        String r1c1 = details == null || formula == null
                ? null
                : "=" + book.withoutTables(formula, details.table(), sheet).r1c1();
        out.write(beforeCell, Escaping.NONE);
        decorated.startCell(
                column == nextColumn ? null : column,
                style.number != 0 || inherits ? Styles.idOf(style) : null,
                r1c1,
                details == null ? null : details.arrayAt(row, column),
                details);
        Area merge = details == null ? null : details.merge();
        // A reader finds the cell after a merge by itself; naming its index anyway does no harm.
        nextColumn = merge == null ? column + 1 : 0;
    }
}
