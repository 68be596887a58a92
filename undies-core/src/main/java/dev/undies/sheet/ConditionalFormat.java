package dev.undies.sheet;

import dev.undies.sheet.choice.DatePeriod;
import dev.undies.sheet.choice.IconSet;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.rule.RuleKeys;
import dev.undies.sheet.internal.rule.RuleKeys.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A look that depends on a cell's value: {@code ConditionalFormat.cell(Condition.lessThan(0), red)}. Of a style, Excel
 * applies the text's colour, weight, slant, underline and strike-through, the fill, the borders and the number format.
 */
public final class ConditionalFormat {
    final Settings settings;

    private ConditionalFormat(Settings settings) {
        this.settings = settings;
    }

    /** Styles cells whose value meets the condition. */
    public static ConditionalFormat cell(Condition condition, Style style) {
        return of(Kind.CELL, style).with(RuleKeys.CONDITION, condition.spec);
    }

    /** Styles cells for which an A1 formula is true. Write it as for the range's first cell. */
    public static ConditionalFormat formula(String formula, Style style) {
        return of(Kind.FORMULA, style).with(RuleKeys.TEXT, formula);
    }

    /** Styles cells that contain this text, in any case. */
    public static ConditionalFormat contains(String text, Style style) {
        return text(Kind.CONTAINS_TEXT, text, style);
    }

    /** Styles cells that do not contain this text. */
    public static ConditionalFormat doesNotContain(String text, Style style) {
        return text(Kind.NOT_CONTAINS_TEXT, text, style);
    }

    /** Styles cells that start with this text. */
    public static ConditionalFormat startsWith(String text, Style style) {
        return text(Kind.BEGINS_WITH, text, style);
    }

    /** Styles cells that end with this text. */
    public static ConditionalFormat endsWith(String text, Style style) {
        return text(Kind.ENDS_WITH, text, style);
    }

    /** Styles dates in this period. */
    public static ConditionalFormat date(DatePeriod period, Style style) {
        return of(Kind.PERIOD, style).with(RuleKeys.PERIOD, period);
    }

    /** Styles the largest values, up to 1,000 of them. */
    public static ConditionalFormat top(int count, Style style) {
        return of(Kind.RANK, style).with(RuleKeys.COUNT, Checks.within("The number of values", count, 1, 1000));
    }

    /** Styles the smallest values, up to 1,000 of them. */
    public static ConditionalFormat bottom(int count, Style style) {
        return top(count, style).with(RuleKeys.LOW_END, true);
    }

    /** Styles this share of the values, the largest first. */
    public static ConditionalFormat topPercent(int percent, Style style) {
        return top(Checks.within("The percentage", percent, 1, 100), style).with(RuleKeys.PERCENT, true);
    }

    /** Styles this share of the values, the smallest first. */
    public static ConditionalFormat bottomPercent(int percent, Style style) {
        return topPercent(percent, style).with(RuleKeys.LOW_END, true);
    }

    /** Styles values above the range's average. */
    public static ConditionalFormat aboveAverage(Style style) {
        return of(Kind.AVERAGE, style);
    }

    /** Styles values below the range's average. */
    public static ConditionalFormat belowAverage(Style style) {
        return aboveAverage(style).with(RuleKeys.LOW_END, true);
    }

    /** Styles values that occur more than once. */
    public static ConditionalFormat duplicates(Style style) {
        return of(Kind.DUPLICATE_VALUES, style);
    }

    /** Styles values that occur once. */
    public static ConditionalFormat unique(Style style) {
        return of(Kind.UNIQUE_VALUES, style);
    }

    /** Styles cells that are empty or hold only spaces. */
    public static ConditionalFormat blanks(Style style) {
        return of(Kind.CONTAINS_BLANKS, style);
    }

    /** Styles cells that hold something. */
    public static ConditionalFormat noBlanks(Style style) {
        return of(Kind.NOT_CONTAINS_BLANKS, style);
    }

    /** Styles cells with an error. */
    public static ConditionalFormat errors(Style style) {
        return of(Kind.CONTAINS_ERRORS, style);
    }

    /** Styles cells without an error. */
    public static ConditionalFormat noErrors(Style style) {
        return of(Kind.NOT_CONTAINS_ERRORS, style);
    }

    /** Shades cells from one colour at the smallest value to another at the largest. */
    public static ConditionalFormat colorScale(String low, String high) {
        return colored(Kind.COLOR_SCALE, low, high);
    }

    /** Shades cells through three colours; the middle one is at the median. */
    public static ConditionalFormat colorScale(String low, String middle, String high) {
        return colored(Kind.COLOR_SCALE, low, middle, high);
    }

    /** Draws a bar in each cell, as long as its value is large. */
    public static ConditionalFormat dataBar(String color) {
        return colored(Kind.DATA_BAR, color);
    }

    /** Puts an icon in each cell. By default each icon takes an equal part of the span of the values. */
    public static ConditionalFormat icons(IconSet icons) {
        return of(Kind.ICON_SET, Style.DEFAULT).with(RuleKeys.ICONS, icons);
    }

    /**
     * Ties a colour scale, bar or icon set to fixed, rising numbers: one for each colour, two for a bar, and for icons
     * the numbers from which the second and each further icon is used.
     */
    public ConditionalFormat thresholds(double... numbers) {
        int needed = switch (settings.get(RuleKeys.KIND)) {
            case COLOR_SCALE -> settings.get(RuleKeys.COLORS).size();
            case DATA_BAR -> 2;
            case ICON_SET -> RuleKeys.iconCount(settings.get(RuleKeys.ICONS)) - 1;
            default -> throw new IllegalStateException("Only a colour scale, data bar or icon set has thresholds.");
        };
        List<Double> list = Arrays.stream(numbers)
                .mapToObj(number -> Checks.finite("A threshold", number))
                .toList();
        if (list.size() != needed || !list.equals(list.stream().sorted().toList())) {
            throw new IllegalArgumentException(
                    "The thresholds are " + list + "; this format takes " + needed + ", in rising order.");
        }
        return with(RuleKeys.THRESHOLDS, list);
    }

    /** Reverses the order of an icon set. */
    public ConditionalFormat reversed() {
        return only("reversed()", Set.of(Kind.ICON_SET)).with(RuleKeys.REVERSED, true);
    }

    /** Shows only the bar or icon, without the value. */
    public ConditionalFormat hideValues() {
        return only("hideValues()", Set.of(Kind.ICON_SET, Kind.DATA_BAR)).with(RuleKeys.HIDE_VALUES, true);
    }

    /** Where this format applies, skips those added after it. XMLSS and XLS always do. */
    public ConditionalFormat stopIfTrue() {
        return with(RuleKeys.STOP_IF_TRUE, true);
    }

    private static ConditionalFormat of(Kind kind, Style style) {
        return new ConditionalFormat(Settings.NONE.with(RuleKeys.KIND, kind).with(RuleKeys.STYLE, style.settings));
    }

    private static ConditionalFormat text(Kind kind, String text, Style style) {
        return of(kind, style).with(RuleKeys.TEXT, Checks.atMost("The text to look for", text, 255));
    }

    private static ConditionalFormat colored(Kind kind, String... colors) {
        return of(kind, Style.DEFAULT)
                .with(RuleKeys.COLORS, Arrays.stream(colors).map(Checks::color).toList());
    }

    private ConditionalFormat only(String method, Set<Kind> kinds) {
        if (!kinds.contains(settings.get(RuleKeys.KIND))) {
            throw new IllegalStateException(
                    method + " has no meaning for this kind of conditional format; leave it out.");
        }
        return this;
    }

    private <T> ConditionalFormat with(Key<T> key, T value) {
        return new ConditionalFormat(settings.with(key, value));
    }
}
