package dev.undies.sheet.internal.style;

import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.ThemeColor;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's theme.
 *
 * @param colors in the order of {@link ThemeColor#index()}
 * @param file the theme's whole XML, if the caller has given that
 */
@RecordBuilder
public record ThemeSpec(
        List<String> colors,
        String headingFont,
        String bodyFont,
        @Nullable String file) implements ThemeSpecBuilder.With {

    public static final ThemeSpec OFFICE = new ThemeSpec(
            List.of("FFFFFF", "000000", "E7E6E6", "44546A", "4472C4", "ED7D31", "A5A5A5", "FFC000", "5B9BD5", "70AD47"),
            "Calibri Light",
            "Calibri",
            null);

    /** The names that a theme's file has for its colours. */
    public static final List<String> SLOTS =
            List.of("lt1", "dk1", "lt2", "dk2", "accent1", "accent2", "accent3", "accent4", "accent5", "accent6");

    public ThemeSpec withColorsFrom(int index, String... changed) {
        List<String> all = new ArrayList<>(colors);
        for (int i = 0; i < changed.length; i++) {
            all.set(index + i, Checks.fixedColor(changed[i]));
        }
        return withColors(List.copyOf(all));
    }

    /** The six digits of any colour, for a format that has no theme. A shade keeps its hue and saturation, as in Excel. */
    public String rgb(String color) {
        ThemeColor themed = ThemeColor.parse(color);
        if (themed == null) {
            return color;
        }
        int base = Integer.parseInt(colors.get(themed.index()), 16);
        double[] channels = IntStream.of(16, 8, 0)
                .mapToDouble(shift -> (base >> shift & 0xFF) / 255.0)
                .toArray();
        DoubleSummaryStatistics span = Arrays.stream(channels).summaryStatistics();
        double lightness = (span.getMin() + span.getMax()) / 2;
        double tint = themed.lighter() / 100.0;
        double wanted = tint < 0 ? lightness * (1 + tint) : lightness * (1 - tint) + tint;
        double room = Math.min(lightness, 1 - lightness);
        double scale = room == 0 ? 0 : Math.min(wanted, 1 - wanted) / room;
        return Arrays.stream(channels)
                .mapToObj(channel -> HexFormat.of().withUpperCase().toHexDigits((byte)
                        Math.round((wanted + (channel - lightness) * scale) * 255)))
                .collect(Collectors.joining());
    }
}
