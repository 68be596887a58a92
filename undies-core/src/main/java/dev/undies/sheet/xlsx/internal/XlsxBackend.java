package dev.undies.sheet.xlsx.internal;

import static java.util.Objects.requireNonNull;

import dev.undies.output.internal.Digits;
import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Literal;
import dev.undies.output.internal.Output;
import dev.undies.output.internal.Words;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.choice.ErrorCheck;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.backend.Backend;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.chart.SparklineGroup;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.page.LineOptions;
import dev.undies.sheet.internal.rule.ConditionalSpec;
import dev.undies.sheet.internal.rule.Placed;
import dev.undies.sheet.internal.rule.ValidationSpec;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleEntry;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.style.Fonts;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The cell loop, in pre-encoded bytes. Strings are inline, so nothing has to be remembered. */
public final class XlsxBackend extends Backend {
    private static final Literal ROW_START = Literal.of("<row r=\"");
    private static final Literal TAG_END = Literal.of("\">");
    private static final Literal ROW_END = Literal.of("</row>");
    private static final Literal VALUE_END = Literal.of("</v></c>");
    private static final Literal TRUE_END = Literal.of("1</v></c>");
    private static final Literal FALSE_END = Literal.of("0</v></c>");
    private static final Literal TEXT_END = Literal.of("</t></is></c>");

    /** What follows a cell's address and style: its type, and the tags up to its content. */
    private enum Kind {
        NUMBER("", "<v>"),
        TEXT(" t=\"inlineStr\"", "<is><t>"),
        SPACED_TEXT(" t=\"inlineStr\"", "<is><t xml:space=\"preserve\">"),
        RICH_TEXT(" t=\"inlineStr\"", ""),
        TEXT_RESULT(" t=\"str\"", "<v>"),
        BOOLEAN(" t=\"b\"", "<v>"),
        ERROR(" t=\"e\"", "<v>"),
        BLANK("", "</c>");

        final String type;
        final String content;

        Kind(String type, String content) {
            this.type = type;
            this.content = content;
        }
    }

    private static final int KINDS = Kind.values().length;

    private final BookView book;
    private final XlsxFile file;
    private final Output out;
    private final boolean cellReferences;

    /** The start of a plain cell, by style and kind: whole, and what follows an address. */
    private @Nullable Literal[] cellStarts = {};

    private @Nullable Literal[] afterAddress = {};

    /** By column: a cell's start up to its row number. */
    private @Nullable Literal[] beforeRowNumber = {};

    /** The row's number in ASCII, which with its quote fits a word. */
    private long rowDigits;

    private int rowDigitCount;
    private final byte[] digits = new byte[Digits.ROOM];
    private int row;

    /** The column in which a cell needs no address; zero if every cell gets one. */
    private int impliedColumn;

    public XlsxBackend(OutputStream stream, BookView book, XlsxOptions options) {
        this.book = book;
        cellReferences = options.cellReferences();
        file = new XlsxFile(stream, book, options);
        out = file.parts.out;
    }

    @Override
    public @Nullable Output buffer() {
        return file.isEncrypted() ? null : out;
    }

    @Override
    public void startSheet(SheetHead sheet) {
        file.startSheet(sheet);
    }

    @Override
    public void startRow(int number, @Nullable LineOptions options) {
        row = number;
        impliedColumn = cellReferences ? 0 : 1;
        rowDigitCount = Digits.whole(digits, 0, number) + 1;
        digits[rowDigitCount - 1] = '"';
        rowDigits = Words.getLong(digits, 0);
        if (options == null) {
            out.write(ROW_START);
            out.write((long) number, TAG_END);
        } else {
            out.write(ROW_START);
            out.write((long) number);
            writeRowOptions(options);
            out.write(TAG_END);
        }
    }

    @Override
    public void blank(int column, StyleEntry style, @Nullable CellDetails details) {
        open(column, style, Kind.BLANK, details);
    }

    @Override
    public void text(int column, StyleEntry style, String value, @Nullable CellDetails details) {
        if (details != null && details.phonetic() != null) {
            richText(column, style, Runs.plain(value), details);
            return;
        }
        boolean result = details != null && details.formula() != null;
        boolean spaced = !value.isEmpty() && (value.charAt(0) <= ' ' || value.charAt(value.length() - 1) <= ' ');
        open(column, style, result ? Kind.TEXT_RESULT : spaced ? Kind.SPACED_TEXT : Kind.TEXT, details);
        out.write(Ooxml.protectUnderscores(value), Ooxml.CELL_TEXT, result ? VALUE_END : TEXT_END);
        book.checkCharacters(out, row, column);
    }

    @Override
    public void richText(int column, StyleEntry style, Runs value, @Nullable CellDetails details) {
        open(column, style, Kind.RICH_TEXT, details);
        PartXml x = file.sheet().xml();
        x.element("is", () -> {
            Fonts.writeRuns(x, value, style.settings());
            if (details != null && details.phonetic() != null) {
                x.element("rPh")
                        .attr("sb", 0)
                        .attr("eb", value.text().length())
                        .with(() ->
                                x.element("t").attr("xml:space", "preserve").text(requireNonNull(details.phonetic())));
                x.element("phoneticPr").attr("fontId", 0);
            }
        });
        x.flush();
        out.write("</c>", Escaping.NONE);
    }

    @Override
    public void whole(int column, StyleEntry style, long value, @Nullable CellDetails details) {
        open(column, style, Kind.NUMBER, details);
        out.write(value, VALUE_END);
    }

    @Override
    public void number(int column, StyleEntry style, double value, @Nullable CellDetails details) {
        open(column, style, Kind.NUMBER, details);
        out.write(value, VALUE_END);
    }

    @Override
    public void decimal(int column, StyleEntry style, BigDecimal value, @Nullable CellDetails details) {
        open(column, style, Kind.NUMBER, details);
        out.write(value, VALUE_END);
    }

    @Override
    public void bool(int column, StyleEntry style, boolean value, @Nullable CellDetails details) {
        open(column, style, Kind.BOOLEAN, details);
        out.writeShort(value ? TRUE_END : FALSE_END);
    }

    @Override
    public void error(int column, StyleEntry style, CellError value, @Nullable CellDetails details) {
        open(column, style, Kind.ERROR, details);
        out.write(value.toString(), Escaping.NONE);
        out.write(VALUE_END);
    }

    @Override
    public void endRow() {
        out.write(ROW_END);
    }

    @Override
    public void conditionalFormat(Placed<ConditionalSpec> format) {
        file.tail().addConditionalFormat(format);
    }

    @Override
    public void validation(Placed<ValidationSpec> validation) {
        file.tail().addValidation(validation);
    }

    @Override
    public void ignoredErrors(Area area, Set<ErrorCheck> checks) {
        file.tail().addIgnoredErrors(area, checks);
    }

    @Override
    public void drawing(Area cell, Drawing drawing, CellDetails.@Nullable Link link) {
        if (drawing instanceof Drawing.OfButton button && !file.hasMacros()) {
            book.reporter()
                    .warn(
                            "button",
                            () -> book.currentSheet().place(cell.top(), cell.left()) + ": the button runs "
                                    + button.macro()
                                    + ", but the workbook has no macros. Add them with Xlsx.FORMAT.macros(…).");
        }
        file.tail().addDrawing(cell, drawing, link);
    }

    @Override
    public void connector(Area from, Area to, Drawing.OfShape connector) {
        file.tail().drawing.connect(from, to, connector);
    }

    @Override
    public void sparklines(SparklineGroup group, boolean plotsHidden) {
        file.tail().sparklines.add(group, plotsHidden);
    }

    @Override
    public boolean isSheetFull() {
        return file.parts.isPartNearlyFull();
    }

    @Override
    public void endSheet(WholeSheet sheet) {
        file.endSheet(sheet);
    }

    @Override
    public void flush() {
        out.flush();
    }

    @Override
    public void finish() {
        file.finish();
    }

    @Override
    public void release() {
        file.release();
    }

    @SuppressWarnings("EnumOrdinal") // An index into a private table.
    private void open(int column, StyleEntry style, Kind kind, @Nullable CellDetails details) {
        int slot = style.number * KINDS + kind.ordinal();
        Literal start = slot < cellStarts.length ? cellStarts[slot] : null;
        Literal address = column < beforeRowNumber.length ? beforeRowNumber[column] : null;
        if (start != null && address != null && cellReferences && details == null) {
            Literal rest = requireNonNull(afterAddress[slot]);
            int at = out.reserve(Literal.SHORT + Long.BYTES + rest.length());
            byte[] bytes = out.bytes;
            at = address.putShort(bytes, at);
            Words.putLong(bytes, at, rowDigits);
            out.position = rest.put(bytes, at + rowDigitCount);
        } else if (start != null && column == impliedColumn && details == null) {
            out.write(start);
            impliedColumn++;
        } else {
            openRarer(column, kind, start != null ? start : encodeStart(slot, style, kind), details);
        }
    }

    private Literal encodeStart(int slot, StyleEntry style, Kind kind) {
        if (slot >= cellStarts.length) {
            cellStarts = Arrays.copyOf(cellStarts, 2 * slot + KINDS);
            afterAddress = Arrays.copyOf(afterAddress, cellStarts.length);
        }
        String rest = (style.number == 0 ? "" : " s=\"" + style.number + "\"") + kind.type + ">" + kind.content;
        Literal start = Literal.of("<c" + rest);
        afterAddress[slot] = Literal.of(rest);
        cellStarts[slot] = start;
        return start;
    }

    /** Splices the address and the formula into the plain start. */
    private void openRarer(int column, Kind kind, Literal start, @Nullable CellDetails details) {
        String formula = details == null ? null : file.sheet().formulaOf(details, row, column);
        if (details != null) {
            file.tail().add(details, row, column);
        }
        int name = "<c".length();
        int content = start.length() - kind.content.length();
        if (column != impliedColumn) {
            out.write(addressStart(column));
            out.write(digits, 0, rowDigitCount);
        } else {
            out.write(start.bytes(), 0, name);
        }
        if (details != null && details.picture() != null) {
            out.write(" vm=\"" + file.cellImages.indexOf(details.picture()) + "\"", Escaping.NONE);
        }
        if (details != null && details.evaluation() == CellDetails.Evaluation.DYNAMIC) {
            file.hasDynamicArrays = true;
            out.write(" cm=\"1\"", Escaping.NONE);
        }
        out.write(start.bytes(), name, content - name);
        if (details != null && formula != null) {
            Area array = details.arrayAt(row, column);
            out.write(array == null ? "<f>" : "<f t=\"array\" ref=\"" + array.a1() + "\">", Escaping.NONE);
            out.write(Ooxml.protectUnderscores(formula), Ooxml.CELL_TEXT);
            out.write("</f>", Escaping.NONE);
        }
        out.write(start.bytes(), content, kind.content.length());
        impliedColumn = cellReferences ? 0 : column + 1;
    }

    private Literal addressStart(int column) {
        if (column >= beforeRowNumber.length) {
            beforeRowNumber = Arrays.copyOf(beforeRowNumber, 2 * column);
        }
        Literal known = beforeRowNumber[column];
        Literal start = known != null ? known : Literal.of("<c r=\"" + Area.columnName(column));
        beforeRowNumber[column] = start;
        return start;
    }

    /** Each attribute closes the one before it, and leaves its own quote open. */
    private void writeRowOptions(LineOptions options) {
        if (options.style() != null) {
            attribute("s", options.style().number);
            attribute("customFormat", 1);
        }
        attribute("ht", options.hasSize() ? AttributeValues.compact(options.size()) : null);
        attribute("customHeight", AttributeValues.ifSet(options.hasSize() && !options.autoFit()));
        attribute("hidden", AttributeValues.ifSet(options.hidden()));
        attribute("outlineLevel", options.outlineLevel() > 0 ? options.outlineLevel() : null);
        attribute("collapsed", AttributeValues.ifSet(options.collapsed()));
    }

    private void attribute(String name, @Nullable Object value) {
        if (value != null) {
            out.write("\" ", Escaping.NONE);
            out.write(name, Escaping.NONE);
            out.write("=\"", Escaping.NONE);
            out.writeValue(value, Escaping.NONE);
        }
    }
}
