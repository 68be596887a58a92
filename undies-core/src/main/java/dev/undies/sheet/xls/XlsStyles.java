package dev.undies.sheet.xls;

import dev.undies.data.internal.format.NamedFormats;
import dev.undies.sheet.choice.Align;
import dev.undies.sheet.choice.Edge;
import dev.undies.sheet.choice.FillPattern;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.Palette;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleEntry;
import dev.undies.sheet.internal.style.StyleKeys;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.jspecify.annotations.Nullable;

/** Styles, fonts and the palette of 56 colours, each made when first used. */
final class XlsStyles {
    private static final short DEFAULT_CELL_STYLE = 15;
    private static final short AUTOMATIC_COLOR = 64;
    private static final short STACKED_ROTATION = 255;
    private static final int MAX_STYLES = 4000;

    /** Black, white and the six pure colours keep their places, since number formats name them. */
    private static final int FIXED_COLORS = 8;

    private final HSSFWorkbook workbook;
    private final BookView book;
    private final Map<StyleEntry, HSSFCellStyle> styles = new HashMap<>();
    private final Map<Settings, HSSFFont> fonts = new HashMap<>();
    private final List<String> palette = new ArrayList<>(Palette.COLORS.subList(0, FIXED_COLORS));

    XlsStyles(HSSFWorkbook workbook, BookView book) {
        this.workbook = workbook;
        this.book = book;
    }

    void applyDefaults() {
        Settings defaults = book.styles().defaults();
        fonts.put(defaults.only(StyleKeys.FONT_KEYS), fill(workbook.getFontAt(0), defaults));
        styles.put(book.styles().plain(), fill(workbook.getCellStyleAt(DEFAULT_CELL_STYLE), defaults));
    }

    HSSFCellStyle of(StyleEntry entry) {
        if (styles.size() == MAX_STYLES && !styles.containsKey(entry)) {
            throw new IllegalStateException("The xls format takes at most 4,000 different styles; use fewer, or xlsx.");
        }
        return styles.computeIfAbsent(entry, added -> fill(workbook.createCellStyle(), added.settings()));
    }

    HSSFRichTextString richText(Runs runs, Settings base) {
        HSSFRichTextString text = new HSSFRichTextString(runs.text());
        int start = 0;
        for (Runs.Run run : runs.list()) {
            text.applyFont(start, start + run.text().length(), font(run.font().over(base)));
            start += run.text().length();
        }
        return text;
    }

    /** The colour's index. Each new colour takes a place in the palette until that is full. */
    short color(@Nullable String named) {
        if (named == null) {
            return AUTOMATIC_COLOR;
        }
        String color = book.styles().rgb(named);
        if (!palette.contains(color) && palette.size() < Palette.COLORS.size()) {
            byte[] rgb = HexFormat.of().parseHex(color);
            workbook.getCustomPalette()
                    .setColorAtIndex((short) (Palette.FIRST_INDEX + palette.size()), rgb[0], rgb[1], rgb[2]);
            palette.add(color);
        } else if (!palette.contains(color)) {
            book.reporter().leftOut("Colours beyond a palette of 56");
        }
        return (short) Palette.nearest(color, palette);
    }

    static BorderStyle lineOf(StyleKeys.Border border) {
        return XlsChoices.of(border.line());
    }

    static byte underlineOf(Settings font) {
        return XlsChoices.of(font.get(StyleKeys.UNDERLINE)).getByteValue();
    }

    private HSSFFont font(Settings style) {
        return fonts.computeIfAbsent(style.only(StyleKeys.FONT_KEYS), font -> fill(workbook.createFont(), font));
    }

    private HSSFFont fill(HSSFFont font, Settings style) {
        FontRecord stored = workbook.getInternalWorkbook().getFontRecordAt(font.getIndex());
        stored.setMacoutline(style.is(StyleKeys.OUTLINE));
        stored.setMacshadow(style.is(StyleKeys.SHADOW));
        if (style.has(StyleKeys.FAMILY)) {
            stored.setFamily(XlsChoices.of(style.get(StyleKeys.FAMILY)));
        }
        font.setFontName(style.get(StyleKeys.FONT));
        font.setFontHeight((short) Math.round(style.get(StyleKeys.SIZE) * 20));
        font.setBold(style.is(StyleKeys.BOLD));
        font.setItalic(style.is(StyleKeys.ITALIC));
        font.setStrikeout(style.is(StyleKeys.STRIKE));
        font.setUnderline(underlineOf(style));
        font.setTypeOffset(XlsChoices.of(style.get(StyleKeys.SCRIPT)));
        if (style.has(StyleKeys.COLOR)) {
            font.setColor(color(style.get(StyleKeys.COLOR)));
        }
        if (style.has(StyleKeys.CHARSET)) {
            font.setCharSet(style.get(StyleKeys.CHARSET).intValue());
        }
        return font;
    }

    private HSSFCellStyle fill(HSSFCellStyle target, Settings style) {
        if (style.has(StyleKeys.PARENT)
                || StyleKeys.diagonal(style) != null
                || style.get(StyleKeys.ALIGN) == Align.JUSTIFY_DISTRIBUTED) {
            book.reporter().leftOut("Diagonal borders, justified last lines and the names of styles");
        }
        target.setFont(font(style));
        if (style.has(StyleKeys.FORMAT)) {
            target.setDataFormat(
                    workbook.createDataFormat().getFormat(NamedFormats.codesOf(style.get(StyleKeys.FORMAT))));
        }
        target.setQuotePrefixed(style.is(StyleKeys.QUOTE_PREFIX));
        target.setLocked(style.is(StyleKeys.LOCKED));
        target.setHidden(style.is(StyleKeys.HIDE_FORMULA));
        align(target, style);
        border(style, Edge.LEFT, target::setBorderLeft, target::setLeftBorderColor);
        border(style, Edge.RIGHT, target::setBorderRight, target::setRightBorderColor);
        border(style, Edge.TOP, target::setBorderTop, target::setTopBorderColor);
        border(style, Edge.BOTTOM, target::setBorderBottom, target::setBottomBorderColor);
        FillPattern pattern = StyleKeys.patternOf(style);
        if (pattern != FillPattern.NONE) {
            target.setFillPattern(XlsChoices.of(pattern));
            target.setFillForegroundColor(color(StyleKeys.foregroundOf(style)));
            target.setFillBackgroundColor(color(Objects.requireNonNullElse(style.find(StyleKeys.FILL), "FFFFFF")));
        }
        return target;
    }

    private static void align(HSSFCellStyle target, Settings style) {
        target.setAlignment(XlsChoices.of(StyleKeys.alignOf(style)));
        target.setVerticalAlignment(XlsChoices.of(style.get(StyleKeys.VERTICAL_ALIGN)));
        target.setIndention((short) StyleKeys.shallowIndent(style));
        target.setRotation(
                style.is(StyleKeys.STACKED)
                        ? STACKED_ROTATION
                        : style.get(StyleKeys.ROTATION).shortValue());
        target.setWrapText(style.is(StyleKeys.WRAP));
        target.setShrinkToFit(style.is(StyleKeys.SHRINK));
        target.setReadingOrder(XlsChoices.of(style.get(StyleKeys.READING_ORDER)));
    }

    void border(Settings style, Edge edge, Consumer<BorderStyle> line, Consumer<Short> color) {
        StyleKeys.Border border = StyleKeys.borderAt(style, edge);
        if (border != null) {
            line.accept(lineOf(border));
            color.accept(color(border.color()));
        }
    }
}
