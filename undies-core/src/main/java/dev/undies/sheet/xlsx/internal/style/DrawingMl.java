package dev.undies.sheet.xlsx.internal.style;

import dev.undies.markup.Xml;
import dev.undies.sheet.choice.Script;
import dev.undies.sheet.choice.Underline;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fills, lines and text, as shapes and charts share them. */
public final class DrawingMl {
    public static final int EMU_PER_PIXEL = 9525;

    private static final int EMU_PER_POINT = 12_700;

    private DrawingMl() {}

    /** Null means no fill. */
    public static void fill(Xml x, @Nullable String color) {
        if (color == null) {
            x.element("a:noFill");
        } else {
            x.element("a:solidFill", () -> Ooxml.val(x, "a:srgbClr", color));
        }
    }

    /** Null, or a width of zero, means no line. */
    public static void line(Xml x, @Nullable String color, double points) {
        x.element("a:ln").attr("w", Math.round(points * EMU_PER_POINT)).with(() -> fill(x, points > 0 ? color : null));
    }

    /** Writes {@code a:rPr} or {@code a:defRPr}. */
    public static void font(Xml x, String element, Settings font) {
        Underline underline = font.get(StyleKeys.UNDERLINE);
        Script script = font.get(StyleKeys.SCRIPT);
        x.element(element)
                .attr("sz", Math.min(400_000, Math.round(font.get(StyleKeys.SIZE) * 100)))
                .attr("b", AttributeValues.bit(font.is(StyleKeys.BOLD)))
                .attr("i", AttributeValues.ifSet(font.is(StyleKeys.ITALIC)))
                .attr("u", underline == Underline.NONE ? null : underline.name().startsWith("DOUBLE") ? "dbl" : "sng")
                .attr("strike", font.is(StyleKeys.STRIKE) ? "sngStrike" : null)
                .attr("baseline", script == Script.BASELINE ? null : script == Script.SUPERSCRIPT ? "30000" : "-25000")
                .with(() -> {
                    fill(x, Objects.requireNonNullElse(font.find(StyleKeys.COLOR), "000000"));
                    x.element("a:latin").attr("typeface", font.get(StyleKeys.FONT));
                });
    }

    /** Writes a paragraph for each line of the text. */
    public static void paragraphs(Xml x, Runs text, Settings base, @Nullable String align, Reporter reporter) {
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
                    x.element("a:t", reporter.forXml(line));
                });
            }
        }
        x.pop();
    }

    private static void startParagraph(Xml x, @Nullable String align) {
        x.element("a:p").push();
        x.element("a:pPr").attr("algn", align);
    }
}
