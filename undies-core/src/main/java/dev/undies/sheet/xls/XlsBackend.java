package dev.undies.sheet.xls;

import static java.util.Objects.requireNonNull;

import dev.undies.output.OutputException;
import dev.undies.output.internal.Output;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.internal.backend.Backend;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.KeptRules;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.page.LineOptions;
import dev.undies.sheet.internal.rule.ConditionalSpec;
import dev.undies.sheet.internal.rule.Placed;
import dev.undies.sheet.internal.rule.ValidationSpec;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleEntry;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFHyperlink;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** Builds the workbook in POI's memory model, and writes it at the end. */
final class XlsBackend extends Backend {
    private static final int CHARS_PER_CELL = 16;
    private static final int IMAGE_BYTES_PER_CELL = 64;
    private static final int CELLS_PER_EXTRA = 4;
    private static final int CELLS_PER_COMMENT = 20;

    private final OutputStream stream;
    private final BookView book;
    private final int maxCells;
    private final HSSFWorkbook workbook = new HSSFWorkbook();
    private final XlsStyles styles;
    private final XlsDrawings drawings;
    private final XlsFormulas formulas;
    private @Nullable SheetHead state;
    private @Nullable HSSFSheet sheet;
    private @Nullable HSSFRow row;
    private KeptRules rules = new KeptRules();
    private long used;

    private XlsBackend(OutputStream stream, BookView book, int maxCells) {
        this.stream = stream;
        this.book = book;
        this.maxCells = maxCells;
        styles = new XlsStyles(workbook, book);
        drawings = new XlsDrawings(workbook, styles, book);
        formulas = new XlsFormulas(workbook, book, styles);
    }

    /** Returns the supertype, so that verifying the caller loads nothing of POI. */
    static Backend open(OutputStream stream, BookView book, int maxCells) {
        return new XlsBackend(stream, book, maxCells);
    }

    @Override
    public @Nullable Output buffer() {
        return null;
    }

    @Override
    public void startSheet(SheetHead starting) {
        if (starting.number() == 1) {
            styles.applyDefaults();
        }
        state = starting;
        sheet = workbook.createSheet(starting.name());
        new XlsSheetSettings(sheet, starting, styles, book.reporter()).applyBeforeRows();
    }

    @Override
    public void startRow(int number, @Nullable LineOptions options) {
        row = requireNonNull(sheet).createRow(number - 1);
        use(1, 1);
        if (options != null) {
            XlsSheetSettings.apply(options, row, styles, book.reporter());
        }
    }

    @Override
    public void blank(int column, StyleEntry style, @Nullable CellDetails details) {
        cell(column, style, details);
    }

    @Override
    public void text(int column, StyleEntry style, String value, @Nullable CellDetails details) {
        use(value.length() / CHARS_PER_CELL, column);
        cell(column, style, details).setCellValue(value);
    }

    @Override
    public void richText(int column, StyleEntry style, Runs value, @Nullable CellDetails details) {
        use(value.text().length() / CHARS_PER_CELL + value.list().size(), column);
        cell(column, style, details).setCellValue(styles.richText(value, style.settings()));
    }

    @Override
    public void whole(int column, StyleEntry style, long value, @Nullable CellDetails details) {
        number(column, style, (double) value, details);
    }

    @Override
    public void number(int column, StyleEntry style, double value, @Nullable CellDetails details) {
        cell(column, style, details).setCellValue(value);
    }

    @Override
    public void bool(int column, StyleEntry style, boolean value, @Nullable CellDetails details) {
        cell(column, style, details).setCellValue(value);
    }

    @Override
    public void error(int column, StyleEntry style, CellError value, @Nullable CellDetails details) {
        cell(column, style, details).setCellErrorValue(FormulaError.forString(value.toString()));
    }

    @Override
    public void endRow() {}

    @Override
    public void conditionalFormat(Placed<ConditionalSpec> format) {
        rules.addFormat(format);
    }

    @Override
    public void validation(Placed<ValidationSpec> validation) {
        rules.addValidation(validation);
    }

    @Override
    public void endSheet(WholeSheet ending) {
        HSSFSheet written = requireNonNull(sheet);
        new XlsSheetSettings(written, ending, styles, book.reporter()).applyAfterRows(ending);
        formulas.addRules(written, ending, rules);
        rules = new KeptRules();
        drawings.placeImages(written);
    }

    @Override
    public void drawing(Area cell, Drawing image, CellDetails.@Nullable Link link) {
        use(CELLS_PER_EXTRA + drawings.addImage(cell, (Drawing.OfPicture) image) / IMAGE_BYTES_PER_CELL, cell.left());
    }

    @Override
    public void flush() {}

    @Override
    public void finish() {
        formulas.apply();
        for (WholeSheet each : book.sheets()) {
            new XlsSheetSettings(workbook.getSheetAt(each.number() - 1), each, styles, book.reporter())
                    .applyFilterAndPrintArea(each);
        }
        new XlsBookSettings(workbook, book).apply();
        try {
            workbook.write(stream);
            stream.flush();
        } catch (IOException e) {
            throw new OutputException(e);
        }
    }

    @Override
    public void release() {
        sheet = null;
        row = null;
    }

    private HSSFCell cell(int column, StyleEntry style, @Nullable CellDetails details) {
        use(1, column);
        HSSFCell cell = requireNonNull(row).createCell(column - 1);
        cell.setCellStyle(styles.of(style));
        if (details != null) {
            decorate(cell, details, column);
        }
        return cell;
    }

    private void decorate(HSSFCell cell, CellDetails more, int column) {
        use(CELLS_PER_EXTRA, column);
        if (more.formula() != null) {
            formulas.addFormula(cell, more, requireNonNull(state));
        }
        if (more.merge() != null) {
            cell.getSheet().addMergedRegionUnsafe(XlsGrid.rangeOf(more.merge()));
        }
        CellDetails.Link link = more.link();
        if (link != null) {
            HSSFHyperlink hyperlink = workbook.getCreationHelper()
                    .createHyperlink(link.url() == null ? HyperlinkType.DOCUMENT : HyperlinkType.URL);
            hyperlink.setAddress(link.url() == null ? link.location() : link.href());
            cell.setHyperlink(hyperlink);
            if (link.tip() != null) {
                book.reporter().leftOut("The tips of links");
            }
        }
        if (more.comment() != null) {
            use(CELLS_PER_COMMENT + more.comment().text().text().length() / CHARS_PER_CELL, column);
            drawings.addComment(cell, more.comment());
        }
    }

    private void use(int cells, int column) {
        used += cells;
        if (used > maxCells) {
            throw new IllegalStateException(book.currentSheet().place(row == null ? 1 : row.getRowNum() + 1, column)
                    + ": the workbook passes its limit of " + maxCells
                    + " cells. The xls format is built in memory; use xlsx, "
                    + "which streams, or raise the limit with Xls.FORMAT.maxCells(…).");
        }
    }
}
