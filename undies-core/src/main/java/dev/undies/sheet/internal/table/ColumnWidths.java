package dev.undies.sheet.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undies.data.Total;
import dev.undies.data.internal.format.DisplayFormat;
import dev.undies.data.internal.format.LocalFormats;
import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Output;
import dev.undies.sheet.internal.cell.CellValues;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleEntry;
import dev.undies.sheet.internal.style.StyleKeys;
import java.io.OutputStream;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Estimates how wide a table's columns must be, from the text that their first rows will show. */
public final class ColumnWidths {
    private static final double MAX_WIDTH = 60;
    private static final int FILTER_BUTTON = 3;

    /** A slow source is cut short after fewer rows than this, which say little about the texts to come. */
    private static final int FAIR_SAMPLE = 10;

    /** Later rows may have larger numbers, and Excel shows one that does not fit as ####. */
    private static final int ROOM_TO_GROW = 4;

    private static final Set<Character.UnicodeScript> WIDE_SCRIPTS = EnumSet.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA,
            Character.UnicodeScript.HANGUL,
            Character.UnicodeScript.BOPOMOFO,
            Character.UnicodeScript.YI);

    private final Output scratch = new Output(OutputStream.nullOutputStream(), 2048);
    private final List<@Nullable Object[]> rows;
    private final boolean complete;
    private final LocalFormats local;
    private final Map<String, DisplayFormat> formats = new HashMap<>();

    /** {@code complete} says whether these are all the rows. */
    public ColumnWidths(List<@Nullable Object[]> rows, boolean complete, LocalFormats local) {
        this.local = local;
        this.rows = rows;
        this.complete = complete;
    }

    public double of(int index, String header, StyleEntry style, Total total, boolean filtered) {
        Settings settings = style.settings();
        String format = settings.find(StyleKeys.FORMAT);
        DisplayFormat display = format == null ? null : DisplayFormat.of(format, local);
        double widest = rows.isEmpty() ? 10 : 0;
        for (@Nullable Object[] row : rows) {
            Object value = CellValues.bare(row[index]);
            if (value instanceof Number) {
                int sum = total == Total.SUM || total == Total.VARIANCE ? ROOM_TO_GROW : 0;
                // Without a format, Excel rounds a fraction to what fits.
                double digits =
                        Math.min(shown(value, display), display == null && value instanceof Double ? 12 : MAX_WIDTH);
                widest = Math.max(widest, complete ? digits + sum : Math.max(digits + ROOM_TO_GROW, 7) + sum);
            } else if (value != null) {
                int least = value instanceof String && !complete && rows.size() < FAIR_SAMPLE ? 16 : 0;
                widest = Math.max(widest, value instanceof Boolean ? 6 : Math.max(least, shown(value, display)));
            } else if (!complete) {
                widest = Math.max(widest, 10);
            }
        }
        double headerWidth = width(header) * 1.1 + (filtered ? FILTER_BUTTON : 0);
        return Math.ceil(Math.min(
                MAX_WIDTH, Math.max(widest * 1.1 * settings.get(StyleKeys.SIZE) / 11, headerWidth) + 1));
    }

    /** The width that one value needs. Text that is empty, or wraps wherever the column ends, needs none. */
    public double ofCell(Object value, StyleEntry style) {
        Settings settings = style.settings();
        String text = value instanceof String || value instanceof Runs ? value.toString() : null;
        if (text != null && (text.isEmpty() || (settings.is(StyleKeys.WRAP) && text.indexOf('\n') < 0))) {
            return 0;
        }
        String format = settings.find(StyleKeys.FORMAT);
        int digits = Math.min(
                shown(
                        value,
                        format == null
                                ? null
                                : formats.computeIfAbsent(format, codes -> DisplayFormat.of(codes, local))),
                format == null && value instanceof Double ? 12 : Integer.MAX_VALUE);
        return Math.ceil(Math.min(
                MAX_WIDTH,
                digits * (settings.is(StyleKeys.BOLD) ? 1.2 : 1.1) * settings.get(StyleKeys.SIZE) / 11
                        + settings.get(StyleKeys.INDENT) * 1.3
                        + 1));
    }

    private int shown(Object value, @Nullable DisplayFormat display) {
        if (!(value instanceof Number || value instanceof java.time.temporal.Temporal || value instanceof Duration)) {
            return width(display == null ? value.toString() : display.show(value.toString()));
        }
        scratch.position = 0;
        local.show(value, display, scratch, Escaping.NONE);
        return width(new String(scratch.bytes, 0, scratch.position, UTF_8));
    }

    /** The longest line, in the widths of a digit. */
    public static int width(String text) {
        int longest = 0;
        int line = 0;
        for (int i = 0; i < text.length() && longest <= MAX_WIDTH; i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            line = c == '\n' ? 0 : line + width(c);
            longest = Math.max(longest, line);
        }
        return longest;
    }

    private static int width(int c) {
        if (c < 0x300) {
            return 1;
        } else if (Character.getType(c) == Character.NON_SPACING_MARK) {
            return 0;
        }
        boolean halfWidth = c >= 0xFF61 && c <= 0xFFDC;
        boolean wideSymbol =
                (c >= 0x3000 && c <= 0x33FF) || (c >= 0xFF01 && c <= 0xFFE6) || (c >= 0x1F300 && c <= 0x1FAFF);
        return !halfWidth && (wideSymbol || WIDE_SCRIPTS.contains(Character.UnicodeScript.of(c))) ? 2 : 1;
    }
}
