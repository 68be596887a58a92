package dev.undies.sheet;

import dev.undies.sheet.choice.ViewMode;
import dev.undies.sheet.choice.Visibility;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.ViewKeys;

/**
 * How a sheet looks on screen: {@code sheet.view(SheetView.DEFAULT.zoom(120).gridLines(false))}.
 *
 * <pre>{@code
 * sheet.view(SheetView.DEFAULT.zoom(120).gridLines(false));
 * }</pre>
 */
public final class SheetView {
    /** Sets nothing. */
    public static final SheetView DEFAULT = new SheetView(Settings.NONE);

    final Settings settings;

    private SheetView(Settings settings) {
        this.settings = settings;
    }

    /**
     * Splits the window this many points from the left and from the top; zero means no split that way.
     *
     * @throws IllegalArgumentException outside 0 to 1,600
     */
    public SheetView split(double left, double top) {
        return with(ViewKeys.SPLIT_X, Checks.within("The split from the left", left, 0, 1600))
                .with(ViewKeys.SPLIT_Y, Checks.within("The split from the top", top, 0, 1600));
    }

    /** Puts column A at the right. */
    public SheetView rightToLeft() {
        return with(ViewKeys.RIGHT_TO_LEFT, true);
    }

    /**
     * Sets the zoom, 10 to 400 per cent.
     *
     * @throws IllegalArgumentException outside 10 to 400
     */
    public SheetView zoom(int percent) {
        return with(ViewKeys.ZOOM, Checks.within("The zoom", percent, 10, 400));
    }

    /**
     * Colours the sheet's tab.
     *
     * @throws IllegalArgumentException if the colour is not one
     */
    public SheetView tabColor(String color) {
        return with(ViewKeys.TAB_COLOR, Checks.color(color));
    }

    /** Hides the sheet, or shows it. A workbook needs one visible sheet. */
    public SheetView visibility(Visibility visibility) {
        return with(ViewKeys.VISIBILITY, visibility);
    }

    /**
     * Selects a cell or range.
     *
     * @throws IllegalArgumentException if the text is no range
     */
    public SheetView select(String range) {
        return with(ViewKeys.SELECTION, Area.parse(range));
    }

    /**
     * Scrolls so that this cell is at the top left.
     *
     * @throws IllegalArgumentException if the address is not one cell
     */
    public SheetView scrollTo(String address) {
        return with(ViewKeys.TOP_LEFT, Area.parseCell(address));
    }

    /** Sets whether the lines between cells show, as they do by default. */
    public SheetView gridLines(boolean shown) {
        return with(ViewKeys.HIDE_GRID_LINES, !shown);
    }

    /** Sets whether the row numbers and column letters show, as they do by default. */
    public SheetView headings(boolean shown) {
        return with(ViewKeys.HIDE_HEADINGS, !shown);
    }

    /** Sets whether zero shows, as it does by default, or looks like an empty cell. */
    public SheetView zeros(boolean shown) {
        return with(ViewKeys.HIDE_ZEROS, !shown);
    }

    /**
     * Sets the height in points of the rows that have none of their own.
     *
     * @throws IllegalArgumentException outside 1 to 409
     */
    public SheetView rowHeight(double points) {
        return with(ViewKeys.ROW_HEIGHT, Checks.within("The row height", points, 1, 409));
    }

    /**
     * Sets the width in characters of the columns that have none of their own.
     *
     * @throws IllegalArgumentException outside 1 to 255
     */
    public SheetView columnWidth(double characters) {
        return with(ViewKeys.COLUMN_WIDTH, Checks.within("The column width", characters, 1, 255));
    }

    /**
     * States how deep {@link Row#outline} will go, up to 7. The file holds that ahead of the rows.
     *
     * @throws IllegalArgumentException outside 0 to 7
     */
    public SheetView rowOutlineLevels(int levels) {
        return with(ViewKeys.ROW_OUTLINE_LEVELS, Checks.within("The number of outline levels", levels, 0, 7));
    }

    /** Says that each group's summary row stands above it, not below. */
    public SheetView summariesAbove() {
        return with(ViewKeys.SUMMARIES_ABOVE, true);
    }

    /** Says that each group's summary column stands left of it, not right. */
    public SheetView summariesLeft() {
        return with(ViewKeys.SUMMARIES_LEFT, true);
    }

    /**
     * Selects a range, with one of its cells ready for typing.
     *
     * @throws IllegalArgumentException if that cell is not in the range
     */
    public SheetView select(String range, String activeCell) {
        if (!Area.parse(range).contains(Area.parseCell(activeCell))) {
            throw new IllegalArgumentException(
                    "The active cell " + activeCell + " lies outside the selection " + range + "; give one inside.");
        }
        return select(range).with(ViewKeys.ACTIVE_CELL, Area.parseCell(activeCell));
    }

    /** Sets how the sheet is shown. */
    public SheetView mode(ViewMode mode) {
        return with(ViewKeys.MODE, mode);
    }

    /** Selects the sheet's tab along with the active one. What a user then types goes into all selected sheets. */
    public SheetView selected() {
        return with(ViewKeys.SELECTED, true);
    }

    /** Hides all rows that are not written. */
    public SheetView hideUnusedRows() {
        return with(ViewKeys.HIDE_UNUSED_ROWS, true);
    }

    /** Sets whether the buttons of an outline show, as they do by default. */
    public SheetView outlineSymbols(boolean shown) {
        return with(ViewKeys.HIDE_OUTLINE_SYMBOLS, !shown);
    }

    /** Lets Excel style the summary rows and columns of groups that a user makes. */
    public SheetView outlineStyles() {
        return with(ViewKeys.OUTLINE_STYLES, true);
    }

    private <T> SheetView with(Key<T> key, T value) {
        return new SheetView(settings.with(key, value));
    }
}
