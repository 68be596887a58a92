package dev.undies.sheet.xlsx.internal.style;

import dev.undies.sheet.choice.Underline;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.FillSpec;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import org.jspecify.annotations.Nullable;

/** Text and fonts, as shapes and charts share them. What a font does not set is left to Excel. */
public final class DrawingText {
    private DrawingText() {}

    /** Writes {@code a:rPr} or {@code a:defRPr}. */
    public static void font(PartXml x, String element, Settings font) {
        x.element(element)
                .attr(
                        "sz",
                        font.has(StyleKeys.SIZE) ? Math.min(400_000, Math.round(font.get(StyleKeys.SIZE) * 100)) : null)
                .attr("b", font.has(StyleKeys.BOLD) ? font.is(StyleKeys.BOLD) : null)
                .attr("i", font.has(StyleKeys.ITALIC) ? font.is(StyleKeys.ITALIC) : null)
                .attr(
                        "u",
                        switch (font.get(StyleKeys.UNDERLINE)) {
                            case NONE -> null;
                            case SINGLE, SINGLE_ACCOUNTING -> "sng";
                            case DOUBLE, DOUBLE_ACCOUNTING -> "dbl";
                        })
                .attr("strike", font.is(StyleKeys.STRIKE) ? "sngStrike" : null)
                .attr(
                        "baseline",
                        switch (font.get(StyleKeys.SCRIPT)) {
                            case BASELINE -> null;
                            case SUPERSCRIPT -> "30000";
                            case SUBSCRIPT -> "-25000";
                        })
                .with(() -> {
                    DrawingMl.fill(x, font.has(StyleKeys.COLOR) ? FillSpec.solid(font.get(StyleKeys.COLOR)) : null);
                    if (font.has(StyleKeys.FONT) || font.has(StyleKeys.FAMILY) || font.has(StyleKeys.CHARSET)) {
                        x.element("a:latin")
                                .attr("typeface", font.get(StyleKeys.FONT))
                                .attr(
                                        "pitchFamily",
                                        font.has(StyleKeys.FAMILY)
                                                ? StyleWords.of(font.get(StyleKeys.FAMILY)) << 4
                                                : null)
                                .attr(
                                        "charset",
                                        font.has(StyleKeys.CHARSET)
                                                ? font.get(StyleKeys.CHARSET).byteValue()
                                                : null);
                    }
                });
        if (font.is(StyleKeys.OUTLINE)
                || font.is(StyleKeys.SHADOW)
                || font.get(StyleKeys.UNDERLINE) == Underline.SINGLE_ACCOUNTING
                || font.get(StyleKeys.UNDERLINE) == Underline.DOUBLE_ACCOUNTING) {
            x.leftOut("Accounting underlines, font outlines and shadows in shapes and charts");
        }
    }

    /** Writes a paragraph for each line of the text. */
    public static void paragraphs(PartXml x, Runs text, Settings base, @Nullable String align) {
        startParagraph(x, align);
        for (Runs.Run run : text.list()) {
            String[] lines = run.text().split("\\r?\\n", -1);
            for (int i = 0; i < lines.length; i++) {
                if (i > 0) {
                    x.pop();
                    startParagraph(x, align);
                }
                String line = lines[i];
                x.element("a:r", () -> {
                    font(x, "a:rPr", run.font().over(base));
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
