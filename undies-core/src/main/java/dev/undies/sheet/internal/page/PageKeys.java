package dev.undies.sheet.internal.page;

import dev.undies.sheet.choice.PageSection;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Key;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How a sheet is printed. Margins are in inches. */
public final class PageKeys {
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

    public static final int MAX_BREAKS = 1023;

    private PageKeys() {}

    /** A whole header or footer, or null if it is empty. */
    public static @Nullable String join(Map<PageSection, String> sections) {
        StringBuilder text = new StringBuilder();
        new TreeMap<>(sections)
                .forEach((section, code) -> text.append(
                                switch (section) {
                                    case LEFT -> "&L";
                                    case CENTER -> "&C";
                                    case RIGHT -> "&R";
                                })
                        .append(code));
        return text.isEmpty() ? null : text.toString();
    }
}
