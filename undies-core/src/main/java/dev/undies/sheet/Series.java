package dev.undies.sheet;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.DataLabel;
import dev.undies.sheet.choice.Marker;
import dev.undies.sheet.internal.chart.ChartKeys;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import java.util.Arrays;
import java.util.List;

/** One series of a {@link Chart}. */
public final class Series {
    final Settings settings;

    private Series(Settings settings) {
        this.settings = settings;
    }

    /** Returns a series of these values. If they are a table's column, its header is the series' name. */
    public static Series of(DataRange values) {
        Series series = new Series(Settings.NONE.with(ChartKeys.VALUES, values.spec));
        return values.spec instanceof RangeSpec.TableColumn column ? series.name(column.header()) : series;
    }

    /** Sets the name in the legend. */
    public Series name(String name) {
        return with(ChartKeys.NAME, Checks.atMost("The series' name", name, 255));
    }

    /** Sets the categories, or a scatter series' x values. */
    public Series categories(DataRange categories) {
        return with(ChartKeys.CATEGORIES, categories.spec);
    }

    /** Draws this series as another type than its chart's. Area, column and line can be combined. */
    public Series type(ChartType type) {
        return with(ChartKeys.TYPE, type);
    }

    /** Measures this series on a second value axis. */
    public Series secondary() {
        return with(ChartKeys.SECONDARY, true);
    }

    /** Sets the colour. Without one, each of a pie's first 48 slices gets its own. */
    public Series color(String color) {
        return with(ChartKeys.COLOR, Checks.color(color));
    }

    /** Colours the first slices, bars or markers, one by one. */
    public Series pointColors(String... colors) {
        return with(
                ChartKeys.POINT_COLORS, Arrays.stream(colors).map(Checks::color).toList());
    }

    /** Writes these beside each point. */
    public Series labels(DataLabel... labels) {
        return with(ChartKeys.LABELS, List.of(labels));
    }

    /** Sets the number format of the labels. */
    public Series labelFormat(String format) {
        return with(ChartKeys.FORMAT, Checks.numberFormat(format));
    }

    /** Marks each point. By default only scatter series are marked. */
    public Series marker(Marker marker) {
        return with(ChartKeys.MARKER, marker);
    }

    /** Sets whether a line joins the points. By default line and radar series have one, and scatter series none. */
    public Series line(boolean drawn) {
        return with(ChartKeys.LINE, drawn);
    }

    /** Joins the points with a curve. */
    public Series smooth() {
        return line(true).with(ChartKeys.SMOOTH, true);
    }

    private <T> Series with(Key<T> key, T value) {
        return new Series(settings.with(key, value));
    }
}
