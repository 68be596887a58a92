package dev.undies.sheet.internal.style;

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
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The settings of a style. Colours are six hexadecimal digits. */
public final class StyleKeys {
    /** The weight, 0 to 3, is set only where it is not the line's own. */
    public record Border(
            BorderLine line,
            @Nullable String color,
            @Nullable Integer weight) {
        public Border(BorderLine line, @Nullable String color) {
            this(line, color, null);
        }

        public int exactWeight() {
            return weight != null ? weight : weightOf(line);
        }

        /** With the nearest line that has this one's dashes. */
        public Border weighing(int wanted) {
            boolean heavy = wanted >= 2;
            BorderLine nearest = switch (line) {
                case HAIR, THIN, MEDIUM, THICK ->
                    List.of(BorderLine.HAIR, BorderLine.THIN, BorderLine.MEDIUM, BorderLine.THICK)
                            .get(wanted);
                case DASHED, MEDIUM_DASHED -> heavy ? BorderLine.MEDIUM_DASHED : BorderLine.DASHED;
                case DASH_DOT, MEDIUM_DASH_DOT -> heavy ? BorderLine.MEDIUM_DASH_DOT : BorderLine.DASH_DOT;
                case DASH_DOT_DOT, MEDIUM_DASH_DOT_DOT ->
                    heavy ? BorderLine.MEDIUM_DASH_DOT_DOT : BorderLine.DASH_DOT_DOT;
                case NONE, DOTTED, DOUBLE, SLANT_DASH_DOT -> line;
            };
            return new Border(nearest, color, weightOf(nearest) == wanted ? null : wanted);
        }

        private static int weightOf(BorderLine line) {
            return switch (line) {
                case NONE, THIN, DASHED, DOTTED, DASH_DOT, DASH_DOT_DOT -> 1;
                case MEDIUM, MEDIUM_DASHED, MEDIUM_DASH_DOT, MEDIUM_DASH_DOT_DOT, SLANT_DASH_DOT -> 2;
                case THICK, DOUBLE -> 3;
                case HAIR -> 0;
            };
        }
    }

    /** A style of Excel's gallery, as it stood when it was named. */
    public record Named(String name, Settings settings) {}

    public static final Key<String> FONT = Key.of("Calibri");
    public static final Key<Double> SIZE = Key.of(11.0);
    public static final Key<String> COLOR = Key.optional();
    public static final Key<Boolean> BOLD = Key.flag();
    public static final Key<Boolean> ITALIC = Key.flag();
    public static final Key<Underline> UNDERLINE = Key.of(Underline.NONE);
    public static final Key<Boolean> STRIKE = Key.flag();
    public static final Key<Script> SCRIPT = Key.of(Script.BASELINE);
    public static final Key<Boolean> OUTLINE = Key.flag();
    public static final Key<Boolean> SHADOW = Key.flag();
    public static final Key<FontFamily> FAMILY = Key.optional();
    public static final Key<Integer> CHARSET = Key.optional();

    public static final Key<Align> ALIGN = Key.of(Align.GENERAL);
    public static final Key<VerticalAlign> VERTICAL_ALIGN = Key.of(VerticalAlign.BOTTOM);
    public static final Key<Integer> INDENT = Key.of(0);
    public static final Key<Integer> ROTATION = Key.of(0);
    public static final Key<Boolean> STACKED = Key.flag();
    public static final Key<Boolean> WRAP = Key.flag();
    public static final Key<Boolean> SHRINK = Key.flag();
    public static final Key<ReadingOrder> READING_ORDER = Key.of(ReadingOrder.CONTEXT);

    public static final Key<String> FILL = Key.optional();
    public static final Key<FillPattern> PATTERN = Key.optional();
    public static final Key<String> PATTERN_COLOR = Key.optional();

    public static final Key<String> FORMAT = Key.optional();
    public static final Key<Boolean> LOCKED = Key.of(true);
    public static final Key<Boolean> HIDE_FORMULA = Key.flag();
    public static final Key<Boolean> QUOTE_PREFIX = Key.flag();
    public static final Key<Boolean> CHECK_BOX = Key.flag();

    public static final Key<Named> PARENT = Key.optional();

    public static final List<Key<?>> FONT_KEYS =
            List.of(FONT, SIZE, COLOR, BOLD, ITALIC, UNDERLINE, STRIKE, SCRIPT, OUTLINE, SHADOW, FAMILY, CHARSET);
    public static final List<Key<?>> ALIGNMENT_KEYS =
            List.of(ALIGN, VERTICAL_ALIGN, INDENT, ROTATION, STACKED, WRAP, SHRINK, READING_ORDER);
    public static final List<Key<?>> FILL_KEYS = List.of(FILL, PATTERN, PATTERN_COLOR);
    public static final List<Key<?>> PROTECTION_KEYS = List.of(LOCKED, HIDE_FORMULA);
    public static final Map<Edge, Key<Border>> BORDERS =
            Arrays.stream(Edge.values()).collect(Collectors.toUnmodifiableMap(edge -> edge, edge -> Key.optional()));

    private StyleKeys() {}

    public static Key<Border> border(Edge edge) {
        return requireNonNull(BORDERS.get(edge));
    }

    /** The border at that edge, unless it has no line. */
    public static @Nullable Border borderAt(Settings style, Edge edge) {
        Border border = style.find(border(edge));
        return border == null || border.line == BorderLine.NONE ? null : border;
    }

    /** XLSX and XLS keep one line for both diagonals. */
    public static @Nullable Border diagonal(Settings style) {
        Border down = borderAt(style, Edge.DIAGONAL_DOWN);
        return down != null ? down : borderAt(style, Edge.DIAGONAL_UP);
    }

    public static FillPattern patternOf(Settings style) {
        return style.has(PATTERN) ? style.get(PATTERN) : style.has(FILL) ? FillPattern.SOLID : FillPattern.NONE;
    }

    /** A solid fill is stored as a pattern in the fill's colour. */
    public static @Nullable String foregroundOf(Settings style) {
        return style.find(patternOf(style) == FillPattern.SOLID ? FILL : PATTERN_COLOR);
    }

    /** Excel ignores an indent unless the text is aligned to a side. */
    public static Align alignOf(Settings style) {
        return style.get(ALIGN) == Align.GENERAL && style.get(INDENT) > 0 ? Align.LEFT : style.get(ALIGN);
    }

    /** Whether it has what only a cell's font can: a family, a character set or an accounting underline. */
    public static boolean hasFontDetails(Settings style) {
        return style.has(FAMILY)
                || style.has(CHARSET)
                || style.get(UNDERLINE) == Underline.SINGLE_ACCOUNTING
                || style.get(UNDERLINE) == Underline.DOUBLE_ACCOUNTING;
    }

    /** The indent, for the formats of Excel 2003 and before. */
    public static int shallowIndent(Settings style) {
        return Math.min(style.get(INDENT), 15);
    }

    /** Reports what this format's styles cannot have. */
    static void reportUnheld(Settings style, Reporter reporter) {
        if (style.is(CHECK_BOX)) {
            reporter.allows(Feature.CHECK_BOXES);
        }
        if (style.get(INDENT) > shallowIndent(style)) {
            reporter.allows(Feature.DEEP_INDENTS);
        }
        if (BORDERS.values().stream().map(style::find).anyMatch(border -> border != null && border.weight != null)) {
            reporter.allows(Feature.BORDER_WEIGHTS);
        }
    }
}
