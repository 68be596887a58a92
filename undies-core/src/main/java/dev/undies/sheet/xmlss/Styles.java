package dev.undies.sheet.xmlss;

import dev.undies.markup.Xml;
import dev.undies.sheet.choice.Align;
import dev.undies.sheet.choice.BorderLine;
import dev.undies.sheet.choice.Edge;
import dev.undies.sheet.choice.Script;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.StyleEntry;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.internal.style.StyleList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code Styles} element. */
final class Styles {

    private final Xml x;
    private final StyleList table;
    private final Map<StyleKeys.Named, String> namedIds = new HashMap<>();
    private Settings previous = Settings.NONE;

    Styles(Xml x, StyleList table) {
        this.x = x;
        this.table = table;
    }

    static String idOf(StyleEntry style) {
        return style.number == 0 ? "Default" : "s" + style.number;
    }

    static @Nullable String color(StyleList styles, @Nullable String color) {
        return color == null ? null : "#" + styles.rgb(color);
    }

    /**
     * LibreOffice 7 lets a style's fill, borders and format run on into the next style that has none. So those without a
     * fill or border come first, and a format is switched off in so many words.
     */
    void write() {
        List<StyleEntry> entries = table.entries().stream()
                .skip(1)
                .sorted(Comparator.comparing(
                                (StyleEntry entry) -> entry.settings().hasAny(StyleKeys.FILL_KEYS))
                        .thenComparing(entry -> entry.settings().hasAny(StyleKeys.BORDERS.values())))
                .toList();
        x.element("Styles", () -> {
            x.element("Style")
                    .attr("ss:ID", "Default")
                    .attr("ss:Name", "Normal")
                    .with(() -> writeParts(table.defaults(), null));
            for (StyleEntry entry : entries) {
                Settings style = entry.settings();
                StyleKeys.Named parent = style.find(StyleKeys.PARENT);
                String parentId = parent == null ? null : idOf(parent);
                x.element("Style")
                        .attr("ss:ID", idOf(entry))
                        .attr("ss:Parent", parentId)
                        .with(() -> writeParts(style, parent == null ? table.defaults() : null));
            }
        });
    }

    /** Writes a named style when it is first needed, since a parent precedes its children. */
    private String idOf(StyleKeys.Named named) {
        return namedIds.computeIfAbsent(named, style -> {
            String id = "n" + namedIds.size();
            x.element("Style")
                    .attr("ss:ID", id)
                    .attr("ss:Name", style.name())
                    .with(() -> writeParts(style.settings().over(table.defaults()), table.defaults()));
            return id;
        });
    }

    /** Each part is written whole, so it does not matter how a reader inherits. A font like {@code base}'s is left out. */
    private void writeParts(Settings style, @Nullable Settings base) {
        if (style.hasAny(StyleKeys.ALIGNMENT_KEYS)) {
            writeAlignment(style);
        }
        if (style.hasAny(StyleKeys.BORDERS.values())) {
            x.element(
                    "Borders",
                    () -> Arrays.stream(Edge.values())
                            .forEach(edge -> writeBorder(edge, StyleKeys.borderAt(style, edge))));
        }
        if (base == null || !style.only(StyleKeys.FONT_KEYS).equals(base.only(StyleKeys.FONT_KEYS))) {
            writeFont(style);
        }
        if (style.hasAny(StyleKeys.FILL_KEYS)) {
            writeInterior(style);
        }
        if (style.has(StyleKeys.FORMAT) || previous.has(StyleKeys.FORMAT)) {
            x.element("NumberFormat")
                    .attr("ss:Format", Objects.requireNonNullElse(style.find(StyleKeys.FORMAT), "General"));
        }
        previous = style;
        if (style.hasAny(StyleKeys.PROTECTION_KEYS)) {
            x.element("Protection")
                    .attr("ss:Protected", AttributeValues.bit(style.is(StyleKeys.LOCKED)))
                    .attr("x:HideFormula", AttributeValues.ifSet(style.is(StyleKeys.HIDE_FORMULA)));
        }
    }

    private void writeAlignment(Settings style) {
        Align align = StyleKeys.alignOf(style);
        x.element("Alignment")
                .attr("ss:Horizontal", XmlssWords.of(align))
                .attr("ss:Vertical", XmlssWords.of(style.get(StyleKeys.VERTICAL_ALIGN)))
                .attr("ss:Indent", style.has(StyleKeys.INDENT) ? StyleKeys.shallowIndent(style) : null)
                .attr(
                        "ss:Rotate",
                        style.has(StyleKeys.ROTATION) && !style.is(StyleKeys.STACKED)
                                ? style.get(StyleKeys.ROTATION)
                                : null)
                .attr(
                        "ss:ReadingOrder",
                        style.has(StyleKeys.READING_ORDER) ? XmlssWords.of(style.get(StyleKeys.READING_ORDER)) : null)
                .attr("ss:ShrinkToFit", AttributeValues.ifSet(style.is(StyleKeys.SHRINK)))
                .attr("ss:VerticalText", AttributeValues.ifSet(style.is(StyleKeys.STACKED)))
                .attr("ss:WrapText", flag(style, StyleKeys.WRAP));
    }

    private void writeBorder(Edge edge, StyleKeys.@Nullable Border border) {
        if (border == null) {
            return;
        }
        BorderLine line = border.line();
        x.element("Border")
                .attr("ss:Position", XmlssWords.of(edge))
                .attr("ss:LineStyle", XmlssWords.of(line))
                .attr("ss:Weight", border.exactWeight())
                .attr("ss:Color", color(table, border.color()));
    }

    private void writeFont(Settings style) {
        Script script = style.get(StyleKeys.SCRIPT);
        x.element("Font")
                .attr("ss:FontName", style.get(StyleKeys.FONT))
                .attr("x:CharSet", style.find(StyleKeys.CHARSET))
                .attr("x:Family", style.has(StyleKeys.FAMILY) ? XmlssWords.of(style.get(StyleKeys.FAMILY)) : null)
                .attr("ss:Size", AttributeValues.compact(style.get(StyleKeys.SIZE)))
                .attr("ss:Color", color(table, style.find(StyleKeys.COLOR)))
                .attr("ss:Bold", flag(style, StyleKeys.BOLD))
                .attr("ss:Italic", flag(style, StyleKeys.ITALIC))
                .attr(
                        "ss:Underline",
                        style.has(StyleKeys.UNDERLINE) ? XmlssWords.of(style.get(StyleKeys.UNDERLINE)) : null)
                .attr("ss:StrikeThrough", flag(style, StyleKeys.STRIKE))
                .attr("ss:Outline", flag(style, StyleKeys.OUTLINE))
                .attr("ss:Shadow", flag(style, StyleKeys.SHADOW))
                .attr("ss:VerticalAlign", style.has(StyleKeys.SCRIPT) ? XmlssWords.of(script) : null);
    }

    private void writeInterior(Settings style) {
        x.element("Interior")
                .attr("ss:Color", color(table, style.find(StyleKeys.FILL)))
                .attr("ss:Pattern", XmlssWords.of(StyleKeys.patternOf(style)))
                .attr("ss:PatternColor", color(table, style.find(StyleKeys.PATTERN_COLOR)));
    }

    /** An explicit 0 is what turns off a parent's setting. */
    private static @Nullable Integer flag(Settings style, Key<Boolean> key) {
        return style.has(key) ? AttributeValues.bit(style.is(key)) : null;
    }
}
