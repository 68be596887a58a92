package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.BarAxis;
import dev.undies.sheet.choice.DatePeriod;
import dev.undies.sheet.choice.IconSet;
import dev.undies.sheet.choice.ReadingOrder;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.rule.ConditionalSpec;
import dev.undies.sheet.internal.rule.DataBar;
import dev.undies.sheet.internal.rule.FormatRule;
import dev.undies.sheet.internal.rule.Icons;
import dev.undies.sheet.internal.rule.ThresholdSpec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A look that depends on a cell's value: {@code ConditionalFormat.cell(Condition.lessThan(0), red)}. Of a style, Excel
 * applies the text's colour, weight, slant, underline and strike-through, the fill, the borders and the number format.
 *
 * <pre>{@code
 * sheet.conditionalFormat("B2:B99", ConditionalFormat.cell(Condition.lessThan(0), red));
 * }</pre>
 */
public final class ConditionalFormat {
    final ConditionalSpec spec;

    private ConditionalFormat(ConditionalSpec spec) {
        this.spec = spec;
    }

    /** Styles cells whose value meets the condition. */
    public static ConditionalFormat cell(Condition condition, Style style) {
        return of(new FormatRule.Compares(condition.spec), style);
    }

    /** Styles cells for which an A1 formula is true. Write it as for the range's first cell. */
    public static ConditionalFormat formula(String formula, Style style) {
        return of(new FormatRule.Expression(requireNonNull(formula, "formula")), style);
    }

    /** Styles cells that contain this text, in any case. */
    public static ConditionalFormat contains(String text, Style style) {
        return text(FormatRule.TextTest.CONTAINS, text, style);
    }

    /** Styles cells that do not contain this text. */
    public static ConditionalFormat doesNotContain(String text, Style style) {
        return text(FormatRule.TextTest.LACKS, text, style);
    }

    /** Styles cells that start with this text. */
    public static ConditionalFormat startsWith(String text, Style style) {
        return text(FormatRule.TextTest.STARTS_WITH, text, style);
    }

    /** Styles cells that end with this text. */
    public static ConditionalFormat endsWith(String text, Style style) {
        return text(FormatRule.TextTest.ENDS_WITH, text, style);
    }

    /** Styles dates in this period. */
    public static ConditionalFormat date(DatePeriod period, Style style) {
        return of(new FormatRule.Period(requireNonNull(period, "period")), style);
    }

    /** Styles the largest values, up to 1,000 of them. */
    public static ConditionalFormat top(int count, Style style) {
        return of(new FormatRule.Rank(count, false, false), style);
    }

    /** Styles the smallest values, up to 1,000 of them. */
    public static ConditionalFormat bottom(int count, Style style) {
        return of(new FormatRule.Rank(count, false, true), style);
    }

    /** Styles this share of the values, the largest first. */
    public static ConditionalFormat topPercent(int percent, Style style) {
        return of(new FormatRule.Rank(percent, true, false), style);
    }

    /** Styles this share of the values, the smallest first. */
    public static ConditionalFormat bottomPercent(int percent, Style style) {
        return of(new FormatRule.Rank(percent, true, true), style);
    }

    /** Styles values above the range's average. */
    public static ConditionalFormat aboveAverage(Style style) {
        return of(new FormatRule.Average(false, false, 0), style);
    }

    /** Styles values below the range's average. */
    public static ConditionalFormat belowAverage(Style style) {
        return of(new FormatRule.Average(true, false, 0), style);
    }

    /** Styles values that occur more than once. */
    public static ConditionalFormat duplicates(Style style) {
        return of(FormatRule.Content.DUPLICATES, style);
    }

    /** Styles values that occur once. */
    public static ConditionalFormat unique(Style style) {
        return of(FormatRule.Content.UNIQUE, style);
    }

    /** Styles cells that are empty or hold only spaces. */
    public static ConditionalFormat blanks(Style style) {
        return of(FormatRule.Content.BLANKS, style);
    }

    /** Styles cells that hold something. */
    public static ConditionalFormat noBlanks(Style style) {
        return of(FormatRule.Content.NO_BLANKS, style);
    }

    /** Styles cells with an error. */
    public static ConditionalFormat errors(Style style) {
        return of(FormatRule.Content.ERRORS, style);
    }

    /** Styles cells without an error. */
    public static ConditionalFormat noErrors(Style style) {
        return of(FormatRule.Content.NO_ERRORS, style);
    }

    /**
     * Shades cells from one colour at the smallest value to another at the largest.
     *
     * @throws IllegalArgumentException if the colour is not one
     */
    public static ConditionalFormat colorScale(String low, String high) {
        return scale(low, high);
    }

    /**
     * Shades cells through three colours; the middle one is at the median.
     *
     * @throws IllegalArgumentException if the colour is not one
     */
    public static ConditionalFormat colorScale(String low, String middle, String high) {
        return scale(low, middle, high);
    }

    /**
     * Draws a bar in each cell, as long as its value is large.
     *
     * @throws IllegalArgumentException if the colour is not one
     */
    public static ConditionalFormat dataBar(String color) {
        return of(DataBar.of(Checks.color(color)), Style.DEFAULT);
    }

    /** Puts an icon in each cell. By default each icon takes an equal part of the span of the values. */
    public static ConditionalFormat icons(IconSet icons) {
        return of(Icons.of(icons), Style.DEFAULT);
    }

    /**
     * Ties a colour scale, bar or icon set to fixed, rising numbers: one for each colour, two for a bar, and for icons
     * the numbers from which the second and each further icon is used.
     *
     * @throws IllegalArgumentException if there are too few or too many, or they do not rise
     * @throws IllegalStateException for another kind of format
     */
    public ConditionalFormat thresholds(double... numbers) {
        if (!(spec.rule() instanceof FormatRule.Graphic graphic)) {
            throw new IllegalStateException("Only a colour scale, data bar or icon set has thresholds.");
        }
        int needed = graphic.thresholds().size();
        List<Double> list = Arrays.stream(numbers)
                .mapToObj(number -> Checks.finite("A threshold", number))
                .toList();
        if (list.size() != needed || !list.equals(list.stream().sorted().toList())) {
            throw new IllegalArgumentException(
                    "The thresholds are " + list + "; this format takes " + needed + ", in rising order.");
        }
        return with(graphic.withThresholds(list.stream()
                .map(number -> new ThresholdSpec(ThresholdSpec.Kind.NUMBER, number))
                .toList()));
    }

    /**
     * Reverses the order of an icon set.
     *
     * @throws IllegalStateException unless this is an icon set
     */
    public ConditionalFormat reversed() {
        return with(as(Icons.class, "reversed()").withReversed(true));
    }

    /**
     * Shows only the bar or icon, without the value.
     *
     * @throws IllegalStateException unless this is an icon set or a data bar
     */
    public ConditionalFormat hideValues() {
        return with(
                spec.rule() instanceof DataBar bar
                        ? bar.withHideValues(true)
                        : as(Icons.class, "hideValues()").withHideValues(true));
    }

    /** Where this format applies, skips those added after it. XMLSS and XLS always do. */
    public ConditionalFormat stopIfTrue() {
        return new ConditionalFormat(new ConditionalSpec(spec.rule(), spec.style(), true));
    }

    /**
     * Ties a colour scale, bar or icon set to points of any kind, as many as {@link #thresholds(double...)} takes.
     *
     * @throws IllegalArgumentException if there are too few or too many, or one has no meaning in its place
     * @throws IllegalStateException for another kind of format
     */
    public ConditionalFormat thresholds(Threshold first, Threshold... others) {
        FormatRule.Graphic graphic = as(FormatRule.Graphic.class, "thresholds(…)");
        return with(graphic.withThresholds(ThresholdSpec.checked(
                Stream.concat(Stream.of(first), Stream.of(others))
                        .map(point -> point.spec)
                        .toList(),
                graphic)));
    }

    /**
     * Also styles values that equal the average.
     *
     * @throws IllegalStateException unless this compares with the average
     */
    public ConditionalFormat orEqual() {
        return with(
                new FormatRule.Average(as(FormatRule.Average.class, "orEqual()").below(), true, 0));
    }

    /**
     * Styles only values that are 1 to 3 standard deviations from the average.
     *
     * @throws IllegalArgumentException if it is outside that range
     * @throws IllegalStateException unless this compares with the average
     */
    public ConditionalFormat deviations(int count) {
        return with(new FormatRule.Average(
                as(FormatRule.Average.class, "deviations(…)").below(),
                false,
                Checks.within("The number of deviations", count, 1, 3)));
    }

    /**
     * Fills a bar evenly, without a gradient.
     *
     * @throws IllegalStateException unless this is a data bar
     */
    public ConditionalFormat solidBar() {
        return with(as(DataBar.class, "solidBar()").withSolid(true));
    }

    /**
     * Draws a line around a bar.
     *
     * @throws IllegalArgumentException if a colour is not one
     * @throws IllegalStateException unless this is a data bar
     */
    public ConditionalFormat barBorder(String color) {
        return with(as(DataBar.class, "barBorder(…)").withBorder(Checks.color(color)));
    }

    /**
     * Colours the bars of negative values, and their borders if bars have those.
     *
     * @throws IllegalArgumentException if a colour is not one
     * @throws IllegalStateException unless this is a data bar
     */
    public ConditionalFormat negativeBars(String color, String borderColor) {
        return with(as(DataBar.class, "negativeBars(…)")
                .withNegative(Checks.color(color))
                .withNegativeBorder(Checks.color(borderColor)));
    }

    /**
     * Sets which way bars grow.
     *
     * @throws IllegalStateException unless this is a data bar
     */
    public ConditionalFormat barDirection(ReadingOrder direction) {
        return with(as(DataBar.class, "barDirection(…)").withDirection(requireNonNull(direction, "direction")));
    }

    /**
     * Places and colours the line at a bar's zero.
     *
     * @throws IllegalArgumentException if a colour is not one
     * @throws IllegalStateException unless this is a data bar
     */
    public ConditionalFormat barAxis(BarAxis axis, String color) {
        return with(as(DataBar.class, "barAxis(…)")
                .withAxis(requireNonNull(axis, "axis"))
                .withAxisColor(Checks.color(color)));
    }

    private static ConditionalFormat of(FormatRule rule, Style style) {
        return new ConditionalFormat(new ConditionalSpec(rule, style.settings, false));
    }

    private static ConditionalFormat text(FormatRule.TextTest test, String text, Style style) {
        return of(new FormatRule.Text(test, Checks.atMost("The text to look for", text, 255)), style);
    }

    private static ConditionalFormat scale(String... colors) {
        return of(
                FormatRule.ColorScale.of(
                        Arrays.stream(colors).map(Checks::color).toList()),
                Style.DEFAULT);
    }

    private <R extends FormatRule> R as(Class<R> kind, String method) {
        if (!kind.isInstance(spec.rule())) {
            throw new IllegalStateException(
                    method + " has no meaning for this kind of conditional format; leave it out.");
        }
        return kind.cast(spec.rule());
    }

    private ConditionalFormat with(FormatRule rule) {
        return new ConditionalFormat(spec.withRule(rule));
    }
}
