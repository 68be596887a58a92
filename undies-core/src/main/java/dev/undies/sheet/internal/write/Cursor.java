package dev.undies.sheet.internal.write;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.internal.backend.Backend;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.page.ColumnOptions;
import dev.undies.sheet.internal.page.LineOptions;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.internal.style.StyleEntry;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The position on a sheet. It only moves forward, steps over merges, and starts and ends the back end's rows. */
public final class Cursor {
    private static final int NONE = 0;

    final Coverage merges = new Coverage();
    final Coverage arrays = new Coverage();

    /** Where rows and cells go: the workbook's back end, or for a while {@link #held}. */
    Backend backend;

    private @Nullable HeldRows held;

    private final BookContext book;
    private final SheetState sheet;

    private final int maxColumns;
    private final StyleEntry plain;
    private @Nullable StyleEntry[] columnStyles = {};
    private boolean started;
    private boolean ended;
    private int row;
    private int column;

    /** The row that can still take cells. */
    private int openRow = NONE;

    /** The open row, once the back end has started it and as long as no merge reaches it: the short path. */
    private int plainRow = NONE;

    private boolean rowStarted;
    private @Nullable LineOptions rowOptions;

    /** Set if the sheet has a row height. Readers give that only to rows that the file leaves out, so the others state it. */
    private @Nullable LineOptions usualRow;

    private @Nullable StyleEntry rowStyle;

    /** The last column that the back end was told of. */
    private int written;

    Cursor(BookContext book, SheetState sheet) {
        this.book = book;
        this.sheet = sheet;
        backend = book.backend;
        maxColumns = book.format.maxColumns();
        plain = book.styles.plain();
    }

    public int row() {
        return row;
    }

    /** Whether a row has begun, after which the head of the sheet cannot change. */
    boolean hasRows() {
        return row > 0;
    }

    /** Begins the next row, and returns its number. */
    public int nextRow() {
        book.flow.takeBack();
        return moveToRow(row + 1);
    }

    public int moveToRow(int number) {
        book.flow.takeBack();
        if (ended || sheet.chart != null || number <= row || number > book.format.maxRows()) {
            throw badRow(number);
        }
        endRow();
        if (!started) {
            start();
        }
        // Rows that only a merge reaches still need its borders.
        while (row + 1 < number && row < merges.lastRow()) {
            open(row + 1);
            endRow();
        }
        open(number);
        return number;
    }

    /** Moves so that the next cell stands at this address, and returns the row. */
    public int moveToCell(Area cell) {
        if (cell.top() != openRow) {
            moveToRow(cell.top());
        }
        moveToColumn(cell.top(), cell.left());
        return cell.top();
    }

    public void moveToColumn(int rowNumber, int target) {
        checkOpen(rowNumber);
        if (target <= column || target > maxColumns) {
            throw new IllegalArgumentException(sheet.place() + ", row " + row + ": cannot go to column "
                    + (target < 1 ? String.valueOf(target) : Area.columnName(target))
                    + ". Cells are written from left to right, and the next can be in "
                    + Area.columnName(column + 1) + " to " + Area.columnName(maxColumns) + ".");
        }
        Area merge = merges.at(row, target);
        if (merge != null) {
            throw new IllegalArgumentException(
                    sheet.place(row, target) + " lies inside the merge " + merge.a1() + "; use a cell outside it.");
        }
        column = target - 1;
    }

    public void skip(int rowNumber, int count) {
        checkOpen(rowNumber);
        column += Checks.within(
                sheet.place() + ", row " + row + ": the number of cells to skip", count, 0, maxColumns - column);
    }

    /** The options of the open row can change until its first cell. */
    void changeRow(int rowNumber, UnaryOperator<LineOptions> change) {
        checkOpen(rowNumber);
        if (rowStarted) {
            throw new IllegalStateException(sheet.place() + ", row " + row
                    + ": a row's style, height and visibility come before its first cell; move that call up.");
        }
        rowOptions = change.apply(rowOptions != null ? rowOptions : LineOptions.NONE);
    }

    /** Ends the open row, which has no cells, and as many like it as make {@code count}. */
    public void span(int rowNumber, int count) {
        changeRow(rowNumber, options -> options);
        Checks.within(
                sheet.place() + ", row " + row + ": the number of rows", count, 1, book.format.maxRows() - row + 1);
        LineOptions options = requireNonNull(rowOptions);
        int last = row + count - 1;
        for (endRow(); row < Math.min(last, merges.lastRow()); endRow()) {
            open(row + 1);
            rowOptions = options;
        }
        if (row < last) {
            IntStream.rangeClosed(row + 1, last).forEach(number -> measure(number, options));
            backend.emptyRows(row + 1, last - row, requireNonNull(rowOptions));
            row = last;
        }
    }

    /** The source has answered, so nothing is written from the background any more. */
    public void resume() {
        book.flow.takeBack();
    }

    /** Ends an item's row. While the source is asked for the next, held rows may leave from the background. */
    public void endItem() {
        endRow();
        if (held != null && started) {
            book.flow.lend(this::releaseRows, held.deadline());
        }
    }

    void holdFirstRows() {
        held = new HeldRows(sheet, book.local);
        backend = held;
    }

    /** Fits the columns to the rows that were held back, if any were, and writes those. */
    void releaseRows() {
        HeldRows rows = held;
        if (rows != null) {
            held = null;
            backend = book.backend;
            book.orFail(() -> rows.replay(backend));
        }
    }

    void checkSheetOpen() {
        book.flow.takeBack();
        if (ended) {
            throw sheetEnded();
        }
    }

    /** The column of the next cell. The cursor stays until {@link #passed}, so a refused cell leaves no gap. */
    int nextColumn(int rowNumber) {
        return rowNumber == plainRow && column < maxColumns ? column + 1 : findNextColumn(rowNumber);
    }

    void passed(int cellColumn) {
        column = cellColumn;
        written = cellColumn;
    }

    /** The style of a cell that has none of its own. */
    StyleEntry inheritedStyle(int cellColumn) {
        if (rowStyle != null) {
            return rowStyle;
        }
        StyleEntry style = cellColumn < columnStyles.length ? columnStyles[cellColumn] : null;
        return style != null ? style : plain;
    }

    void addMerge(Area merge, StyleEntry style) {
        merges.add(merge, style);
        plainRow = NONE;
    }

    /** Ends the open row, if there is one, and flushes if it is time. */
    public void endRow() {
        if (openRow == NONE) {
            return;
        }
        startRowOnce();
        if (row <= merges.lastRow()) {
            writeCoveredBefore(merges.lastColumn() + 1);
        }
        openRow = NONE;
        plainRow = NONE;
        backend.endRow();
        if (held != null && held.isDue()) {
            releaseRows();
        }
        book.flow.rowEnded();
    }

    /** Ends the last row, after those that a merge reaches. */
    void end() {
        endRow();
        if (!started) {
            start();
        }
        if (row < merges.lastRow()) {
            moveToRow(merges.lastRow());
            endRow();
        }
        releaseRows();
        ended = true;
    }

    /** The workbook was discarded, so nothing more may be written. */
    void abandon() {
        ended = true;
        openRow = NONE;
        plainRow = NONE;
    }

    private void start() {
        started = true;
        if (held == null) {
            sheet.spreadStyle();
        }
        if (sheet.style != null) {
            columnStyles = new StyleEntry[maxColumns + 1];
            Arrays.fill(columnStyles, sheet.style);
        }
        for (ColumnOptions options : sheet.columns()) {
            if (options.line().takesNoRoom()) {
                book.state.seen.hideColumns(options.first(), options.last());
            }
            if (options.line().style() != null) {
                columnStyles = Arrays.copyOf(columnStyles, Math.max(columnStyles.length, options.last() + 1));
                Arrays.fill(
                        columnStyles,
                        options.first(),
                        options.last() + 1,
                        options.line().style());
            }
        }
        if (sheet.view.has(ViewKeys.ROW_HEIGHT) || sheet.view.is(ViewKeys.HIDE_UNUSED_ROWS)) {
            usualRow = LineOptions.NONE.withSize(sheet.rowHeight()).withAutoFit(!sheet.view.has(ViewKeys.ROW_HEIGHT));
        }
        book.startSheet(sheet, backend);
    }

    private void open(int number) {
        row = number;
        openRow = number;
        column = 0;
        written = 0;
        rowStarted = false;
        rowOptions = null;
    }

    private void startRowOnce() {
        if (!rowStarted) {
            rowStarted = true;
            rowStyle = rowOptions == null ? null : rowOptions.style();
            if (usualRow != null && rowOptions != null && !rowOptions.hasSize() && !rowOptions.autoFit()) {
                rowOptions = rowOptions.withSize(usualRow.size()).withAutoFit(usualRow.autoFit());
            }
            if (rowOptions != null) {
                measure(row, rowOptions);
            }
            backend.startRow(row, rowOptions != null ? rowOptions : usualRow);
        }
    }

    private void measure(int number, LineOptions options) {
        if (options.takesNoRoom()) {
            book.state.seen.hideRows(number, number);
        }
        if ((options.hasSize() || options.hidden()) && book.format.holds(Feature.IMAGES)) {
            sheet.rowHeights.set(number, options.hidden() ? 0 : options.size());
        }
    }

    private int findNextColumn(int rowNumber) {
        checkOpen(rowNumber);
        startRowOnce();
        int next = column + 1;
        if (row > merges.lastRow()) {
            plainRow = row;
        } else {
            while (merges.at(row, next) != null) {
                next++;
            }
            writeCoveredBefore(next);
        }
        if (next > maxColumns) {
            throw new IllegalStateException(sheet.place(row, next) + " is past the " + maxColumns + " columns that "
                    + book.format.name() + " holds. Write fewer cells in a row.");
        }
        return next;
    }

    private void writeCoveredBefore(int limit) {
        for (int covered = written + 1; covered < limit; covered++) {
            if (merges.at(row, covered) != null && merges.styleAt(covered) != plain) {
                backend.covered(covered, merges.styleAt(covered));
                written = covered;
            }
        }
    }

    private void checkOpen(int rowNumber) {
        if (rowNumber != openRow) {
            throw new IllegalStateException(sheet.place() + ", row " + rowNumber
                    + " has ended. Rows are written in order; finish each before the next begins.");
        }
    }

    private RuntimeException badRow(int number) {
        if (ended) {
            return sheetEnded();
        } else if (sheet.chart != null) {
            return onlyAChart();
        } else if (number <= row && number != row + 1) {
            return new IllegalArgumentException(sheet.place() + ": cannot go back to row " + number
                    + ". Rows count from 1 and are written in order; the next can be " + (row + 1L) + " or later.");
        }
        return new IllegalStateException(sheet.place() + ": row " + number + " is past the " + book.format.maxRows()
                + " rows that " + book.format.name() + " holds. Start another sheet, or use book.table, which does.");
    }

    private IllegalStateException sheetEnded() {
        return new IllegalStateException(sheet.place() + " has ended. Finish each sheet before the next begins.");
    }

    /** The area within the format's grid. Whole rows and columns shrink to it; anything else must fit. */
    Area fitted(Area area) {
        checkSheetOpen();
        if (sheet.chart != null) {
            throw onlyAChart();
        }
        int bottom = area.bottom() == Area.MAX_ROWS ? Math.min(area.bottom(), book.format.maxRows()) : area.bottom();
        int right = area.right() == Area.MAX_COLUMNS ? Math.min(area.right(), book.format.maxColumns()) : area.right();
        if (Math.max(area.top(), bottom) > book.format.maxRows()
                || Math.max(area.left(), right) > book.format.maxColumns()) {
            throw new IllegalArgumentException(
                    sheet.place() + ": " + area.a1() + " lies outside the cells of " + book.format.name()
                            + ", which end at " + Area.address(book.format.maxRows(), book.format.maxColumns()) + ".");
        }
        return new Area(area.top(), area.left(), bottom, right);
    }

    private IllegalStateException onlyAChart() {
        return new IllegalStateException(sheet.place()
                + " holds only a chart. Set its view, its page set-up and its protection, and nothing else.");
    }
}
