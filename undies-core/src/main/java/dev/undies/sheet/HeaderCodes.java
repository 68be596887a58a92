package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.PageField;
import dev.undies.sheet.choice.PageSection;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.PageKeys;
import dev.undies.sheet.internal.style.StyleKeys;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Spells a printed header or footer in Excel's {@code &} codes. */
final class HeaderCodes {
    private static final int MAX_LENGTH = 255;

    private final StringBuilder code = new StringBuilder();
    private Settings font = Settings.NONE;

    private HeaderCodes() {}

    static Map<PageSection, String> with(
            String what, Map<PageSection, String> sections, PageSection section, Object[] parts) {
        HeaderCodes codes = new HeaderCodes();
        Arrays.stream(parts).forEach(codes::add);
        Map<PageSection, String> changed = new HashMap<>(sections);
        changed.put(section, codes.code.toString());
        Checks.atMost(what + ", with its codes,", requireNonNull(PageKeys.join(changed)), MAX_LENGTH);
        return Map.copyOf(changed);
    }

    /** The images with that of this section, which has at most one. */
    static Map<PageSection, PageKeys.HeaderImage> withImage(
            Map<PageSection, PageKeys.HeaderImage> images, PageSection section, Object[] parts) {
        List<Drawing.OfPicture> found = Arrays.stream(parts)
                .filter(Image.class::isInstance)
                .map(part -> ((Image) part).drawing())
                .toList();
        Checks.within("The number of images in a section", found.size(), 0, 1);
        Map<PageSection, PageKeys.HeaderImage> changed = new HashMap<>(images);
        changed.remove(section);
        found.forEach(image -> changed.put(
                section,
                new PageKeys.HeaderImage(
                        image.picture(),
                        image.frame().width(),
                        image.frame().height(),
                        image.frame().altText())));
        return Map.copyOf(changed);
    }

    private void add(Object part) {
        if (part instanceof PageField field) {
            code.append(
                    switch (field) {
                        case PAGE -> "&P";
                        case PAGE_COUNT -> "&N";
                        case DATE -> "&D";
                        case TIME -> "&T";
                        case FILE_NAME -> "&F";
                        case FILE_PATH -> "&Z";
                        case SHEET_NAME -> "&A";
                    });
        } else if (part instanceof Image) {
            code.append("&G");
        } else if (part instanceof Style style) {
            switchTo(style.settings);
        } else {
            code.append(part.toString().replace("&", "&&"));
        }
    }

    private void switchTo(Settings next) {
        if (next.has(StyleKeys.SIZE) || font.has(StyleKeys.SIZE)) {
            code.append('&').append(Math.round(next.get(StyleKeys.SIZE)));
        }
        if (next.has(StyleKeys.COLOR) || font.has(StyleKeys.COLOR)) {
            code.append("&K")
                    .append(PageKeys.colorCode(Objects.requireNonNullElse(next.find(StyleKeys.COLOR), "000000")));
        }
        toggle(underlineOf(font), underlineOf(next));
        toggle(scriptOf(font), scriptOf(next));
        toggle(font.is(StyleKeys.STRIKE) ? "&S" : "", next.is(StyleKeys.STRIKE) ? "&S" : "");
        toggle(font.is(StyleKeys.OUTLINE) ? "&O" : "", next.is(StyleKeys.OUTLINE) ? "&O" : "");
        toggle(font.is(StyleKeys.SHADOW) ? "&H" : "", next.is(StyleKeys.SHADOW) ? "&H" : "");
        // The name comes last, so that text that starts with a digit cannot run into the size.
        String weight =
                ((next.is(StyleKeys.BOLD) ? "Bold " : "") + (next.is(StyleKeys.ITALIC) ? "Italic" : "")).strip();
        code.append("&\"")
                .append(next.has(StyleKeys.FONT) ? next.get(StyleKeys.FONT).replace("\"", "") : "-")
                .append(',')
                .append(weight.isEmpty() ? "Regular" : weight)
                .append('"');
        font = next;
    }

    /** A code switches its effect on, and the same code switches it off. */
    private void toggle(String before, String after) {
        code.append(before.equals(after) ? "" : before + after);
    }

    private static String underlineOf(Settings font) {
        return switch (font.get(StyleKeys.UNDERLINE)) {
            case NONE -> "";
            case SINGLE, SINGLE_ACCOUNTING -> "&U";
            case DOUBLE, DOUBLE_ACCOUNTING -> "&E";
        };
    }

    private static String scriptOf(Settings font) {
        return switch (font.get(StyleKeys.SCRIPT)) {
            case BASELINE -> "";
            case SUPERSCRIPT -> "&X";
            case SUBSCRIPT -> "&Y";
        };
    }

    /** Whether a style among the parts has font settings for which there is no code. */
    static boolean loseFontDetails(Object[] parts) {
        return Arrays.stream(parts)
                .anyMatch(part -> part instanceof Style style && StyleKeys.hasFontDetails(style.settings));
    }
}
