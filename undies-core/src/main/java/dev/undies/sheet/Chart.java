package dev.undies.sheet;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.LegendPosition;
import dev.undies.sheet.choice.Stacking;
import dev.undies.sheet.internal.chart.ChartKeys;
import dev.undies.sheet.internal.drawing.DrawingKeys;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;

/**
 * A chart. Its ranges are looked up when the workbook ends, so it can show a table that is written after it.
 *
 * <pre>{@code
 * Chart.of(ChartType.COLUMN).title("Revenue")
 *         .series(Series.of(DataRange.tableColumn("Sales", "Revenue")).categories(DataRange.tableColumn("Sales", "Month")))
 * }</pre>
 */
public final class Chart {
    final Settings settings;

    private Chart(Settings settings) {
        this.settings = settings;
    }

    /** Returns a chart of 480 by 288 pixels, which still needs a series. */
    public static Chart of(ChartType type) {
        return new Chart(Settings.NONE.with(ChartKeys.TYPE, type)).size(480, 288);
    }

    /** Adds a series. */
    public Chart series(Series series) {
        return new Chart(settings.plus(ChartKeys.SERIES, series.settings));
    }

    /** Sets the title. */
    public Chart title(String title) {
        return with(ChartKeys.TITLE, Checks.atMost("The chart's title", title, 255));
    }

    /** Piles up the series that have the chart's own type. */
    public Chart stacking(Stacking stacking) {
        return with(ChartKeys.STACKING, stacking);
    }

    /** Places the legend; by default it is at the bottom. */
    public Chart legend(LegendPosition legend) {
        return with(ChartKeys.LEGEND, legend);
    }

    /** Sets the axis of the categories, or of a scatter chart's x values. */
    public Chart categoryAxis(Axis axis) {
        return with(ChartKeys.X_AXIS, axis.settings);
    }

    /** Sets the axis of the values. */
    public Chart valueAxis(Axis axis) {
        return with(ChartKeys.Y_AXIS, axis.settings);
    }

    /** Sets the axis of the {@link Series#secondary() secondary} series. */
    public Chart secondaryAxis(Axis axis) {
        return with(ChartKeys.SECONDARY_AXIS, axis.settings);
    }

    /** Sets the size in pixels. */
    public Chart size(int width, int height) {
        return new Chart(DrawingKeys.sized(settings, width, height));
    }

    /** Moves it this many pixels from its cell's corner. */
    public Chart offset(int right, int down) {
        return new Chart(DrawingKeys.offset(settings, right, down));
    }

    /** Describes it for screen readers. */
    public Chart altText(String text) {
        return with(DrawingKeys.ALT_TEXT, text);
    }

    private <T> Chart with(Key<T> key, T value) {
        return new Chart(settings.with(key, value));
    }
}
