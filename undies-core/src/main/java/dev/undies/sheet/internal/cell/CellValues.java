package dev.undies.sheet.internal.cell;

import dev.undies.data.internal.OwnText;
import dev.undies.data.internal.PlainValues;
import dev.undies.data.internal.format.Serials;
import dev.undies.markup.Markup;
import dev.undies.markup.Tags;
import dev.undies.markup.internal.Strippable;
import dev.undies.output.internal.Digits;
import dev.undies.output.internal.Output;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.internal.option.BookKeys;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.Runs;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collection;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Decides what kind of cell a value becomes. */
public final class CellValues {
    /** From here on, Excel would zero digits of a whole number. */
    public static final long TOO_MANY_DIGITS = 1_000_000_000_000_000L;

    /** A number, or else a date or duration, that is beyond Excel and so is stored as text. */
    public record Spelled(String text, boolean number) {
        @Override
        public String toString() {
            return text;
        }
    }

    private final PlainValues plainValues;
    private final UnaryOperator<Object> unwrapper;

    /** {@code unwrapper} turns the API's cells and rich texts into their specs, and leaves all else alone. */
    public CellValues(Settings options, UnaryOperator<Object> unwrapper) {
        plainValues =
                new PlainValues(options.get(BookKeys.CONVERTERS), options.get(BookKeys.ZONE), Markup.class::isInstance);
        this.unwrapper = unwrapper;
    }

    /**
     * Returns null, a value that a back end takes, or a {@link CellSpec} around one.
     *
     * @throws IllegalArgumentException if the value has no meaningful text
     */
    public @Nullable Object of(@Nullable Object value) {
        if (value == null
                || value instanceof String
                || value instanceof Spelled
                || value instanceof CellSpec
                || value instanceof Runs) {
            return value;
        }
        Object plain = plainValues.of(value);
        if (plain instanceof Long number) {
            return fits(number) ? number : new Spelled(number.toString(), true);
        } else if (plain instanceof BigDecimal number) {
            return fits(number) ? number : new Spelled(Output.plainText(number), true);
        } else if (plain instanceof Double number) {
            return Double.isFinite(number) ? number : errorFor(number);
        } else if (plain instanceof LocalDate date) {
            return Serials.covers(date) ? date : new Spelled(date.toString(), false);
        } else if (plain instanceof String || plain instanceof Integer || plain instanceof Boolean) {
            return plain;
        }
        if (plain instanceof Collection<?> items) {
            return ofMarkup(Tags.text(items));
        }
        return plain == null ? null : plain instanceof Markup markup ? ofMarkup(markup) : ofRarer(plain);
    }

    public static boolean fits(long number) {
        return number < TOO_MANY_DIGITS && number > -TOO_MANY_DIGITS;
    }

    public static CellError errorFor(double notFinite) {
        return Double.isNaN(notFinite) ? CellError.NUMBER : CellError.DIVISION_BY_ZERO;
    }

    /** The value inside a cell with details. */
    public static @Nullable Object bare(@Nullable Object stored) {
        return stored instanceof CellSpec cell ? cell.value() : stored;
    }

    public static boolean fits(BigDecimal number) {
        long digitsBeforePoint = (long) number.precision() - number.scale();
        // Below 10^-307 Excel has only zero.
        return (digitsBeforePoint <= Digits.EXACT_DIGITS && digitsBeforePoint > -307) || number.signum() == 0;
    }

    private @Nullable Object ofMarkup(Markup markup) {
        Object content = markup instanceof Strippable captured ? captured.withoutTags() : markup;
        if (content instanceof Markup opaque) {
            throw new IllegalArgumentException("The markup " + Checks.quote(opaque.toString())
                    + " has no text that a cell could show. Give the export a column with the plain value.");
        }
        return of(content);
    }

    private Object ofRarer(Object plain) {
        if (plain instanceof LocalDateTime moment) {
            return Serials.covers(moment.toLocalDate()) ? moment : new Spelled(moment.toString(), false);
        } else if (plain instanceof Duration duration) {
            // Excel shows a negative time, or one past the year 9999, as ####.
            return duration.isNegative() || duration.toDays() > 2_958_465
                    ? new Spelled(duration.toString(), false)
                    : duration;
        } else if (plain instanceof LocalTime || plain instanceof CellError) {
            return plain;
        }
        Object unwrapped = unwrapper.apply(plain);
        if (unwrapped instanceof CellSpec cell) {
            Object inner = of(cell.value());
            return inner instanceof CellSpec nested
                    ? new CellSpec(nested.value(), cell.settings().over(nested.settings()))
                    : new CellSpec(inner, cell.settings());
        } else if (unwrapped instanceof Runs) {
            return unwrapped;
        }
        return OwnText.of(plain);
    }
}
