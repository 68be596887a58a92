package dev.undies.sheet.internal.style;

import dev.undies.data.internal.format.LocalFormats;
import dev.undies.data.internal.format.NamedFormats;
import dev.undies.sheet.choice.Align;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The styles of one workbook. Equal styles are stored once. */
public final class StyleTable implements StyleList {
    private static final int MAX_STYLES = 65_430;

    /** Excel publishes "between 200 and 250", depending on its language. */
    private static final int MAX_FORMATS = 200;

    /** Declared ahead in a format that needs that, so that a later table can use these without having said so. */
    private static final List<String> COMMON_FORMATS = List.of(
            "0",
            "0.0",
            "0.00",
            "#,##0",
            "#,##0.0",
            "#,##0.00",
            "0%",
            "0.0%",
            "0.00%",
            "@",
            "yyyy-mm-dd",
            "yyyy-mm-dd hh:mm",
            "dd/mm/yyyy",
            "mm/dd/yyyy",
            "dd.mm.yyyy",
            "d mmm yyyy");

    private final Reporter reporter;
    private final LocalFormats local;
    private final List<StyleEntry> entries = new ArrayList<>();
    private final Map<Settings, StyleEntry> bySettings = new HashMap<>();
    private final Map<String, StyleKeys.Named> named = new LinkedHashMap<>();
    private final StyleEntry plain;
    private final Set<String> formats = new HashSet<>();
    private Settings defaults = Settings.NONE;
    private boolean sealed;
    private @Nullable ThemeSpec theme;

    public StyleTable(Reporter reporter, LocalFormats local) {
        this.local = local;
        this.reporter = reporter;
        plain = declare(Settings.NONE);
    }

    @Override
    public StyleEntry plain() {
        return plain;
    }

    @Override
    public List<StyleEntry> entries() {
        return Collections.unmodifiableList(entries);
    }

    @Override
    public List<StyleKeys.Named> named() {
        return List.copyOf(named.values());
    }

    @Override
    public Settings defaults() {
        return theme == null || defaults.has(StyleKeys.FONT)
                ? defaults
                : defaults.with(StyleKeys.FONT, theme.bodyFont());
    }

    public void setDefaults(Settings defaults) {
        StyleKeys.reportUnheld(defaults, reporter);
        this.defaults = defaults.without(StyleKeys.PARENT);
    }

    @Override
    public @Nullable ThemeSpec theme() {
        return theme;
    }

    public void setTheme(ThemeSpec theme) {
        this.theme = theme;
    }

    public boolean owns(StyleEntry entry) {
        return entry.table == this;
    }

    public boolean isSealed() {
        return sealed;
    }

    public boolean canDeclare(Settings style) {
        return !sealed || bySettings.containsKey(style);
    }

    public StyleEntry declare(Settings style) {
        StyleEntry entry = bySettings.get(style);
        if (entry != null) {
            return entry;
        }
        if (entries.size() == MAX_STYLES) {
            throw new IllegalStateException(
                    "Excel takes at most 65,430 different styles. Use fewer, or a conditional format.");
        }
        StyleKeys.Named parent = style.find(StyleKeys.PARENT);
        if (parent != null
                && !parent.equals(named.computeIfAbsent(parent.name().toLowerCase(Locale.ROOT), name -> parent))) {
            throw new IllegalArgumentException("Two different styles are named \"" + parent.name() + "\"; rename one.");
        }
        countFormat(style);
        StyleKeys.reportUnheld(style, reporter);
        entry = new StyleEntry(this, entries.size(), style);
        entries.add(entry);
        bySettings.put(style, entry);
        return entry;
    }

    /** Counts a style's number format toward Excel's limit.  */
    public void countFormat(Settings style) {
        String format = style.find(StyleKeys.FORMAT);
        if (format != null && !COMMON_FORMATS.contains(format) && formats.add(format) && formats.size() > MAX_FORMATS) {
            reporter.warn(
                    "number formats",
                    () -> "With " + Checks.quote(format) + " the workbook has more than " + MAX_FORMATS
                            + " number formats, and Excel's limit lies between 200 and 250. Use fewer.");
        }
    }

    /**
     * Adds every style that cells may need later, and takes no new one afterwards. Where they do not all fit, the plain
     * style's come first.
     */
    public void seal(Settings tableHeader) {
        List<StyleEntry> declared = List.copyOf(entries);
        for (ImpliedStyle implied : ImpliedStyle.values()) {
            StyleEntry derived = withIfRoom(plain, implied);
            if (implied.isDate()) {
                withIfRoom(derived, ImpliedStyle.TOTAL);
            }
        }
        for (String format : COMMON_FORMATS) {
            if (hasRoom()) {
                withIfRoom(declare(Settings.NONE.with(StyleKeys.FORMAT, format)), ImpliedStyle.TOTAL);
            }
        }
        for (Settings header : List.of(tableHeader, tableHeader.with(StyleKeys.ALIGN, Align.CENTER))) {
            if (hasRoom()) {
                declare(header);
            }
        }
        for (ImpliedStyle implied : ImpliedStyle.values()) {
            declared.forEach(entry -> withIfRoom(entry, implied));
        }
        sealed = true;
    }

    private boolean hasRoom() {
        return entries.size() < MAX_STYLES;
    }

    private StyleEntry withIfRoom(StyleEntry base, ImpliedStyle implied) {
        return hasRoom() ? base.with(implied) : base;
    }

    public StyleEntry derive(StyleEntry base, ImpliedStyle implied) {
        Settings wanted = base.own.over(implied.defaults(local));
        if (implied.isDate()
                && NamedFormats.codesOf(wanted.get(StyleKeys.FORMAT)).equals("General")) {
            wanted = implied.defaults(local).over(wanted);
        }
        StyleEntry derived;
        if (canDeclare(wanted)) {
            derived = declare(wanted);
        } else {
            reporter.leftOut(
                    "Some combinations of a style with a date's format, wrapping, a link's look or a total's look");
            derived = implied.isDate() && !base.equals(plain) ? plain.with(implied) : base;
        }
        base.derivedStyles.put(implied, derived);
        return derived;
    }
}
