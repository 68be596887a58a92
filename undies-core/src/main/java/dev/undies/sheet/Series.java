package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.DataLabel;
import dev.undies.sheet.choice.Marker;
import dev.undies.sheet.internal.chart.SeriesSpec;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.option.Checks;
import java.util.Arrays;
import java.util.List;

/** One series of a {@link Chart}. */
public final class Series {
    final SeriesSpec spec;

    private Series(SeriesSpec spec) {
        this.spec = spec;
    }

    /** Returns a series of these values. If they are a table's column, its header is the series' name. */
    public static Series of(DataRange values) {
        Series series = new Series(SeriesSpec.of(values.spec));
        return values.spec instanceof RangeSpec.TableColumn column ? series.name(column.header()) : series;
    }

    /** Sets the name in the legend. */
    public Series name(String name) {
        return new Series(spec.withName(Checks.atMost("The series' name", name, 255)));
    }

    /** Sets the categories, or a scatter series' x values. */
    public Series categories(DataRange categories) {
        return new Series(spec.withCategories(categories.spec));
    }

    /** Draws this series as another type than its chart's. Area, column and line can be combined. */
    public Series type(ChartType type) {
        return new Series(spec.withType(requireNonNull(type, "type")));
    }

    /** Measures this series on a second value axis. */
    public Series secondary() {
        return new Series(spec.withSecondary(true));
    }

    /** Sets the colour. Without one, each of a pie's first 48 slices gets its own. */
    public Series color(String color) {
        return new Series(spec.withColor(Checks.color(color)));
    }

    /** Colours the first slices, bars or markers, one by one. */
    public Series pointColors(String... colors) {
        return new Series(
                spec.withPointColors(Arrays.stream(colors).map(Checks::color).toList()));
    }

    /** Writes these beside each point. */
    public Series labels(DataLabel... labels) {
        return new Series(spec.withLabels(List.of(labels)));
    }

    /** Sets the number format of the labels. */
    public Series labelFormat(String format) {
        return new Series(spec.withLabelFormat(Checks.numberFormat(format)));
    }

    /** Marks each point. By default only scatter series are marked. */
    public Series marker(Marker marker) {
        return new Series(spec.withMarker(requireNonNull(marker, "marker")));
    }

    /** Sets whether a line joins the points. By default line and radar series have one, and scatter series none. */
    public Series line(boolean drawn) {
        return new Series(spec.withJoined(drawn));
    }

    /** Joins the points with a curve. */
    public Series smooth() {
        return new Series(spec.withJoined(true).withSmooth(true));
    }
}
