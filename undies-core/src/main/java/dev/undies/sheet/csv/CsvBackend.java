package dev.undies.sheet.csv;

import dev.undies.output.internal.Digits;
import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Literal;
import dev.undies.output.internal.Output;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.internal.backend.Backend;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.page.LineOptions;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleEntry;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** Writes the rows of one sheet as lines. */
final class CsvBackend extends Backend {
    private static final Escaping QUOTED = Escaping.NONE.with('"', "\"\"");

    /** Loses each character that may ask for quotes, which is how one pass over a text finds that it has none. */
    private static final Escaping UNQUOTED = losing("\",;|\t\r\n");

    private static final int LONGEST_TRIED_UNQUOTED = 1024;
    private static final Literal LINE_END = Literal.of("\r\n");
    private static final Literal TRUE = Literal.of("TRUE");
    private static final Literal FALSE = Literal.of("FALSE");

    private final Output out;
    private final BookView book;
    private final Csv.Dialect dialect;
    private final byte separator;

    /** A bit for each character below 64 that asks for quotes. Excel may split at any usual separator, so all do. */
    private static final long NEEDS_QUOTES = 1L << '"' | 1L << ',' | 1L << ';' | 1L << '\t' | 1L << '\r' | 1L << '\n';

    /** From here on, one vectorised search for each of those is faster than one loop for all. */
    private static final int LONG_TEXT = 48;

    private int row;
    private int field;
    private int widest;
    private long lineStart;

    CsvBackend(OutputStream stream, BookView book, Csv.Dialect dialect) {
        this.book = book;
        this.dialect = dialect;
        separator = (byte) dialect.separator();
        out = new Output(stream);
        if (dialect.byteOrderMark()) {
            out.write("\uFEFF", Escaping.NONE);
        }
    }

    @Override
    public void checkNewSheet(String name) {
        if (!book.sheets().isEmpty()) {
            throw new IllegalStateException("CSV holds one sheet, so \"" + name + "\" cannot follow \""
                    + book.sheets().get(0).name()
                    + "\". Use another format, or look at book.format() and write only one.");
        }
    }

    @Override
    public Output buffer() {
        return out;
    }

    @Override
    public void startSheet(SheetHead sheet) {}

    @Override
    public void startRow(int number, @Nullable LineOptions options) {
        while (++row < number) {
            startLine();
            endRow();
        }
        startLine();
    }

    @Override
    public void blank(int column, StyleEntry style, @Nullable CellDetails details) {
        Formula formula = details == null ? null : details.formula();
        if (details == null || formula == null) {
            moveTo(column);
        } else {
            String text = "="
                    + book.withoutTables(formula, details.table(), book.sheets().get(0))
                            .a1(row, column);
            write(column, text, false);
        }
    }

    @Override
    public void text(int column, StyleEntry style, String value, @Nullable CellDetails details) {
        boolean guarded = dialect.guardsFormulas() && !value.isEmpty() && startsFormula(value.charAt(0));
        if (guarded || !writeUnquoted(column, value)) {
            write(column, value, guarded);
        }
    }

    @Override
    public void longNumber(int column, StyleEntry style, String digits, @Nullable CellDetails details) {
        write(column, digits.replace('.', dialect.decimalMark()), false);
    }

    @Override
    public void richText(int column, StyleEntry style, Runs value, @Nullable CellDetails details) {
        text(column, style, value.text(), details);
    }

    @Override
    public void whole(int column, StyleEntry style, long value, @Nullable CellDetails details) {
        int at = beginField(column, Digits.ROOM);
        out.position = Digits.whole(out.bytes, at, value);
    }

    @Override
    public void number(int column, StyleEntry style, double value, @Nullable CellDetails details) {
        double size = Math.abs(value);
        if (dialect.decimalMark() == '.' && size >= 1e-3 && size < 1e7) {
            int at = beginField(column, Digits.ROOM);
            if (!out.endsAt(at, Digits.shortDouble(out.bytes, at, value))) {
                out.write(value);
            }
        } else if (size >= 1e-20 && size < 1e15) {
            decimal(column, style, BigDecimal.valueOf(value).stripTrailingZeros(), details);
        } else {
            longNumber(column, style, Double.toString(value), details);
        }
    }

    @Override
    public void decimal(int column, StyleEntry style, BigDecimal value, @Nullable CellDetails details) {
        if (dialect.decimalMark() == '.') {
            int at = beginField(column, Digits.ROOM);
            if (!out.endsAt(at, Digits.shortDecimal(out.bytes, at, value))) {
                out.write(value);
            }
        } else {
            longNumber(column, style, value.toPlainString(), details);
        }
    }

    @Override
    public void bool(int column, StyleEntry style, boolean value, @Nullable CellDetails details) {
        int at = beginField(column, 0);
        out.position = (value ? TRUE : FALSE).putShort(out.bytes, at);
    }

    @Override
    public void error(int column, StyleEntry style, CellError value, @Nullable CellDetails details) {
        write(column, value.toString(), false);
    }

    @Override
    public void date(int column, StyleEntry style, LocalDate value, @Nullable CellDetails details) {
        int at = beginField(column, Digits.ROOM);
        if (!out.endsAt(at, Digits.date(out.bytes, at, value))) {
            out.write(value);
        }
    }

    @Override
    public void dateTime(int column, StyleEntry style, LocalDateTime value, @Nullable CellDetails details) {
        date(column, style, value.toLocalDate(), details);
        out.write('T');
        writeTime(value.toLocalTime());
    }

    @Override
    public void time(int column, StyleEntry style, LocalTime value, @Nullable CellDetails details) {
        moveTo(column);
        writeTime(value);
    }

    /** As hours, minutes and seconds, which Excel reads as a time; it would leave ISO's PT25H as text. */
    @Override
    public void duration(int column, StyleEntry style, Duration value, @Nullable CellDetails details) {
        moveTo(column);
        if (value.toHours() < 10) {
            out.write('0');
        }
        out.write(value.toHours());
        int at = out.reserve(Digits.ROOM);
        out.bytes[at] = ':';
        out.bytes[Digits.padded(out.bytes, at + 1, value.toMinutesPart(), 2)] = ':';
        out.position = Digits.padded(out.bytes, at + 4, value.toSecondsPart(), 2);
        writeFraction(value.toNanosPart());
    }

    @Override
    public void endRow() {
        // RFC 4180 wants the same number of fields in each line, and many readers skip an empty one.
        moveTo(widest);
        widest = field;
        if (out.size() == lineStart) {
            out.write("\"\"", Escaping.NONE);
        }
        out.writeShort(LINE_END);
    }

    @Override
    public void endSheet(WholeSheet sheet) {}

    @Override
    public void flush() {
        out.flush();
    }

    @Override
    public void finish() {
        out.flush();
    }

    @Override
    public void release() {
        out.release();
    }

    private static Escaping losing(String characters) {
        Escaping escaping = Escaping.NONE;
        for (int i = 0; i < characters.length(); i++) {
            escaping = escaping.with(characters.charAt(i), "\uFFFD");
        }
        return escaping;
    }

    private static boolean startsFormula(char first) {
        return first <= '@'
                && (first == '=' || first == '+' || first == '-' || first == '@' || first == '\t' || first == '\r');
    }

    private void startLine() {
        field = 1;
        lineStart = out.size();
    }

    private void moveTo(int column) {
        for (; field < column; field++) {
            out.write(dialect.separator());
        }
    }

    /** Writes the separators before the column, and returns where its value goes, with so much room. */
    private int beginField(int column, int room) {
        if (column > field + 1) {
            moveTo(column);
        }
        int at = out.reserve(room + 1);
        out.bytes[at] = separator;
        at += column - field;
        field = column;
        return at;
    }

    /** Returns false, with at most the separators written, if the text needs a closer look. */
    private boolean writeUnquoted(int column, String text) {
        if (text.isEmpty() || text.length() > LONGEST_TRIED_UNQUOTED) {
            return false;
        }
        int start = beginField(column, text.length() * Escaping.MAX_BYTES_PER_CHAR);
        int end = out.encode(text, UNQUOTED, start);
        boolean plain = !out.takeReplaced();
        out.position = plain ? end : start;
        return plain;
    }

    private void write(int column, String text, boolean guarded) {
        moveTo(column);
        boolean quoted = needsQuotes(text);
        if (quoted) {
            out.write('"');
        }
        if (guarded) {
            out.write('\'');
        }
        out.write(text, QUOTED);
        if (quoted) {
            out.write('"');
        }
        book.checkCharacters(out, row, column);
    }

    /** An empty text is quoted, which tells it from an empty cell. */
    private boolean needsQuotes(String text) {
        long special =
                dialect.decimalMark() == ',' && dialect.separator() != ',' ? NEEDS_QUOTES & ~(1L << ',') : NEEDS_QUOTES;
        return text.isEmpty() || containsAny(text, special) || (dialect.separator() == '|' && text.indexOf('|') >= 0);
    }

    /** {@code characters} has a bit for each. */
    private static boolean containsAny(String text, long characters) {
        if (text.length() > LONG_TEXT) {
            for (long rest = characters; rest != 0; rest &= rest - 1) {
                if (text.indexOf(Long.numberOfTrailingZeros(rest)) >= 0) {
                    return true;
                }
            }
            return false;
        }
        long seen = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            seen |= (long) ((c - Long.SIZE) >>> 31) << c;
        }
        return (seen & characters) != 0;
    }

    private void writeTime(LocalTime time) {
        int at = out.reserve(Digits.ROOM);
        out.position = Digits.time(out.bytes, at, time);
        writeFraction(time.get(java.time.temporal.ChronoField.NANO_OF_SECOND));
    }

    private void writeFraction(int nanos) {
        if (nanos != 0) {
            int at = out.reserve(Digits.ROOM);
            out.bytes[at] = '.';
            int end = Digits.padded(out.bytes, at + 1, nanos / 1_000_000, 3);
            int rest = nanos % 1_000_000;
            out.position = rest == 0 ? end : Digits.padded(out.bytes, end, rest, 6) - (rest % 1000 == 0 ? 3 : 0);
        }
    }
}
