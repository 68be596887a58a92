package dev.undies.sheet;

import dev.undies.data.Converters;
import dev.undies.data.internal.PlainValues;
import dev.undies.markup.Markup;
import dev.undies.output.internal.Output;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.choice.CellType;
import dev.undies.sheet.internal.option.Checks;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a value's text as a given type. */
final class TypedText {
    private TypedText() {}

    static @Nullable Object parse(@Nullable Object given, CellType type) {
        Object value = new PlainValues(Converters.NONE, ZoneOffset.UTC, Markup.class::isInstance).of(given);
        if (value == null || (type == CellType.TEXT && !(value instanceof Comparable<?>))) {
            // Whatever is no number, date or boolean is text already, or has its conversion still to come.
            return value;
        }
        value = value instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros()
                : value;
        String text = value instanceof BigDecimal decimal ? Output.plainText(decimal) : value.toString();
        try {
            return switch (type) {
                case TEXT -> text;
                case NUMBER -> new BigDecimal(text.strip());
                case BOOLEAN -> truth(text.strip());
                case DATE_TIME -> moment(text.strip().replace(' ', 'T'));
                case ERROR ->
                    Arrays.stream(CellError.values())
                            .filter(error -> error.toString().equalsIgnoreCase(text.strip()))
                            .findFirst()
                            .orElseThrow(IllegalArgumentException::new);
            };
        } catch (IllegalArgumentException | java.time.DateTimeException e) {
            String example = switch (type) {
                case BOOLEAN -> "true, false, 1 or 0";
                case DATE_TIME -> "2026-01-31, 14:30 or 2026-01-31T14:30:00";
                case ERROR -> "#N/A";
                case TEXT, NUMBER -> "-1234.5";
            };
            throw new IllegalArgumentException(
                    Checks.quote(text) + " is no " + type + "; write it like " + example + ".", e);
        }
    }

    private static boolean truth(String text) {
        if (!text.matches("(?i)true|false|1|0")) {
            throw new IllegalArgumentException();
        }
        return text.matches("(?i)true|1");
    }

    private static Object moment(String text) {
        return text.contains("T")
                ? LocalDateTime.parse(text)
                : text.contains(":") ? LocalTime.parse(text) : LocalDate.parse(text);
    }
}
