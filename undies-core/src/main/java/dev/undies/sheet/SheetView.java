package dev.undies.sheet;

import dev.undies.sheet.choice.Visibility;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.ViewKeys;

/** How a sheet looks on screen: {@code sheet.view(SheetView.DEFAULT.zoom(120).gridLines(false))}. */
public final class SheetView {
    /** Sets nothing. */
    public static final SheetView DEFAULT = new SheetView(Settings.NONE);

    final Settings settings;

    private SheetView(Settings settings) {
        this.settings = settings;
    }

    /** Splits the window this many points from the left and from the top; zero means no split that way. */
    public SheetView split(double left, double top) {
        return with(ViewKeys.SPLIT_X, Checks.within("The split from the left", left, 0, 1600))
                .with(ViewKeys.SPLIT_Y, Checks.within("The split from the top", top, 0, 1600));
    }

    /** Puts column A at the right. */
    public SheetView rightToLeft() {
        return with(ViewKeys.RIGHT_TO_LEFT, true);
    }

    /** Sets the zoom, 10 to 400 per cent. */
    public SheetView zoom(int percent) {
        return with(ViewKeys.ZOOM, Checks.within("The zoom", percent, 10, 400));
    }

    /** Colours the sheet's tab. */
    public SheetView tabColor(String color) {
        return with(ViewKeys.TAB_COLOR, Checks.color(color));
    }

    /** Hides the sheet, or shows it. A workbook needs one visible sheet. */
    public SheetView visibility(Visibility visibility) {
        return with(ViewKeys.VISIBILITY, visibility);
    }

    /** Selects a cell or range. */
    public SheetView select(String range) {
        return with(ViewKeys.SELECTION, Area.parse(range));
    }

    /** Scrolls so that this cell is at the top left. */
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

    /** Sets the height in points of the rows that have none of their own. */
    public SheetView rowHeight(double points) {
        return with(ViewKeys.ROW_HEIGHT, Checks.within("The row height", points, 1, 409));
    }

    /** Sets the width in characters of the columns that have none of their own. */
    public SheetView columnWidth(double characters) {
        return with(ViewKeys.COLUMN_WIDTH, Checks.within("The column width", characters, 1, 255));
    }

    /** States how deep {@link Row#outline} will go, up to 7. The file holds that ahead of the rows. */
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

    private <T> SheetView with(Key<T> key, T value) {
        return new SheetView(settings.with(key, value));
    }
}
