package dev.undies.sheet.xlsx;

import dev.undies.markup.Xml;
import dev.undies.sheet.internal.backend.Reporter;
import dev.undies.sheet.internal.backend.Tokens;
import dev.undies.sheet.internal.spec.Key;
import dev.undies.sheet.internal.spec.Runs;
import dev.undies.sheet.internal.spec.Settings;
import dev.undies.sheet.internal.spec.StyleKeys;

/** Fonts, as styles and runs of text hold them. */
final class Fonts {
    private Fonts() {}

    /** What a conditional format can change. An explicit "off" counts there, so it is written. */
    static void writeEmphasis(Xml x, Settings font) {
        flag(x, "b", font, StyleKeys.BOLD);
        flag(x, "i", font, StyleKeys.ITALIC);
        flag(x, "strike", font, StyleKeys.STRIKE);
        flag(x, "outline", font, StyleKeys.OUTLINE);
        flag(x, "shadow", font, StyleKeys.SHADOW);
        Ooxml.val(x, "u", font.has(StyleKeys.UNDERLINE) ? Tokens.lowerCamel(font.get(StyleKeys.UNDERLINE)) : null);
    }

    @SuppressWarnings("EnumOrdinal") // The families stand in the order of Excel's numbers.
    static void write(Xml x, Settings font, String nameElement) {
        writeEmphasis(x, font);
        Ooxml.val(x, "vertAlign", font.has(StyleKeys.SCRIPT) ? Tokens.lowerCamel(font.get(StyleKeys.SCRIPT)) : null);
        Ooxml.val(x, "sz", Tokens.compact(font.get(StyleKeys.SIZE)));
        Ooxml.color(x, "color", font.find(StyleKeys.COLOR));
        Ooxml.val(x, nameElement, Ooxml.text(font.get(StyleKeys.FONT)));
        Ooxml.val(
                x,
                "family",
                font.has(StyleKeys.FAMILY) ? font.get(StyleKeys.FAMILY).ordinal() : null);
        Ooxml.val(x, "charset", font.find(StyleKeys.CHARSET));
    }

    /** A run inherits nothing from its cell, so each gets its whole font. */
    static void writeRuns(Xml x, Runs runs, Settings base, Reporter reporter) {
        for (Runs.Run run : runs.list()) {
            x.element("r", () -> {
                x.element("rPr", () -> write(x, run.font().over(base), "rFont"));
                x.element("t").attr("xml:space", "preserve").text(reporter.forXml(Ooxml.text(run.text())));
            });
        }
    }

    private static void flag(Xml x, String element, Settings font, Key<Boolean> key) {
        if (font.has(key)) {
            x.element(element).attr("val", Tokens.unlessSet(font.is(key)));
        }
    }
}
