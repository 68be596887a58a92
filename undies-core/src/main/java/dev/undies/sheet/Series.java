package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.DataLabel;
import dev.undies.sheet.choice.Marker;
import dev.undies.sheet.internal.chart.ChartText;
import dev.undies.sheet.internal.chart.SeriesSpec;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Lists;
import dev.undies.sheet.internal.style.Look;
import java.util.Arrays;
import java.util.List;

/**
 * One series of a {@link Chart}.
 *
 * <pre>{@code
 * Series.of(DataRange.tableColumn("Sales", "Revenue"))
 *         .categories(DataRange.tableColumn("Sales", "Day")).color("#2B56C5").trend(Trend.LINEAR)
 * }</pre>
 */
public final class Series {
    final SeriesSpec spec;

    private Series(SeriesSpec spec) {
        this.spec = spec;
    }

    /** Returns a series of these values. If they are a table's column, its header is the series' name. */
    public static Series of(DataRange values) {
        return new Series(SeriesSpec.of(values.spec));
    }

    /**
     * Sets the name in the legend.
     *
     * @throws IllegalArgumentException if it has over 255 characters
     */
    public Series name(String name) {
        return new Series(spec.withName(new ChartText.Own(Checks.atMost("The series' name", name, 255))));
    }

    /** Sets the categories, or a scatter series' x values. */
    public Series categories(DataRange categories) {
        return new Series(spec.withCategories(categories.spec));
    }

    /** Draws this series as another type than its chart's. Pies combine with doughnuts, radar charts with nothing, and the rest with each other; bars need axes of their own for that. */
    public Series type(ChartType type) {
        return new Series(spec.withType(requireNonNull(type, "type")));
    }

    /** Measures this series on a second value axis. */
    public Series secondary() {
        return new Series(spec.withSecondary(true));
    }

    /**
     * Sets the colour. Without one, each of a pie's first 48 slices gets its own.
     *
     * @throws IllegalArgumentException if the colour is not one
     */
    public Series color(String color) {
        return new Series(spec.withColor(Checks.color(color)));
    }

    /**
     * Colours the first slices, bars or markers, one by one.
     *
     * @throws IllegalArgumentException if the colour is not one
     */
    public Series pointColors(String... colors) {
        return new Series(
                spec.withPointColors(Arrays.stream(colors).map(Checks::color).toList()));
    }

    /** Writes these beside each point. */
    public Series labels(DataLabel... labels) {
        return new Series(spec.withLabels(spec.labels().withShown(List.of(labels))));
    }

    /**
     * Sets the number format of the labels.
     *
     * @throws IllegalArgumentException if Excel would refuse the number format
     */
    public Series labelFormat(String format) {
        return new Series(spec.withLabels(spec.labels().withFormat(Checks.numberFormat(format))));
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

    /**
     * Takes the name in the legend from a cell.
     *
     * @throws IllegalArgumentException if the range is not one of plain cells
     */
    public Series name(DataRange cell) {
        return new Series(spec.withName(new ChartText.FromCell(cell.spec)));
    }

    /** Fills the bars, the area, the slices or the markers. */
    public Series fill(Fill fill) {
        return new Series(spec.withLook(spec.look().withFill(fill.spec)));
    }

    /** Sets the line that joins the points, or the outline of the bars, the area or the slices. */
    public Series line(Line line) {
        return new Series(spec.withLook(spec.look().withLine(line.spec)));
    }

    /**
     * Marks each point, in a size of 2 to 72 points.
     *
     * @throws IllegalArgumentException if it is outside that range
     */
    public Series marker(Marker marker, int size) {
        return new Series(spec.withMarker(requireNonNull(marker, "marker"))
                .withMarkerSize(Checks.within("The marker's size", size, 2, 72)));
    }

    /** As {@link #marker(Marker, int)}, with a fill and an outline of its own. */
    public Series marker(Marker marker, int size, Fill fill, Line line) {
        return new Series(marker(marker, size).spec.withMarkerLook(Look.of(fill.spec, line.spec)));
    }

    /**
     * Gives one bar, slice or marker, counting from 1, a fill and an outline of its own.
     *
     * @throws IllegalArgumentException if the number is below 1
     */
    public Series point(int number, Fill fill, Line line) {
        return new Series(
                spec.withPoints(Lists.with(spec.points(), pointNumber(number), Look.of(fill.spec, line.spec))));
    }

    /** Writes these labels beside each point. */
    public Series labels(Labels labels) {
        return new Series(spec.withLabels(labels.spec));
    }

    /**
     * Gives one point, counting from 1, a label of its own. Its position, format and look are the series' unless it sets them.
     *
     * @throws IllegalArgumentException if the number is below 1
     */
    public Series pointLabel(int number, Labels label) {
        return new Series(spec.withPointLabels(Lists.with(spec.pointLabels(), pointNumber(number), label.spec)));
    }

    /** Adds a trend line. Stacked, round and radar series have none. */
    public Series trend(Trend trend) {
        return new Series(spec.withTrends(Lists.plus(spec.trends(), trend.spec)));
    }

    /** Adds error bars. A scatter series can have them in both directions, and round and radar series none. */
    public Series errorBars(ErrorBars bars) {
        return new Series(spec.withErrorBars(Lists.plus(spec.errorBars(), bars.spec)));
    }

    /**
     * Gives the bars of negative values this colour.
     *
     * @throws IllegalArgumentException if a colour is not one
     */
    public Series negativeColor(String color) {
        return new Series(spec.withNegativeColor(Checks.color(color)));
    }

    /**
     * Sets the room between groups of bars, 0 to 500 per cent of a bar's width, for all bars on this series' axis.
     *
     * @throws IllegalArgumentException if it is outside that range
     */
    public Series gap(int percent) {
        return new Series(spec.withGap(Checks.within("The gap", percent, 0, 500)));
    }

    /**
     * Sets how far the bars of a group overlap, -100 to 100 per cent, for all bars on this series' axis.
     *
     * @throws IllegalArgumentException if it is outside that range
     */
    public Series overlap(int percent) {
        return new Series(spec.withOverlap(Checks.within("The overlap", percent, -100, 100)));
    }

    private static int pointNumber(int number) {
        return Checks.within("The number of the point", number, 1, Area.MAX_ROWS);
    }
}
