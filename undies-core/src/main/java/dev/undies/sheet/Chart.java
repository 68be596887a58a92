package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.LegendPosition;
import dev.undies.sheet.choice.Stacking;
import dev.undies.sheet.internal.chart.ChartSpec;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.drawing.Frame;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Lists;

/**
 * A chart. Its ranges are looked up when the workbook ends, so it can show a table that is written after it.
 *
 * <pre>{@code
 * Chart.of(ChartType.COLUMN).title("Revenue")
 *         .series(Series.of(DataRange.tableColumn("Sales", "Revenue")).categories(DataRange.tableColumn("Sales", "Month")))
 * }</pre>
 */
public final class Chart {
    private final ChartSpec spec;
    private final Frame frame;

    private Chart(ChartSpec spec, Frame frame) {
        this.spec = spec;
        this.frame = frame;
    }

    /** Returns a chart of 480 by 288 pixels, which still needs a series. */
    public static Chart of(ChartType type) {
        return new Chart(ChartSpec.of(type), Frame.of(480, 288));
    }

    /** Adds a series. */
    public Chart series(Series series) {
        return with(spec.withSeries(Lists.plus(spec.series(), series.spec)));
    }

    /** Sets the title. */
    public Chart title(String title) {
        return with(spec.withTitle(Checks.atMost("The chart's title", title, 255)));
    }

    /** Piles up the series that have the chart's own type. */
    public Chart stacking(Stacking stacking) {
        return with(spec.withStacking(requireNonNull(stacking, "stacking")));
    }

    /** Places the legend; by default it is at the bottom. */
    public Chart legend(LegendPosition legend) {
        return with(spec.withLegend(requireNonNull(legend, "legend")));
    }

    /** Sets the axis of the categories, or of a scatter chart's x values. */
    public Chart categoryAxis(Axis axis) {
        return with(spec.withCategoryAxis(axis.spec));
    }

    /** Sets the axis of the values. */
    public Chart valueAxis(Axis axis) {
        return with(spec.withValueAxis(axis.spec));
    }

    /** Sets the axis of the {@link Series#secondary() secondary} series. */
    public Chart secondaryAxis(Axis axis) {
        return with(spec.withSecondaryAxis(axis.spec));
    }

    /** Sets the size in pixels. */
    public Chart size(int width, int height) {
        return new Chart(spec, frame.sized(width, height));
    }

    /** Moves it this many pixels from its cell's corner. */
    public Chart offset(int right, int down) {
        return new Chart(spec, frame.moved(right, down));
    }

    /** Describes it for screen readers. */
    public Chart altText(String text) {
        return new Chart(spec, frame.described(text));
    }

    Drawing.OfChart drawing() {
        return new Drawing.OfChart(spec, frame);
    }

    private Chart with(ChartSpec changed) {
        return new Chart(changed, frame);
    }
}
