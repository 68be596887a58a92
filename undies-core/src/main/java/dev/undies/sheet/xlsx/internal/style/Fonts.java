package dev.undies.sheet.xlsx.internal.style;

import dev.undies.markup.Xml;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;

/** Fonts, as styles and runs of text hold them. */
public final class Fonts {
    private Fonts() {}

    /** What a conditional format can change. An explicit "off" counts there, so it is written. */
    public static void writeEmphasis(Xml x, Settings font) {
        flag(x, "b", font, StyleKeys.BOLD);
        flag(x, "i", font, StyleKeys.ITALIC);
        flag(x, "strike", font, StyleKeys.STRIKE);
        flag(x, "outline", font, StyleKeys.OUTLINE);
        flag(x, "shadow", font, StyleKeys.SHADOW);
        Ooxml.val(
                x,
                "u",
                font.has(StyleKeys.UNDERLINE) ? AttributeValues.lowerCamel(font.get(StyleKeys.UNDERLINE)) : null);
    }

    @SuppressWarnings("EnumOrdinal") // The families stand in the order of Excel's numbers.
    public static void write(Xml x, Settings font, String nameElement) {
        writeEmphasis(x, font);
        Ooxml.val(
                x,
                "vertAlign",
                font.has(StyleKeys.SCRIPT) ? AttributeValues.lowerCamel(font.get(StyleKeys.SCRIPT)) : null);
        Ooxml.val(x, "sz", AttributeValues.compact(font.get(StyleKeys.SIZE)));
        Ooxml.color(x, "color", font.find(StyleKeys.COLOR));
        Ooxml.val(x, nameElement, Ooxml.text(font.get(StyleKeys.FONT)));
        Ooxml.val(
                x,
                "family",
                font.has(StyleKeys.FAMILY) ? font.get(StyleKeys.FAMILY).ordinal() : null);
        Ooxml.val(x, "charset", font.find(StyleKeys.CHARSET));
    }

    /** A run inherits nothing from its cell, so each gets its whole font. */
    public static void writeRuns(Xml x, Runs runs, Settings base, Reporter reporter) {
        for (Runs.Run run : runs.list()) {
            x.element("r", () -> {
                x.element("rPr", () -> write(x, run.font().over(base), "rFont"));
                x.element("t").attr("xml:space", "preserve").text(reporter.forXml(Ooxml.text(run.text())));
            });
        }
    }

    private static void flag(Xml x, String element, Settings font, Key<Boolean> key) {
        if (font.has(key)) {
            x.element(element).attr("val", AttributeValues.unlessSet(font.is(key)));
        }
    }
}
