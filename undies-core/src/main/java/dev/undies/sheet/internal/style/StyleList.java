package dev.undies.sheet.internal.style;

import dev.undies.sheet.internal.option.Settings;
import java.util.List;

/** The styles of a workbook, for reading. */
public interface StyleList {
    /** The style of a cell that has none. */
    StyleEntry plain();

    List<StyleEntry> entries();

    List<StyleKeys.Named> named();

    /** What every style has unless it says otherwise. */
    Settings defaults();
}
