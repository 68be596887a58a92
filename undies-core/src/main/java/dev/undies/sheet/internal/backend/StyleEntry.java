package dev.undies.sheet.internal.backend;

import dev.undies.sheet.internal.spec.Settings;
import java.util.EnumMap;
import java.util.Map;

/** A style as one workbook stores it. Number zero is the default style. */
public final class StyleEntry {
    public final int number;

    final StyleTable table;
    final Map<Variant, StyleEntry> variants = new EnumMap<>(Variant.class);

    /** What the user set, without the default style. */
    final Settings own;

    StyleEntry(StyleTable table, int number, Settings own) {
        this.table = table;
        this.number = number;
        this.own = own;
    }

    /** The complete settings. */
    public Settings settings() {
        return own.over(table.defaults());
    }

    public StyleEntry with(Variant variant) {
        StyleEntry known = variants.get(variant);
        return known != null ? known : table.derive(this, variant);
    }
}
