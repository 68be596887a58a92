package dev.undies.sheet.xlsx.internal.style;

import static java.util.Objects.requireNonNull;

import dev.undies.data.internal.format.NamedFormats;
import dev.undies.sheet.choice.Align;
import dev.undies.sheet.choice.Edge;
import dev.undies.sheet.choice.FillPattern;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.internal.style.StyleList;
import dev.undies.sheet.internal.style.ThemeSpec;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The styles. It is written last, so a style can be added at any time. Equal fonts, fills and borders are stored once. */
public final class StylesPart {
    private static final int FIRST_CUSTOM_FORMAT = 164;
    private static final int STACKED_ROTATION = 255;
    private static final Map<String, Integer> BUILT_IN_FORMATS = Map.of(
            "General", 0, "0", 1, "0.00", 2, "#,##0", 3, "#,##0.00", 4, "0%", 9, "0.00%", 10, "0.00E+00", 11, "@", 49);
    private static final Map<String, Integer> IN_READERS_LOCALE = Map.of("Short Date", 14, "General Date", 22);

    private final StyleList table;
    private final Map<String, Integer> formats = new LinkedHashMap<>();
    private final Map<Settings, Integer> fonts = new LinkedHashMap<>();
    private final Map<Settings, Integer> fills = new LinkedHashMap<>();
    private final Map<Settings, Integer> borders = new LinkedHashMap<>();
    private final Map<Differential, Integer> differentials = new LinkedHashMap<>();

    /** A conditional format can change only some of a style, and a table's column all of it. */
    private record Differential(Settings style, boolean whole) {}

    /** One {@code xf}, with the indices of its parts. */
    private record CellFormat(Settings style, int format, int font, int fill, int border) {}

    public StylesPart(StyleList table) {
        this.table = table;
    }

    /** The index of a style that is laid over others, as a conditional format's is. */
    public int differential(Settings style, boolean whole) {
        formatId(style);
        return indexOf(differentials, new Differential(style, whole));
    }

    public void write(PartXml x) {
        // Excel takes these first entries for granted.
        indexOf(fills, Settings.NONE);
        indexOf(fills, Settings.NONE.with(StyleKeys.PATTERN, FillPattern.GRAY_125));
        indexOf(borders, Settings.NONE);
        List<StyleKeys.Named> named = table.named();
        Map<StyleKeys.Named, Integer> parentIds = new HashMap<>();
        named.forEach(style -> parentIds.put(style, parentIds.size() + 1));
        List<CellFormat> parents = Stream.concat(
                        Stream.of(Settings.NONE), named.stream().map(StyleKeys.Named::settings))
                .map(style -> cellFormat(style.over(table.defaults())))
                .toList();
        List<CellFormat> cells = table.entries().stream()
                .map(entry -> cellFormat(entry.settings()))
                .toList();

        x.element("styleSheet").attr("xmlns", Ooxml.MAIN).push();
        if (!formats.isEmpty()) {
            list(x, "numFmts", formats.keySet(), format -> writeNumberFormat(x, format));
        }
        list(x, "fonts", fonts.keySet(), font -> x.element("font", () -> writeFont(x, font)));
        list(x, "fills", fills.keySet(), fill -> writeFill(x, fill, false));
        list(x, "borders", borders.keySet(), border -> writeBorder(x, border));
        list(x, "cellStyleXfs", parents, format -> writeCellFormat(x, format, null));
        list(x, "cellXfs", cells, format -> {
            StyleKeys.Named parent = format.style.find(StyleKeys.PARENT);
            writeCellFormat(x, format, parent == null ? 0 : requireNonNull(parentIds.get(parent)));
        });
        x.element("cellStyles").attr("count", parents.size()).with(() -> {
            x.element("cellStyle").attr("name", "Normal").attr("xfId", 0).attr("builtinId", 0);
            named.forEach(
                    style -> x.element("cellStyle").attr("name", style.name()).attr("xfId", parentIds.get(style)));
        });
        list(
                x,
                "dxfs",
                differentials.keySet(),
                each -> x.element("dxf", () -> writeDifferential(x, each.style, each.whole)));
    }

    /** A font of the theme changes when a user picks another theme. */
    private void writeFont(PartXml x, Settings font) {
        Fonts.write(x, font, "name");
        ThemeSpec theme = table.theme();
        String name = font.get(StyleKeys.FONT);
        x.val(
                "scheme",
                theme == null
                        ? null
                        : name.equals(theme.bodyFont()) ? "minor" : name.equals(theme.headingFont()) ? "major" : null);
    }

    private static <T> void list(PartXml x, String element, Collection<T> items, Consumer<T> writer) {
        x.element(element).attr("count", items.size()).with(() -> items.forEach(writer));
    }

    private static <T> int indexOf(Map<T, Integer> known, T item) {
        return known.computeIfAbsent(item, added -> known.size());
    }

    private CellFormat cellFormat(Settings style) {
        return new CellFormat(
                style,
                formatId(style),
                indexOf(fonts, style.only(StyleKeys.FONT_KEYS)),
                indexOf(fills, style.only(StyleKeys.FILL_KEYS)),
                indexOf(borders, style.only(StyleKeys.BORDERS.values())));
    }

    private int formatId(Settings style) {
        return formatId(Objects.requireNonNullElse(style.find(StyleKeys.FORMAT), "General"));
    }

    private int formatId(String format) {
        String codes = NamedFormats.codesOf(format);
        Integer builtIn = IN_READERS_LOCALE.getOrDefault(format, BUILT_IN_FORMATS.get(codes));
        return builtIn != null ? builtIn : FIRST_CUSTOM_FORMAT + indexOf(formats, codes);
    }

    private void writeNumberFormat(PartXml x, String format) {
        x.element("numFmt").attr("numFmtId", formatId(format)).attr("formatCode", NamedFormats.codesOf(format));
    }

    private static void writeCellFormat(PartXml x, CellFormat format, @Nullable Integer parent) {
        Settings style = format.style;
        boolean aligned = style.hasAny(StyleKeys.ALIGNMENT_KEYS);
        boolean guarded = style.hasAny(StyleKeys.PROTECTION_KEYS);
        x.element("xf")
                .attr("numFmtId", format.format)
                .attr("fontId", format.font)
                .attr("fillId", format.fill)
                .attr("borderId", format.border)
                .attr("xfId", parent)
                .onIf("quotePrefix", style.is(StyleKeys.QUOTE_PREFIX))
                .onIf("applyNumberFormat", format.format != 0)
                .onIf("applyFont", format.font != 0)
                .onIf("applyFill", format.fill != 0)
                .onIf("applyBorder", format.border != 0)
                .onIf("applyAlignment", aligned)
                .onIf("applyProtection", guarded)
                .with(() -> {
                    if (aligned) {
                        writeAlignment(x, style);
                    }
                    if (guarded) {
                        writeProtection(x, style);
                    }
                    if (style.is(StyleKeys.CHECK_BOX)) {
                        CheckBoxes.mark(x);
                    }
                });
    }

    private static void writeAlignment(PartXml x, Settings style) {
        Align align = StyleKeys.alignOf(style);
        int degrees = style.get(StyleKeys.ROTATION);
        int rotation = style.is(StyleKeys.STACKED) ? STACKED_ROTATION : degrees < 0 ? 90 - degrees : degrees;
        x.element("alignment")
                .attr("horizontal", StyleWords.of(align))
                .attr(
                        "vertical",
                        style.has(StyleKeys.VERTICAL_ALIGN) ? StyleWords.of(style.get(StyleKeys.VERTICAL_ALIGN)) : null)
                .attr("textRotation", rotation == 0 ? null : rotation)
                .onIf("wrapText", style.is(StyleKeys.WRAP))
                .attr("indent", style.has(StyleKeys.INDENT) ? style.get(StyleKeys.INDENT) : null)
                .onIf("justifyLastLine", align == Align.JUSTIFY_DISTRIBUTED)
                .onIf("shrinkToFit", style.is(StyleKeys.SHRINK))
                .attr(
                        "readingOrder",
                        style.has(StyleKeys.READING_ORDER) ? StyleWords.of(style.get(StyleKeys.READING_ORDER)) : null);
    }

    /** A solid fill's colour is the pattern's foreground in a cell's style, but the background in a differential one. */
    private static void writeFill(PartXml x, Settings style, boolean differential) {
        FillPattern pattern = StyleKeys.patternOf(style);
        boolean inFront = pattern == FillPattern.SOLID && !differential;
        x.element(
                "fill",
                () -> x.element("patternFill")
                        .attr("patternType", StyleWords.of(pattern))
                        .with(() -> {
                            x.color("fgColor", StyleKeys.foregroundOf(style));
                            x.color("bgColor", inFront ? null : style.find(StyleKeys.FILL));
                        }));
    }

    private static void writeBorder(PartXml x, Settings style) {
        x.element("border")
                .onIf("diagonalUp", StyleKeys.borderAt(style, Edge.DIAGONAL_UP) != null)
                .onIf("diagonalDown", StyleKeys.borderAt(style, Edge.DIAGONAL_DOWN) != null)
                .with(() -> {
                    for (Edge edge : List.of(Edge.LEFT, Edge.RIGHT, Edge.TOP, Edge.BOTTOM)) {
                        writeEdge(x, StyleWords.of(edge), StyleKeys.borderAt(style, edge));
                    }
                    writeEdge(x, "diagonal", StyleKeys.diagonal(style));
                });
    }

    private static void writeEdge(PartXml x, String name, StyleKeys.@Nullable Border border) {
        PartXml.Tag edge = x.element(name);
        if (border != null) {
            edge.attr("style", StyleWords.of(border.line())).with(() -> x.color("color", border.color()));
        }
    }

    private void writeDifferential(PartXml x, Settings style, boolean whole) {
        if (whole && style.hasAny(StyleKeys.FONT_KEYS)) {
            x.element("font", () -> Fonts.write(x, style, "name"));
        } else if (style.hasAny(StyleKeys.FONT_KEYS)) {
            x.element("font", () -> {
                Fonts.writeEmphasis(x, style);
                x.color("color", style.find(StyleKeys.COLOR));
            });
        }
        if (style.has(StyleKeys.FORMAT)) {
            writeNumberFormat(x, style.get(StyleKeys.FORMAT));
        }
        if (style.hasAny(StyleKeys.FILL_KEYS)) {
            writeFill(x, style, true);
        }
        if (whole && style.hasAny(StyleKeys.ALIGNMENT_KEYS)) {
            writeAlignment(x, style);
        }
        if (style.hasAny(StyleKeys.BORDERS.values())) {
            writeBorder(x, style);
        }
        if (whole && style.hasAny(StyleKeys.PROTECTION_KEYS)) {
            writeProtection(x, style);
        }
    }

    private static void writeProtection(PartXml x, Settings style) {
        x.element("protection")
                .attr("locked", style.is(StyleKeys.LOCKED))
                .onIf("hidden", style.is(StyleKeys.HIDE_FORMULA));
    }
}
