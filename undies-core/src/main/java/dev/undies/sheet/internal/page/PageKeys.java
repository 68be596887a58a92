package dev.undies.sheet.internal.page;

import dev.undies.sheet.choice.PageSection;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.option.ThemeColor;
import dev.undies.sheet.internal.picture.Picture;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a sheet is printed. Margins are in inches. */
public final class PageKeys {
    /** Its size is in pixels. */
    public record HeaderImage(
            Picture picture,
            int width,
            int height,
            @Nullable String altText) {}

    public static final Key<Boolean> LANDSCAPE = Key.flag();

    /** Excel's number for the paper. */
    public static final Key<Integer> PAPER = Key.optional();

    public static final Key<Double> LEFT = Key.of(0.7);
    public static final Key<Double> RIGHT = Key.of(0.7);
    public static final Key<Double> TOP = Key.of(0.75);
    public static final Key<Double> BOTTOM = Key.of(0.75);
    public static final Key<Double> HEADER_MARGIN = Key.of(0.3);
    public static final Key<Double> FOOTER_MARGIN = Key.of(0.3);

    /** The sections, in Excel's codes. */
    public static final Key<Map<PageSection, String>> HEADER = Key.of(Map.of());

    public static final Key<Map<PageSection, String>> FOOTER = Key.of(Map.of());

    /** Set if a header or footer asked for more than its codes can say. */
    public static final Key<Boolean> LOST_FONT_DETAILS = Key.flag();

    public static final Key<Boolean> CENTER_HORIZONTALLY = Key.flag();
    public static final Key<Boolean> CENTER_VERTICALLY = Key.flag();
    public static final Key<Area> REPEATED_ROWS = Key.optional();
    public static final Key<Area> REPEATED_COLUMNS = Key.optional();
    public static final Key<Area> PRINT_AREA = Key.optional();
    public static final Key<Integer> SCALE = Key.optional();
    public static final Key<Integer> FIT_WIDTH = Key.optional();
    public static final Key<Integer> FIT_HEIGHT = Key.optional();
    public static final Key<Integer> FIRST_PAGE = Key.optional();
    public static final Key<Boolean> GRID_LINES = Key.flag();
    public static final Key<Boolean> HEADINGS = Key.flag();
    public static final Key<Boolean> ACROSS_FIRST = Key.flag();
    public static final Key<Boolean> BLACK_AND_WHITE = Key.flag();
    public static final Key<List<Integer>> ROW_BREAKS = Key.list();
    public static final Key<List<Integer>> COLUMN_BREAKS = Key.list();

    public static final Key<Map<PageSection, HeaderImage>> HEADER_IMAGES = Key.of(Map.of());
    public static final Key<Map<PageSection, HeaderImage>> FOOTER_IMAGES = Key.of(Map.of());
    public static final Key<Boolean> SCALE_HEADER = Key.of(true);
    public static final Key<Boolean> ALIGN_HEADER = Key.of(true);

    public static final int MAX_BREAKS = 1023;

    private static final Pattern THEMED = Pattern.compile("&&|&K(\\d\\d)([-+])(\\d{3})");

    private PageKeys() {}

    /** A whole header or footer, or null if it is empty. */
    public static @Nullable String join(Map<PageSection, String> sections) {
        StringBuilder text = new StringBuilder();
        new TreeMap<>(sections)
                .forEach((section, code) ->
                        text.append('&').append(letterOf(section)).append(code));
        return text.isEmpty() ? null : text.toString();
    }

    /** What follows {@code &K}. */
    public static String colorCode(String color) {
        ThemeColor themed = ThemeColor.parse(color);
        return themed == null ? color : String.format(Locale.ROOT, "%02d%+04d", themed.index(), themed.lighter());
    }

    /** A header or footer with six digits in place of each colour of the theme. */
    public static String withoutTheme(String codes, UnaryOperator<String> rgb) {
        return THEMED.matcher(codes)
                .replaceAll(code -> code.group(1) == null
                        ? "&&"
                        : "&K"
                                + rgb.apply(new ThemeColor(Integer.parseInt(code.group(1)), 0).name()
                                        + code.group(2)
                                        + Integer.parseInt(code.group(3))));
    }

    public static String letterOf(PageSection section) {
        return switch (section) {
            case LEFT -> "L";
            case CENTER -> "C";
            case RIGHT -> "R";
        };
    }

    /** For a format that holds no images in headers and footers. */
    public static Settings withoutImages(Settings page) {
        Settings result = page.without(HEADER_IMAGES).without(FOOTER_IMAGES);
        for (Key<Map<PageSection, String>> key : List.of(HEADER, FOOTER)) {
            Map<PageSection, String> sections = new HashMap<>(page.get(key));
            sections.replaceAll((section, codes) -> codes.replaceAll("(&&)|&G", "$1"));
            result = page.has(key) ? result.with(key, Map.copyOf(sections)) : result;
        }
        return result;
    }
}
