package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.PageField;
import dev.undies.sheet.choice.PageSection;
import dev.undies.sheet.choice.Underline;
import dev.undies.sheet.internal.spec.Checks;
import dev.undies.sheet.internal.spec.PageKeys;
import dev.undies.sheet.internal.spec.Settings;
import dev.undies.sheet.internal.spec.StyleKeys;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Spells a printed header or footer in Excel's {@code &} codes. */
final class HeaderCodes {
    private static final int MAX_LENGTH = 254;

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
            code.append("&K").append(Objects.requireNonNullElse(next.find(StyleKeys.COLOR), "000000"));
        }
        // Underline and strike-through are toggles.
        if ((next.get(StyleKeys.UNDERLINE) == Underline.NONE) != (font.get(StyleKeys.UNDERLINE) == Underline.NONE)) {
            code.append("&U");
        }
        if (next.is(StyleKeys.STRIKE) != font.is(StyleKeys.STRIKE)) {
            code.append("&S");
        }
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
}
