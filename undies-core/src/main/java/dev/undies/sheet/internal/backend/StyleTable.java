package dev.undies.sheet.internal.backend;

import dev.undies.sheet.internal.spec.Settings;
import dev.undies.sheet.internal.spec.StyleKeys;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The styles of one workbook. Equal styles are stored once. */
public final class StyleTable {
    private static final int MAX_STYLES = 65_430;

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
    private final List<StyleEntry> entries = new ArrayList<>();
    private final Map<Settings, StyleEntry> bySettings = new HashMap<>();
    private final Map<String, StyleKeys.Named> named = new LinkedHashMap<>();
    private final StyleEntry plain;
    private Settings defaults = Settings.NONE;
    private boolean sealed;

    StyleTable(Reporter reporter) {
        this.reporter = reporter;
        plain = declare(Settings.NONE);
    }

    public StyleEntry plain() {
        return plain;
    }

    public List<StyleEntry> entries() {
        return entries;
    }

    public List<StyleKeys.Named> named() {
        return List.copyOf(named.values());
    }

    public Settings defaults() {
        return defaults;
    }

    public void setDefaults(Settings defaults) {
        this.defaults = defaults.without(StyleKeys.PARENT);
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
        entry = new StyleEntry(this, entries.size(), style);
        entries.add(entry);
        bySettings.put(style, entry);
        return entry;
    }

    /** Adds every style that cells may need later, and takes no new one afterwards. */
    public void seal(Settings tableHeader) {
        for (StyleEntry entry : List.copyOf(entries)) {
            for (Variant variant : Variant.values()) {
                StyleEntry derived = entry.with(variant);
                if (variant.isDate() && entry == plain) {
                    derived.with(Variant.TOTAL);
                }
            }
        }
        COMMON_FORMATS.forEach(
                format -> declare(Settings.NONE.with(StyleKeys.FORMAT, format)).with(Variant.TOTAL));
        declare(tableHeader);
        sealed = true;
    }

    StyleEntry derive(StyleEntry base, Variant variant) {
        Settings wanted = base.own.over(variant.defaults);
        if (variant.isDate() && "General".equalsIgnoreCase(wanted.find(StyleKeys.FORMAT))) {
            wanted = variant.defaults.over(wanted);
        }
        StyleEntry derived;
        if (canDeclare(wanted)) {
            derived = declare(wanted);
        } else {
            reporter.leftOut("Some combinations of a style with wrapping, a link's look or a total's look");
            derived = variant.isDate() ? plain.with(variant) : base;
        }
        base.variants.put(variant, derived);
        return derived;
    }
}
