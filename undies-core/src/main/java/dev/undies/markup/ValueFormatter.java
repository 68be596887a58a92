package dev.undies.markup;

import dev.undies.data.internal.Language;
import dev.undies.data.internal.PlainValues;
import dev.undies.data.internal.format.DisplayFormat;
import dev.undies.data.internal.format.FormatCodes;
import dev.undies.data.internal.format.LocalFormats;
import java.time.Duration;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows values in the language of one document, for its tables and for single ones. */
final class ValueFormatter {
    private static final int MOST_KEPT = 64;

    final Language language;
    final LocalFormats local;
    final PlainValues plainValues;
    private final Map<String, DisplayFormat> formats = new HashMap<>();
    private @Nullable String yes;
    private @Nullable String no;

    ValueFormatter(Options options) {
        language = options.values.language;
        local = language.formats();
        plainValues = new PlainValues(
                language.after(options.values.converters), options.values.zone, Markup.class::isInstance);
    }

    String text(@Nullable Object value, @Nullable String format) {
        Object plain = plainValues.bare(value);
        DisplayFormat display = format == null ? null : display(format);
        if (plain instanceof Markup || plain instanceof Collection<?>) {
            throw new IllegalArgumentException(
                    "Markup cannot be formatted; format the value, and put that into the markup.");
        } else if (plain instanceof Number || plain instanceof Temporal || plain instanceof Duration) {
            return local.text(plain, display);
        } else if (plain == null || plain instanceof Boolean) {
            return plain == null ? "" : word((Boolean) plain);
        }
        String text = plain instanceof String own ? own : Values.textOf(plain);
        return display == null ? text : display.show(text);
    }

    String word(boolean value) {
        if (yes == null || no == null) {
            yes = language.of(true);
            no = language.of(false);
        }
        return value ? yes : no;
    }

    DisplayFormat display(String format) {
        if (formats.size() == MOST_KEPT) {
            formats.clear();
        }
        return formats.computeIfAbsent(format, codes -> DisplayFormat.of(FormatCodes.checked(codes), local));
    }
}
