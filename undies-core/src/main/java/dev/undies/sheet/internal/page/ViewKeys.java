package dev.undies.sheet.internal.page;

import dev.undies.sheet.choice.ViewMode;
import dev.undies.sheet.choice.Visibility;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.StyleKeys;
import java.util.Objects;

/** How a sheet looks on screen. */
public final class ViewKeys {
    public static final Key<Integer> FROZEN_ROWS = Key.of(0);
    public static final Key<Integer> FROZEN_COLUMNS = Key.of(0);

    /** In points. */
    public static final Key<Double> SPLIT_X = Key.of(0.0);

    public static final Key<Double> SPLIT_Y = Key.of(0.0);
    public static final Key<Boolean> RIGHT_TO_LEFT = Key.flag();
    public static final Key<Integer> ZOOM = Key.optional();
    public static final Key<String> TAB_COLOR = Key.optional();
    public static final Key<Visibility> VISIBILITY = Key.of(Visibility.VISIBLE);
    public static final Key<Area> SELECTION = Key.optional();
    public static final Key<Area> TOP_LEFT = Key.optional();
    public static final Key<Boolean> HIDE_GRID_LINES = Key.flag();
    public static final Key<Boolean> HIDE_HEADINGS = Key.flag();
    public static final Key<Boolean> HIDE_ZEROS = Key.flag();
    public static final Key<Double> ROW_HEIGHT = Key.optional();
    public static final Key<Double> COLUMN_WIDTH = Key.optional();
    public static final Key<Integer> ROW_OUTLINE_LEVELS = Key.of(0);
    public static final Key<Boolean> SUMMARIES_ABOVE = Key.flag();
    public static final Key<Boolean> SUMMARIES_LEFT = Key.flag();

    public static final Key<ViewMode> MODE = Key.of(ViewMode.NORMAL);
    public static final Key<Boolean> SELECTED = Key.flag();
    public static final Key<Area> ACTIVE_CELL = Key.optional();
    public static final Key<Boolean> HIDE_UNUSED_ROWS = Key.flag();
    public static final Key<Boolean> HIDE_OUTLINE_SYMBOLS = Key.flag();
    public static final Key<Boolean> OUTLINE_STYLES = Key.flag();

    public static final double POINTS_PER_PIXEL = 0.75;

    /** The height of a row for each point of its font. */
    private static final double LINE_SPACING = 1.3;

    private static final double ROW_HEADING_POINTS = 19.5;
    private static final double COLUMN_HEADING_POINTS = 15;
    private static final double USUAL_COLUMN_CHARACTERS = 8.43;
    private static final int TWIPS_PER_POINT = 20;

    private ViewKeys() {}

    /** In points, for a row that has none of its own, in a workbook with this default style. */
    public static double rowHeight(Settings view, Settings defaultStyle) {
        double forFont =
                Math.ceil(defaultStyle.get(StyleKeys.SIZE) * LINE_SPACING / POINTS_PER_PIXEL) * POINTS_PER_PIXEL;
        return Objects.requireNonNullElse(view.find(ROW_HEIGHT), Math.min(409, forFont));
    }

    /** In characters, for a column that has none of its own. */
    public static double columnWidth(Settings view) {
        return Objects.requireNonNullElse(view.find(COLUMN_WIDTH), USUAL_COLUMN_CHARACTERS);
    }

    /** The left panes' size as every format stores it: in columns if frozen, and in twips if split. */
    public static int paneWidth(Settings view) {
        return isFrozen(view) ? view.get(FROZEN_COLUMNS) : (int) Math.round(view.get(SPLIT_X) * TWIPS_PER_POINT);
    }

    /** The upper panes' size: in rows if frozen, and in twips if split. */
    public static int paneHeight(Settings view) {
        return isFrozen(view) ? view.get(FROZEN_ROWS) : (int) Math.round(view.get(SPLIT_Y) * TWIPS_PER_POINT);
    }

    public static boolean isFrozen(Settings view) {
        return view.get(FROZEN_ROWS) > 0 || view.get(FROZEN_COLUMNS) > 0;
    }

    public static boolean isSplit(Settings view) {
        return view.get(SPLIT_X) > 0 || view.get(SPLIT_Y) > 0;
    }

    /** How many rows stand above the lower panes. A split's distance includes the headings, and counts usual rows. */
    public static int rowsAbove(Settings view) {
        double points = view.get(SPLIT_Y) - (view.is(HIDE_HEADINGS) ? 0 : COLUMN_HEADING_POINTS);
        return isFrozen(view)
                ? view.get(FROZEN_ROWS)
                : (int) Math.max(0, Math.round(points / rowHeight(view, Settings.NONE)));
    }

    /** How many columns stand before the right panes. */
    public static int columnsBefore(Settings view) {
        double points = view.get(SPLIT_X) - (view.is(HIDE_HEADINGS) ? 0 : ROW_HEADING_POINTS);
        return isFrozen(view)
                ? view.get(FROZEN_COLUMNS)
                : (int) Math.max(0, Math.round(points / POINTS_PER_PIXEL / pixels(columnWidth(view))));
    }

    /** The pane that scrolls, in Excel's numbers: 0 bottom right, 1 top right, 2 bottom left, 3 top left. */
    public static int activePane(Settings view) {
        return (paneHeight(view) > 0 ? 0 : 1) + (paneWidth(view) > 0 ? 0 : 2);
    }

    /** The cell at the top left of the pane that scrolls. */
    public static Area firstScrolled(Settings view) {
        Area wanted = Objects.requireNonNullElse(view.find(TOP_LEFT), Area.cell(1, 1));
        return Area.cell(Math.max(wanted.top(), rowsAbove(view) + 1), Math.max(wanted.left(), columnsBefore(view) + 1));
    }

    /** A width as XLSX and XLS count it: with the cell's padding, in 256ths of a character. */
    public static int storedWidth(double characters) {
        return pixels(characters) * 256 / 7;
    }

    /** The pixels of a width in characters of the default font. */
    public static int pixels(double characters) {
        return (int) Math.round(characters < 1 ? characters * 12 : characters * 7 + 5);
    }

    /** The cell of the selection that takes what a user types. */
    public static Area activeCell(Settings view) {
        Area selection = view.get(SELECTION);
        return view.has(ACTIVE_CELL) && selection.contains(view.get(ACTIVE_CELL))
                ? view.get(ACTIVE_CELL)
                : selection.topLeft();
    }
}
