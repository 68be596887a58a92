package dev.undies.sheet.internal.style;

import dev.undies.data.internal.format.DateFormats;
import dev.undies.sheet.choice.BorderLine;
import dev.undies.sheet.choice.Edge;
import dev.undies.sheet.choice.Underline;
import dev.undies.sheet.internal.option.Settings;

/** A change that a cell's content asks of its style. */
public enum ImpliedStyle {
    DATE(dated(DateFormats.DATE)),
    DATE_TIME(dated(DateFormats.DATE_TIME)),
    TIME(dated(DateFormats.TIME)),
    DURATION(dated(DateFormats.DURATION)),
    WRAPPED(Settings.NONE.with(StyleKeys.WRAP)),
    LINK(Settings.NONE.with(StyleKeys.COLOR, "0563C1").with(StyleKeys.UNDERLINE, Underline.SINGLE)),
    TOTAL(Settings.NONE
            .with(StyleKeys.BOLD)
            .with(StyleKeys.border(Edge.TOP), new StyleKeys.Border(BorderLine.THIN, null)));

    /** Fills in only what the style has not set itself. */
    @SuppressWarnings("ImmutableEnumChecker") // Settings are immutable.
    final Settings defaults;

    ImpliedStyle(Settings defaults) {
        this.defaults = defaults;
    }

    boolean isDate() {
        return defaults.has(StyleKeys.FORMAT);
    }

    private static Settings dated(String format) {
        return Settings.NONE.with(StyleKeys.FORMAT, format);
    }
}
