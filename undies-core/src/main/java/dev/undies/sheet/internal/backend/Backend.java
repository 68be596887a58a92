package dev.undies.sheet.internal.backend;

import dev.undies.data.internal.format.Serials;
import dev.undies.output.internal.Output;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.choice.ErrorCheck;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.chart.SparklineGroup;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.page.LineOptions;
import dev.undies.sheet.internal.rule.ConditionalSpec;
import dev.undies.sheet.internal.rule.Placed;
import dev.undies.sheet.internal.rule.ValidationSpec;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleEntry;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes one workbook in one format. The model has checked everything: calls come in file order, positions only move
 * forward, and values are within Excel's limits. A cell's style is final, with all that it inherits, and its details are null unless it has any.
 */
public abstract class Backend {

    /** The buffer that the rows go to; null if nothing can leave before the end. */
    public abstract @Nullable Output buffer();

    /** What readers ignore between two cells or rows; empty if the format has no such text. */
    public String filler() {
        return "";
    }

    /** Throws if the format cannot take one more sheet. */
    public void checkNewSheet(String name) {}

    /** Called before the first row, when all that precedes the rows is settled. */
    public abstract void startSheet(SheetHead sheet);

    /** {@code options} is null for a row that has none. */
    public abstract void startRow(int row, @Nullable LineOptions options);

    /** Rows in a run that have these options and no cells. */
    public void emptyRows(int first, int count, LineOptions options) {
        for (int row = first; row < first + count; row++) {
            startRow(row, options);
            endRow();
        }
    }

    public abstract void blank(int column, StyleEntry style, @Nullable CellDetails details);

    /** A cell that a merge covers. Some formats draw the merge's borders from these. */
    public void covered(int column, StyleEntry style) {
        blank(column, style, null);
    }

    public abstract void text(int column, StyleEntry style, String value, @Nullable CellDetails details);

    /** A number with more digits than Excel keeps. */
    public void longNumber(int column, StyleEntry style, String digits, @Nullable CellDetails details) {
        text(column, style, digits, details);
    }

    public abstract void richText(int column, StyleEntry style, Runs value, @Nullable CellDetails details);

    public abstract void whole(int column, StyleEntry style, long value, @Nullable CellDetails details);

    public abstract void number(int column, StyleEntry style, double value, @Nullable CellDetails details);

    public void decimal(int column, StyleEntry style, BigDecimal value, @Nullable CellDetails details) {
        number(column, style, value.doubleValue(), details);
    }

    public abstract void bool(int column, StyleEntry style, boolean value, @Nullable CellDetails details);

    public abstract void error(int column, StyleEntry style, CellError value, @Nullable CellDetails details);

    public void date(int column, StyleEntry style, LocalDate value, @Nullable CellDetails details) {
        whole(column, style, Serials.of(value), details);
    }

    public void dateTime(int column, StyleEntry style, LocalDateTime value, @Nullable CellDetails details) {
        number(column, style, Serials.of(value), details);
    }

    public void time(int column, StyleEntry style, LocalTime value, @Nullable CellDetails details) {
        number(column, style, Serials.of(value), details);
    }

    public void duration(int column, StyleEntry style, Duration value, @Nullable CellDetails details) {
        number(column, style, Serials.of(value), details);
    }

    // What lies over the cells comes at any time from the sheet's creation to its end, and only if the format holds it.

    public void conditionalFormat(Placed<ConditionalSpec> format) {
        throw unwritten(Feature.CONDITIONAL_FORMATS);
    }

    public void validation(Placed<ValidationSpec> validation) {
        throw unwritten(Feature.VALIDATIONS);
    }

    public void ignoredErrors(Area area, Set<ErrorCheck> checks) {
        throw unwritten(Feature.IGNORED_ERRORS);
    }

    /** {@code link} is the frame's link, once it has been checked. */
    public void drawing(Area cell, Drawing drawing, CellDetails.@Nullable Link link) {
        throw unwritten(Feature.IMAGES);
    }

    /** Throws {@link IllegalArgumentException} if there is no shape at one of the cells. */
    public void connector(Area from, Area to, Drawing.OfShape connector) {
        throw unwritten(Feature.SHAPES);
    }

    public void sparklines(SparklineGroup group, boolean plotsHidden) {
        throw unwritten(Feature.SPARKLINES);
    }

    public abstract void endRow();

    /** Whether the sheet is near a limit other than its rows, so that a table should go on in a new one. */
    public boolean isSheetFull() {
        return false;
    }

    public abstract void endSheet(WholeSheet sheet);

    /** Sends all rows that have ended. */
    public abstract void flush();

    /** Completes the file and flushes. */
    public abstract void finish();

    /** Frees what it holds, and writes nothing. Called once on every path, also after {@link #finish}. */
    public abstract void release();

    private IllegalStateException unwritten(Feature feature) {
        return new IllegalStateException(
                getClass().getSimpleName() + " lists the feature " + feature + ", but does not write it");
    }
}
