package dev.undies.sheet.xlsx.internal.style;

import dev.undies.sheet.choice.Script;
import dev.undies.sheet.choice.Underline;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fills, lines and text, as shapes and charts share them. */
public final class DrawingMl {
    public static final int EMU_PER_PIXEL = 9525;

    private static final int EMU_PER_POINT = 12_700;

    private DrawingMl() {}

    /** Null means no fill. */
    public static void fill(PartXml x, @Nullable String color) {
        if (color == null) {
            x.element("a:noFill");
        } else {
            x.element("a:solidFill", () -> x.val("a:srgbClr", color));
        }
    }

    /** Null, or a width of zero, means no line. */
    public static void line(PartXml x, @Nullable String color, double points) {
        x.element("a:ln").attr("w", Math.round(points * EMU_PER_POINT)).with(() -> fill(x, points > 0 ? color : null));
    }

    /** Writes {@code a:rPr} or {@code a:defRPr}. */
    public static void font(PartXml x, String element, Settings font) {
        Underline underline = font.get(StyleKeys.UNDERLINE);
        Script script = font.get(StyleKeys.SCRIPT);
        x.element(element)
                .attr("sz", Math.min(400_000, Math.round(font.get(StyleKeys.SIZE) * 100)))
                .attr("b", font.is(StyleKeys.BOLD))
                .onIf("i", font.is(StyleKeys.ITALIC))
                .attr(
                        "u",
                        switch (underline) {
                            case NONE -> null;
                            case SINGLE, SINGLE_ACCOUNTING -> "sng";
                            case DOUBLE, DOUBLE_ACCOUNTING -> "dbl";
                        })
                .attr("strike", font.is(StyleKeys.STRIKE) ? "sngStrike" : null)
                .attr(
                        "baseline",
                        switch (script) {
                            case BASELINE -> null;
                            case SUPERSCRIPT -> "30000";
                            case SUBSCRIPT -> "-25000";
                        })
                .with(() -> {
                    fill(x, Objects.requireNonNullElse(font.find(StyleKeys.COLOR), "000000"));
                    x.element("a:latin").attr("typeface", font.get(StyleKeys.FONT));
                });
    }

    /** Writes a paragraph for each line of the text. */
    public static void paragraphs(PartXml x, Runs text, Settings base, @Nullable String align, Reporter reporter) {
        startParagraph(x, align);
        for (Runs.Run run : text.list()) {
            String[] lines = run.text().split("\\r?\\n", -1);
            for (int i = 0; i < lines.length; i++) {
                if (i > 0) {
                    x.pop();
                    startParagraph(x, align);
                }
                String line = lines[i];
                Settings font = run.font().over(base);
                if (StyleKeys.hasFontDetails(font) || font.is(StyleKeys.OUTLINE) || font.is(StyleKeys.SHADOW)) {
                    reporter.leftOut(
                            "Accounting underlines, font outlines, shadows, families and character sets in shapes");
                }
                x.element("a:r", () -> {
                    font(x, "a:rPr", font);
                    x.element("a:t", line);
                });
            }
        }
        x.pop();
    }

    private static void startParagraph(PartXml x, @Nullable String align) {
        x.element("a:p").push();
        x.element("a:pPr").attr("algn", align);
    }
}
