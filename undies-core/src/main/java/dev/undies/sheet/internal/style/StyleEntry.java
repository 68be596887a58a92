package dev.undies.sheet.internal.style;

import static java.util.Objects.requireNonNull;

import dev.undies.output.internal.OutOfLine;
import dev.undies.sheet.internal.option.Settings;
import java.util.EnumMap;
import java.util.Map;

/** A style as one workbook stores it. Number zero is the default style. */
public final class StyleEntry {
    public final int number;

    final StyleTable table;
    final Map<ImpliedStyle, StyleEntry> derivedStyles = new EnumMap<>(ImpliedStyle.class);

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

    public StyleEntry with(ImpliedStyle implied) {
        StyleEntry known = derivedStyles.get(implied);
        if (known != null) {
            return known;
        }
        OutOfLine.run(StyleTable::derive, table, this, implied);
        return requireNonNull(derivedStyles.get(implied));
    }
}
