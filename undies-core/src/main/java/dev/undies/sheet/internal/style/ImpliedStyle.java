package dev.undies.sheet.internal.style;

import static java.util.Objects.requireNonNull;

import dev.undies.data.internal.format.LocalFormats;
import dev.undies.sheet.choice.BorderLine;
import dev.undies.sheet.choice.Edge;
import dev.undies.sheet.choice.Underline;
import dev.undies.sheet.internal.option.Settings;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** A change that a cell's content asks of its style. */
public enum ImpliedStyle {
    DATE(LocalDate.class),
    DATE_TIME(LocalDateTime.class),
    TIME(LocalTime.class),
    DURATION(Duration.class),
    WRAPPED(Settings.NONE.with(StyleKeys.WRAP)),
    LINK(Settings.NONE.with(StyleKeys.COLOR, "0563C1").with(StyleKeys.UNDERLINE, Underline.SINGLE)),
    TOTAL(Settings.NONE
            .with(StyleKeys.BOLD)
            .with(StyleKeys.border(Edge.TOP), new StyleKeys.Border(BorderLine.THIN, null)));

    /** Fills in only what the style has not set itself. */
    @SuppressWarnings("ImmutableEnumChecker") // Settings are immutable.
    private final Settings defaults;

    private final @Nullable Class<?> dateType;

    ImpliedStyle(Settings defaults) {
        this.defaults = defaults;
        dateType = null;
    }

    ImpliedStyle(Class<?> dateType) {
        defaults = Settings.NONE;
        this.dateType = dateType;
    }

    boolean isDate() {
        return dateType != null;
    }

    Settings defaults(LocalFormats local) {
        return dateType == null ? defaults : defaults.with(StyleKeys.FORMAT, requireNonNull(local.usualFor(dateType)));
    }
}
