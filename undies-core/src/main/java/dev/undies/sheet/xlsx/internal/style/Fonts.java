package dev.undies.sheet.xlsx.internal.style;

import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.xlsx.internal.opc.PartXml;

/** Fonts, as styles and runs of text hold them. */
public final class Fonts {
    private Fonts() {}

    /** What a conditional format can change. An explicit "off" counts there, so it is written. */
    public static void writeEmphasis(PartXml x, Settings font) {
        flag(x, "b", font, StyleKeys.BOLD);
        flag(x, "i", font, StyleKeys.ITALIC);
        flag(x, "strike", font, StyleKeys.STRIKE);
        flag(x, "outline", font, StyleKeys.OUTLINE);
        flag(x, "shadow", font, StyleKeys.SHADOW);
        x.val("u", font.has(StyleKeys.UNDERLINE) ? StyleWords.of(font.get(StyleKeys.UNDERLINE)) : null);
    }

    public static void write(PartXml x, Settings font, String nameElement) {
        writeEmphasis(x, font);
        x.val("vertAlign", font.has(StyleKeys.SCRIPT) ? StyleWords.of(font.get(StyleKeys.SCRIPT)) : null);
        x.val("sz", AttributeValues.compact(font.get(StyleKeys.SIZE)));
        x.color("color", font.find(StyleKeys.COLOR));
        x.val(nameElement, font.get(StyleKeys.FONT));
        x.val("family", font.has(StyleKeys.FAMILY) ? StyleWords.of(font.get(StyleKeys.FAMILY)) : null);
        x.val("charset", font.find(StyleKeys.CHARSET));
    }

    /** A run inherits nothing from its cell, so each gets its whole font. */
    public static void writeRuns(PartXml x, Runs runs, Settings base) {
        for (Runs.Run run : runs.list()) {
            x.element("r", () -> {
                x.element("rPr", () -> write(x, run.font().over(base), "rFont"));
                x.element("t").attr("xml:space", "preserve").text(run.text());
            });
        }
    }

    private static void flag(PartXml x, String element, Settings font, Key<Boolean> key) {
        if (font.has(key)) {
            x.element(element).offIf("val", !font.is(key));
        }
    }
}
