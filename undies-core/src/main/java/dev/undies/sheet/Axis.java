package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.data.internal.format.Serials;
import dev.undies.sheet.choice.AxisLabels;
import dev.undies.sheet.choice.DisplayUnit;
import dev.undies.sheet.choice.Tick;
import dev.undies.sheet.internal.chart.AxisSpec;
import dev.undies.sheet.internal.option.Checks;
import java.time.LocalDate;
import java.time.Period;

/**
 * One axis of a {@link Chart}. Categories that are dates get an axis of dates, on which each stands at its own distance.
 *
 * <pre>{@code
 * Axis.DEFAULT.title("Revenue").format("#,##0").min(0).gridLines(Line.of("#EEEEEE"))
 * }</pre>
 */
public final class Axis {
    /** Leaves everything to Excel. */
    public static final Axis DEFAULT = new Axis(AxisSpec.AUTOMATIC);

    final AxisSpec spec;

    private Axis(AxisSpec spec) {
        this.spec = spec;
    }

    /**
     * Sets the title.
     *
     * @throws IllegalArgumentException if it has over 255 characters
     */
    public Axis title(String title) {
        return title(Title.of(Checks.atMost("The axis' title", title, 255)));
    }

    /**
     * Sets the number format of the labels. By default it is that of the cells.
     *
     * @throws IllegalArgumentException if Excel would refuse the number format
     */
    public Axis format(String format) {
        return new Axis(spec.withFormat(Checks.numberFormat(format)));
    }

    /**
     * Sets where an axis of numbers starts.
     *
     * @throws IllegalArgumentException unless it is finite
     */
    public Axis min(double min) {
        return new Axis(spec.withMin(Checks.finite("The axis' minimum", min)));
    }

    /**
     * Sets where an axis of numbers ends.
     *
     * @throws IllegalArgumentException unless it is finite
     */
    public Axis max(double max) {
        return new Axis(spec.withMax(Checks.finite("The axis' maximum", max)));
    }

    /**
     * Sets the distance between the labels on an axis of numbers, or in days on one of dates.
     *
     * @throws IllegalArgumentException unless it is above zero
     */
    public Axis step(double step) {
        return new Axis(spec.withStep(new AxisSpec.Step(Checks.positive("The axis' step", step), null)));
    }

    /**
     * Makes an axis of numbers logarithmic, to a base from 2 to 1,000.
     *
     * @throws IllegalArgumentException outside 2 to 1,000
     */
    public Axis logarithmic(int base) {
        return new Axis(spec.withLogBase(Checks.within("The logarithm's base", base, 2, 1000)));
    }

    /** Runs the axis the other way. */
    public Axis reversed() {
        return new Axis(spec.withReversed(true));
    }

    /** Hides the axis and its labels. */
    public Axis hidden() {
        return new Axis(spec.withHidden(true));
    }

    /** Sets whether it has grid lines. By default only the primary value axis has. */
    public Axis gridLines(boolean shown) {
        return gridLines(shown ? Line.DEFAULT : Line.NONE);
    }

    /** Sets a title with a look or a place of its own, or from a cell. */
    public Axis title(Title title) {
        return new Axis(spec.withTitle(title.spec));
    }

    /**
     * Sets where an axis of dates starts.
     *
     * @throws IllegalArgumentException if Excel has no such date
     */
    public Axis min(LocalDate first) {
        return min(serial(first)).dates(true);
    }

    /**
     * Sets where an axis of dates ends.
     *
     * @throws IllegalArgumentException if Excel has no such date
     */
    public Axis max(LocalDate last) {
        return max(serial(last)).dates(true);
    }

    /**
     * Sets the distance between the labels on an axis of dates.
     *
     * @throws IllegalArgumentException unless it is some days, or some months or years
     */
    public Axis step(Period step) {
        return new Axis(spec.withStep(AxisSpec.Step.of(step)).withDates(true));
    }

    /**
     * Sets the distance between minor ticks and grid lines.
     *
     * @throws IllegalArgumentException unless it is above zero
     */
    public Axis minorStep(double step) {
        return new Axis(spec.withMinorStep(new AxisSpec.Step(Checks.positive("The axis' minor step", step), null)));
    }

    /**
     * Sets the distance between minor ticks and grid lines on an axis of dates.
     *
     * @throws IllegalArgumentException unless it is some days, or some months or years
     */
    public Axis minorStep(Period step) {
        return new Axis(spec.withMinorStep(AxisSpec.Step.of(step)).withDates(true));
    }

    /** Sets whether the categories are spaced as dates or evenly, whatever their cells hold. */
    public Axis dates(boolean dates) {
        return new Axis(spec.withDates(dates));
    }

    /**
     * Labels only every so many categories, and marks every so many with a tick.
     *
     * @throws IllegalArgumentException outside 1 to 31,999
     */
    public Axis interval(int labels, int ticks) {
        return new Axis(spec.withLabelInterval(Checks.within("The labels' interval", labels, 1, 31_999))
                .withTickInterval(Checks.within("The ticks' interval", ticks, 1, 31_999)));
    }

    /** Draws grid lines like this. */
    public Axis gridLines(Line line) {
        return new Axis(spec.withGridLines(line.spec));
    }

    /** Draws grid lines at the minor steps. */
    public Axis minorGridLines(Line line) {
        return new Axis(spec.withMinorGridLines(line.spec));
    }

    /** Sets the marks at the steps and at the minor steps. By default there are none. */
    public Axis ticks(Tick major, Tick minor) {
        return new Axis(
                spec.withMajorTicks(requireNonNull(major, "major")).withMinorTicks(requireNonNull(minor, "minor")));
    }

    /** Places the labels. */
    public Axis labels(AxisLabels place) {
        return new Axis(spec.withLabels(requireNonNull(place, "place")));
    }

    /** Sets the labels' font, with {@link Style#rotate} or {@link Style#verticalText} their direction, and with {@link Style#align} where categories stand. */
    public Axis font(Style font) {
        return new Axis(spec.withLook(spec.look().withFont(font.settings)));
    }

    /** Fills the box behind the labels. */
    public Axis fill(Fill fill) {
        return new Axis(spec.withLook(spec.look().withFill(fill.spec)));
    }

    /** Sets the axis' own line. */
    public Axis line(Line line) {
        return new Axis(spec.withLook(spec.look().withLine(line.spec)));
    }

    /**
     * Lets the other axis cross at this value, or at the category with this number. An infinity stands for that end of this axis.
     *
     * @throws IllegalArgumentException for NaN
     */
    public Axis crossedAt(double value) {
        return new Axis(spec.withCrossing(Double.isInfinite(value) ? value : Checks.finite("The crossing", value)));
    }

    /** Sets whether the points of a category axis stand on its ticks, and so reach the plot's edges, or between them. */
    public Axis onTicks(boolean on) {
        return new Axis(spec.withOnTicks(on));
    }

    /** Divides the labels of an axis of numbers by a unit, and says whether that is named beside them. */
    public Axis unit(DisplayUnit unit, boolean named) {
        return new Axis(spec.withUnit(requireNonNull(unit, "unit")).withUnitShown(named));
    }

    private static double serial(LocalDate date) {
        if (!Serials.covers(date)) {
            throw new IllegalArgumentException("Excel has no date " + date + "; give one from 1900 to 9999.");
        }
        return (double) Serials.of(date);
    }
}
