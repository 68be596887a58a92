package dev.undies.sheet.internal.style;

import static java.util.Objects.requireNonNullElse;

import dev.undies.sheet.internal.option.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The styles of a workbook, for reading. */
public interface StyleList {
    /** The style of a cell that has none. */
    StyleEntry plain();

    List<StyleEntry> entries();

    List<StyleKeys.Named> named();

    /** What every style has unless it says otherwise. */
    Settings defaults();

    /** Null unless the caller has set one. */
    @Nullable
    ThemeSpec theme();

    /** The six digits of a colour, which may be one of the theme. */
    default String rgb(String color) {
        return requireNonNullElse(theme(), ThemeSpec.OFFICE).rgb(color);
    }
}
