package dev.undies.sheet.xlsx.internal.style;

import dev.undies.sheet.internal.style.ThemeSpec;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The theme. Its fills, lines and effects are plain, since only a chart with a built-in style uses them. */
public final class ThemePart {
    /** The file has each dark colour before its light one. */
    private static final int[] ORDER = {1, 0, 3, 2, 4, 5, 6, 7, 8, 9};

    private ThemePart() {}

    public static void write(PartXml x, ThemeSpec theme) {
        if (theme.file() != null) {
            x.raw(theme.file());
            return;
        }
        x.element("a:theme")
                .attr("xmlns:a", Ooxml.DRAWING)
                .attr("name", "Theme")
                .push();
        x.element("a:themeElements").push();
        x.element("a:clrScheme").attr("name", "Colours").with(() -> {
            IntStream.of(ORDER)
                    .forEach(i -> x.element(
                            "a:" + ThemeSpec.SLOTS.get(i),
                            () -> x.val("a:srgbClr", theme.colors().get(i))));
            x.element("a:hlink", () -> x.val("a:srgbClr", "0563C1"));
            x.element("a:folHlink", () -> x.val("a:srgbClr", "954F72"));
        });
        x.element("a:fontScheme").attr("name", "Fonts").with(() -> {
            x.element("a:majorFont", () -> writeFont(x, theme.headingFont()));
            x.element("a:minorFont", () -> writeFont(x, theme.bodyFont()));
        });
        Runnable solid = () -> x.element("a:solidFill", () -> x.val("a:schemeClr", "phClr"));
        x.element("a:fmtScheme").attr("name", "Plain").with(() -> {
            threeLevels(x, "a:fillStyleLst", level -> solid.run());
            threeLevels(
                    x,
                    "a:lnStyleLst",
                    level -> x.element("a:ln").attr("w", 9525 * level).with(solid));
            threeLevels(x, "a:effectStyleLst", level -> x.element("a:effectStyle", () -> x.element("a:effectLst")));
            threeLevels(x, "a:bgFillStyleLst", level -> solid.run());
        });
    }

    private static void writeFont(PartXml x, String name) {
        x.element("a:latin").attr("typeface", name);
        x.element("a:ea").attr("typeface", "");
        x.element("a:cs").attr("typeface", "");
    }

    private static void threeLevels(PartXml x, String list, IntConsumer item) {
        x.element(list, () -> IntStream.rangeClosed(1, 3).forEach(item));
    }
}
