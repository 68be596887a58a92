package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.Anchor;
import dev.undies.sheet.choice.Blanks;
import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.DataTablePart;
import dev.undies.sheet.choice.LegendPosition;
import dev.undies.sheet.choice.Stacking;
import dev.undies.sheet.internal.chart.Bounds;
import dev.undies.sheet.internal.chart.ChartSpec;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.drawing.Frame;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Lists;
import dev.undies.sheet.internal.style.Look;
import java.util.List;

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

    /**
     * Sets the title.
     *
     * @throws IllegalArgumentException if it has over 255 characters
     */
    public Chart title(String title) {
        return title(Title.of(Checks.atMost("The chart's title", title, 255)));
    }

    /** Piles up the series that have the chart's own type. */
    public Chart stacking(Stacking stacking) {
        return with(spec.withStacking(requireNonNull(stacking, "stacking")));
    }

    /** Places the legend; by default it is at the bottom. */
    public Chart legend(LegendPosition legend) {
        return legend(Legend.at(legend));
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

    /**
     * Sets the size in pixels.
     *
     * @throws IllegalArgumentException outside 0 to 100,000
     */
    public Chart size(int width, int height) {
        return new Chart(spec, frame.sized(width, height));
    }

    /**
     * Moves it this many pixels from its cell's corner.
     *
     * @throws IllegalArgumentException outside 0 to 100,000
     */
    public Chart offset(int right, int down) {
        return new Chart(spec, frame.moved(right, down));
    }

    /** Describes it for screen readers. */
    public Chart altText(String text) {
        return new Chart(spec, frame.described(text));
    }

    /** Sets a title with a look or a place of its own, or from a cell. */
    public Chart title(Title title) {
        return with(spec.withTitle(title.spec));
    }

    /** Sets the legend. */
    public Chart legend(Legend legend) {
        return with(spec.withLegend(legend.spec));
    }

    /** Shows the categories of the {@link Series#secondary() secondary} series on an axis of their own. */
    public Chart secondaryCategoryAxis(Axis axis) {
        return with(spec.withSecondaryCategoryAxis(axis.spec));
    }

    /** Sets the font of all text that has none of its own. */
    public Chart font(Style font) {
        return with(spec.withLook(spec.look().withFont(font.settings)));
    }

    /** Fills the whole chart. */
    public Chart fill(Fill fill) {
        return with(spec.withLook(spec.look().withFill(fill.spec)));
    }

    /** Sets the line around the whole chart. */
    public Chart line(Line line) {
        return with(spec.withLook(spec.look().withLine(line.spec)));
    }

    /** Fills the area between the axes, and draws a line around it. */
    public Chart plotArea(Fill fill, Line line) {
        return with(spec.withPlotLook(Look.of(fill.spec, line.spec)));
    }

    /**
     * Sets the area between the axes, in shares of the chart's width and height.
     *
     * @throws IllegalArgumentException if a share is outside 0 to 1
     */
    public Chart plotBounds(double left, double top, double width, double height) {
        return with(spec.withPlotPlace(new Bounds(left, top, width, height)));
    }

    /**
     * Starts the first slice 0 to 360 degrees clockwise from the top.
     *
     * @throws IllegalArgumentException if it is outside that range
     */
    public Chart firstSliceAngle(int degrees) {
        return with(spec.withFirstSliceAngle(Checks.within("The first slice's angle", degrees, 0, 360)));
    }

    /**
     * Sets a doughnut's hole, 10 to 90 per cent of its width.
     *
     * @throws IllegalArgumentException if it is outside that range
     */
    public Chart holeSize(int percent) {
        return with(spec.withHoleSize(Checks.within("The hole's size", percent, 10, 90)));
    }

    /** Sets what an empty cell gives; by default a gap. */
    public Chart blanks(Blanks blanks) {
        return with(spec.withBlanks(requireNonNull(blanks, "blanks")));
    }

    /** Sets whether hidden and filtered cells are plotted. By default they are not, unless the program has hidden some of the plotted cells itself. */
    public Chart plotHidden(boolean plotted) {
        return with(spec.withPlotsHidden(plotted));
    }

    /** Draws a line from each point of a line, area or stock series to the category axis. */
    public Chart dropLines(Line line) {
        return with(spec.withDropLines(line.spec));
    }

    /** Draws a line from the highest to the lowest value of each category, over line or stock series. */
    public Chart highLowLines(Line line) {
        return with(spec.withHighLowLines(line.spec));
    }

    /** Draws a bar from the first line or stock series to the last, with one look where that rises and another where it falls. */
    public Chart upDownBars(Fill up, Line upLine, Fill down, Line downLine) {
        return with(spec.withUpDownBars(
                new ChartSpec.UpDownBars(Look.of(up.spec, upLine.spec), Look.of(down.spec, downLine.spec))));
    }

    /** Shows the values in a table under the plot. */
    public Chart dataTable(Style font, DataTablePart... parts) {
        return with(spec.withDataTable(new ChartSpec.DataTable(font.settings, List.of(parts))));
    }

    /**
     * Takes one of the 48 looks of Excel 2007, in place of the colours and fonts that Undies would choose.
     *
     * @throws IllegalArgumentException outside 1 to 48
     */
    public Chart builtInStyle(int number) {
        return with(spec.withStyle(Checks.within("The chart's style", number, 1, 48)));
    }

    /** Sets what happens to it when the cells under it change. */
    public Chart anchor(Anchor anchor) {
        return new Chart(spec, frame.withAnchor(requireNonNull(anchor, "anchor")));
    }

    /** Tells screen readers to pass over it, in place of an alt text. */
    public Chart decorative() {
        return new Chart(spec, frame.undescribed());
    }

    Drawing.OfChart drawing() {
        return new Drawing.OfChart(spec, frame);
    }

    private Chart with(ChartSpec changed) {
        return new Chart(changed, frame);
    }
}
