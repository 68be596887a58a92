package dev.undies.sheet.xlsx.internal.style;

import static java.util.Objects.requireNonNullElse;

import dev.undies.sheet.choice.Dash;
import dev.undies.sheet.internal.option.ThemeColor;
import dev.undies.sheet.internal.style.FillSpec;
import dev.undies.sheet.internal.style.LineSpec;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fills and lines, as shapes and charts share them. */
public final class DrawingMl {
    public static final int EMU_PER_PIXEL = 9525;
    public static final int UNITS_PER_DEGREE = 60_000;
    private static final int EMU_PER_POINT = 12_700;
    private static final int UNITS_PER_PERCENT = 1000;

    private DrawingMl() {}

    /** Null leaves the fill to Excel. */
    public static void fill(PartXml x, @Nullable FillSpec fill) {
        if (fill == null) {
            return;
        }
        int clear = fill.transparency();
        if (fill.paint() instanceof FillSpec.Solid solid) {
            x.element("a:solidFill", () -> color(x, solid.color(), clear));
        } else if (fill.paint() instanceof FillSpec.Pattern pattern) {
            x.element("a:pattFill").attr("prst", StyleWords.of(pattern.hatch())).with(() -> {
                x.element("a:fgClr", () -> color(x, pattern.color(), clear));
                x.element("a:bgClr", () -> color(x, pattern.background(), clear));
            });
        } else if (fill.paint() instanceof FillSpec.Gradient gradient) {
            x.element("a:gradFill", () -> gradient(x, gradient, clear));
        } else {
            x.element("a:noFill");
        }
    }

    /** Null leaves the line to Excel. */
    public static void line(PartXml x, @Nullable LineSpec line) {
        if (line == null) {
            return;
        }
        Double width = line.isHidden() ? null : line.width();
        x.element("a:ln")
                .attr("w", width == null ? null : Math.round(width * EMU_PER_POINT))
                .attr("cap", line.dash() == Dash.ROUND_DOT ? "rnd" : null)
                .with(() -> {
                    if (line.isHidden()) {
                        x.element("a:noFill");
                    } else if (line.color() != null || line.transparency() > 0) {
                        x.element(
                                "a:solidFill",
                                () -> color(x, requireNonNullElse(line.color(), "000000"), line.transparency()));
                    }
                    x.val("a:prstDash", line.dash() == null ? null : StyleWords.of(line.dash()));
                    if (line.arrowAtStart()) {
                        x.element("a:headEnd").attr("type", "triangle");
                    }
                    if (line.arrowAtEnd()) {
                        x.element("a:tailEnd").attr("type", "triangle");
                    }
                });
    }

    private static void gradient(PartXml x, FillSpec.Gradient gradient, int transparency) {
        x.element(
                "a:gsLst",
                () -> IntStream.range(0, gradient.colors().size())
                        .forEach(i -> x.element("a:gs")
                                .attr("pos", gradient.stops().get(i) * UNITS_PER_PERCENT)
                                .with(() -> color(x, gradient.colors().get(i), transparency))));
        String path = StyleWords.of(gradient.shape());
        if (path == null) {
            x.element("a:lin").attr("ang", gradient.angle() * UNITS_PER_DEGREE).attr("scaled", false);
        } else {
            int half = 50 * UNITS_PER_PERCENT;
            x.element("a:path")
                    .attr("path", path)
                    .with(() -> x.element("a:fillToRect")
                            .attr("l", half)
                            .attr("t", half)
                            .attr("r", half)
                            .attr("b", half));
        }
    }

    private static void color(PartXml x, String color, int transparency) {
        ThemeColor themed = ThemeColor.parse(color);
        x.element(themed == null ? "a:srgbClr" : "a:schemeClr")
                .attr(
                        "val",
                        themed == null
                                ? color
                                : themed.name().replace("background", "bg").replace("text", "tx"))
                .with(() -> {
                    if (themed != null) {
                        x.needTheme();
                        x.val(
                                "a:lumMod",
                                themed.lighter() == 0 ? null : (100 - Math.abs(themed.lighter())) * UNITS_PER_PERCENT);
                        x.val("a:lumOff", themed.lighter() > 0 ? themed.lighter() * UNITS_PER_PERCENT : null);
                    }
                    x.val("a:alpha", transparency == 0 ? null : (100 - transparency) * UNITS_PER_PERCENT);
                });
    }
}
