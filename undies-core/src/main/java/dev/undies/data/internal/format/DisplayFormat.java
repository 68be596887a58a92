package dev.undies.data.internal.format;

import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Output;
import java.util.List;

/** Shows a plain value as an Excel number format would, in English, for the common formats. */
public interface DisplayFormat {
    /** Whether {@link #write} can show the value. If not, the caller writes the value's usual text. */
    boolean accepts(Object plain);

    void write(Object plain, Output out, Escaping escaping);

    static DisplayFormat of(String format) {
        List<List<FormatToken>> sections = FormatToken.sections(format);
        boolean temporal = sections.get(0).stream().anyMatch(token -> token.isCode("ymdhs") || token.isElapsed());
        return temporal ? new DateDisplay(sections.get(0)) : new NumberDisplay(sections);
    }
}
