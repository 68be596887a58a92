package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.Align;
import dev.undies.sheet.choice.BorderLine;
import dev.undies.sheet.choice.Edge;
import dev.undies.sheet.choice.FillPattern;
import dev.undies.sheet.choice.FontFamily;
import dev.undies.sheet.choice.ReadingOrder;
import dev.undies.sheet.choice.Script;
import dev.undies.sheet.choice.Underline;
import dev.undies.sheet.choice.VerticalAlign;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.StyleKeys;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a cell looks: {@code Style.DEFAULT.bold().fill("#FFF2CC")}. What a style does not set comes from the workbook's
 * default style. To derive one style from another, go on from it.
 *
 * <pre>{@code
 * StyleId money = book.style(Style.DEFAULT.bold().format("#,##0.00"));
 * }</pre>
 */
public final class Style {
    /** Sets nothing. */
    public static final Style DEFAULT = new Style(Settings.NONE);

    final Settings settings;

    private Style(Settings settings) {
        this.settings = settings;
    }

    /**
     * Lists the style as it is now in Excel's gallery. Styles that go on from the result have it as their parent.
     *
     * @throws IllegalArgumentException if the name is empty, is "Normal", or has over 255 characters
     */
    public Style named(String name) {
        if (Checks.label("The style's name", name, 255).equalsIgnoreCase("Normal")) {
            throw new IllegalArgumentException("\"Normal\" is the default style; set it with book.defaultStyle(…).");
        }
        return with(StyleKeys.PARENT, new StyleKeys.Named(name, settings.without(StyleKeys.PARENT)));
    }

    /**
     * Sets the number format, in Excel's English codes: {@code #,##0.00}, {@code 0%}, {@code d mmm yyyy}.
     *
     * @throws IllegalArgumentException if Excel would refuse the number format
     */
    public Style format(String format) {
        return with(StyleKeys.FORMAT, Checks.numberFormat(format));
    }

    /**
     * Sets the font's name; the default is Calibri.
     *
     * @throws IllegalArgumentException if the name is empty or has over 31 characters
     */
    public Style font(String name) {
        return with(StyleKeys.FONT, Checks.label("The font's name", name, 31));
    }

    /** Sets what kind of font stands in when the named one is missing. */
    public Style fontFamily(FontFamily family) {
        return with(StyleKeys.FAMILY, family);
    }

    /**
     * Sets the font's Windows character set, such as 128 for Japanese.
     *
     * @throws IllegalArgumentException outside 0 to 255
     */
    public Style fontCharset(int charset) {
        return with(StyleKeys.CHARSET, Checks.within("The character set", charset, 0, 255));
    }

    /**
     * Sets the font's size in points, 1 to 409; the default is 11.
     *
     * @throws IllegalArgumentException outside 1 to 409
     */
    public Style fontSize(double points) {
        return with(StyleKeys.SIZE, Checks.within("The font size", points, 1, 409));
    }

    /**
     * Sets the text's colour.
     *
     * @throws IllegalArgumentException if the colour is not one
     */
    public Style color(String color) {
        return with(StyleKeys.COLOR, Checks.color(color));
    }

    /** Makes the text bold. */
    public Style bold() {
        return bold(true);
    }

    /** Sets whether the text is bold. */
    public Style bold(boolean bold) {
        return with(StyleKeys.BOLD, bold);
    }

    /** Makes the text italic. */
    public Style italic() {
        return italic(true);
    }

    /** Sets whether the text is italic. */
    public Style italic(boolean italic) {
        return with(StyleKeys.ITALIC, italic);
    }

    /** Underlines the text. */
    public Style underline(Underline underline) {
        return with(StyleKeys.UNDERLINE, underline);
    }

    /** Strikes the text through. */
    public Style strikeThrough() {
        return with(StyleKeys.STRIKE, true);
    }

    /** Raises or lowers the text. */
    public Style script(Script script) {
        return with(StyleKeys.SCRIPT, script);
    }

    /** Draws only the outline of the letters, in Excel for Mac. */
    public Style fontOutline() {
        return with(StyleKeys.OUTLINE, true);
    }

    /** Gives the letters a shadow, in Excel for Mac. */
    public Style fontShadow() {
        return with(StyleKeys.SHADOW, true);
    }

    /** Aligns the content across the cell. */
    public Style align(Align align) {
        return with(StyleKeys.ALIGN, align);
    }

    /** Aligns the content between top and bottom. */
    public Style verticalAlign(VerticalAlign align) {
        return with(StyleKeys.VERTICAL_ALIGN, align);
    }

    /**
     * Indents the content by up to 250 steps. XMLSS and XLS hold 15.
     *
     * @throws IllegalArgumentException outside 0 to 250
     */
    public Style indent(int steps) {
        return with(StyleKeys.INDENT, Checks.within("The indent", steps, 0, 250));
    }

    /**
     * Turns the text anticlockwise by -90 to 90 degrees.
     *
     * @throws IllegalArgumentException outside -90 to 90
     */
    public Style rotate(int degrees) {
        return with(StyleKeys.ROTATION, Checks.within("The rotation", degrees, -90, 90));
    }

    /** Sets the letters one below the other. */
    public Style verticalText() {
        return with(StyleKeys.STACKED, true);
    }

    /** Wraps long text. Text with a line break wraps by itself. */
    public Style wrap() {
        return wrap(true);
    }

    /** Sets whether text wraps. False also keeps text with a line break on one line. */
    public Style wrap(boolean wrap) {
        return with(StyleKeys.WRAP, wrap);
    }

    /** Shrinks the text until it fits. */
    public Style shrinkToFit() {
        return with(StyleKeys.SHRINK, true);
    }

    /** Sets the direction of the text. */
    public Style readingOrder(ReadingOrder order) {
        return with(StyleKeys.READING_ORDER, order);
    }

    /** Draws a border at these edges, or with none named at all four sides. */
    public Style border(BorderLine line, Edge... edges) {
        return border(new StyleKeys.Border(requireNonNull(line, "line"), null), edges);
    }

    /**
     * Draws a border in a colour at these edges, or with none named at all four sides.
     *
     * @throws IllegalArgumentException if a colour is given that is not one
     */
    public Style border(BorderLine line, String color, Edge... edges) {
        return border(new StyleKeys.Border(requireNonNull(line, "line"), Checks.color(color)), edges);
    }

    /**
     * Sets the background colour.
     *
     * @throws IllegalArgumentException if the colour is not one
     */
    public Style fill(String color) {
        return with(StyleKeys.FILL, Checks.color(color));
    }

    /**
     * Draws a pattern in this colour over the background.
     *
     * @throws IllegalArgumentException if the colour is not one
     */
    public Style pattern(FillPattern pattern, String color) {
        return pattern == FillPattern.SOLID
                ? fill(color).with(StyleKeys.PATTERN, pattern)
                : with(StyleKeys.PATTERN, pattern).with(StyleKeys.PATTERN_COLOR, Checks.color(color));
    }

    /** Sets whether protecting the sheet locks the cell, as it does by default. */
    public Style locked(boolean locked) {
        return with(StyleKeys.LOCKED, locked);
    }

    /** Hides the cell's formula while the sheet is protected. */
    public Style hideFormula() {
        return with(StyleKeys.HIDE_FORMULA, true);
    }

    /** Sets whether the text is struck through. False switches off what the style that this goes on from has. */
    public Style strikeThrough(boolean struck) {
        return with(StyleKeys.STRIKE, struck);
    }

    /** Sets whether only the letters' outline is drawn. */
    public Style fontOutline(boolean outlined) {
        return with(StyleKeys.OUTLINE, outlined);
    }

    /** Sets whether the letters have a shadow. */
    public Style fontShadow(boolean shadowed) {
        return with(StyleKeys.SHADOW, shadowed);
    }

    /** Sets whether the text shrinks until it fits. */
    public Style shrinkToFit(boolean shrunk) {
        return with(StyleKeys.SHRINK, shrunk);
    }

    /** Sets whether the formula is hidden while the sheet is protected. */
    public Style hideFormula(boolean hidden) {
        return with(StyleKeys.HIDE_FORMULA, hidden);
    }

    /** Marks a text as typed with a leading apostrophe, so that it stays text when a user edits it. */
    public Style quotePrefix() {
        return with(StyleKeys.QUOTE_PREFIX, true);
    }

    /** Shows a boolean as a check box, in Excel 365. Other readers show TRUE or FALSE. */
    public Style checkBox() {
        return with(StyleKeys.CHECK_BOX, true);
    }

    /**
     * Gives the borders so far at these edges, or at all, a weight from 0 for a hair to 3 for thick. Only XMLSS has each line in each weight; the others take the nearest.
     *
     * @throws IllegalArgumentException outside 0 to 3
     * @throws IllegalStateException if there is no such border
     */
    public Style borderWeight(int weight, Edge... edges) {
        Checks.within("The border's weight", weight, 0, 3);
        Settings result = settings;
        for (Edge edge : edges.length > 0 ? edges : Edge.values()) {
            StyleKeys.Border border = StyleKeys.borderAt(settings, edge);
            result = border == null ? result : result.with(StyleKeys.border(edge), border.weighing(weight));
        }
        if (Stream.of(edges.length > 0 ? edges : Edge.values())
                .allMatch(edge -> StyleKeys.borderAt(settings, edge) == null)) {
            throw new IllegalStateException("There is no border to give a weight; call border(…) first.");
        }
        return new Style(result);
    }

    /** Two styles are equal if they set the same things, in whatever order. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Style style && settings.equals(style.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }

    private Style border(StyleKeys.Border border, Edge[] edges) {
        Style result = this;
        for (Edge edge : edges.length > 0 ? List.of(edges) : List.of(Edge.LEFT, Edge.RIGHT, Edge.TOP, Edge.BOTTOM)) {
            result = result.with(StyleKeys.border(edge), border);
        }
        return result;
    }

    private <T> Style with(Key<T> key, T value) {
        return new Style(settings.with(key, value));
    }
}
