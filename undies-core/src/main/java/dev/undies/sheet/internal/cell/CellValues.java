package dev.undies.sheet.internal.cell;

import dev.undies.data.internal.OwnText;
import dev.undies.data.internal.PlainValues;
import dev.undies.markup.Markup;
import dev.undies.markup.Tags;
import dev.undies.markup.internal.Strippable;
import dev.undies.output.internal.Output;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.internal.option.BookKeys;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Settings;
import java.math.BigDecimal;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Turns any value into one that a cell can hold. */
public final class CellValues {
    /** A number, or else a date or duration, that is beyond Excel and so is stored as text. */
    public record Spelled(String text, boolean number) {
        @Override
        public String toString() {
            return text;
        }
    }

    private final PlainValues plainValues;

    public CellValues(Settings options) {
        plainValues = new PlainValues(
                options.get(BookKeys.LANGUAGE).after(options.get(BookKeys.CONVERTERS)),
                options.get(BookKeys.ZONE),
                Markup.class::isInstance);
    }

    /**
     * Returns a value whose {@link CellKind} a back end takes, or a {@link CellSpec} around one.
     *
     * @throws IllegalArgumentException if the value has no meaningful text
     */
    public @Nullable Object of(@Nullable Object value) {
        if (!CellKind.of(value).needsConversion()) {
            return value;
        }
        Object plain = plainValues.of(value);
        CellKind kind = CellKind.of(plain);
        if (plain == null || (kind != CellKind.OTHER && kind != CellKind.BEYOND_EXCEL)) {
            return plain;
        }
        return kind == CellKind.OTHER ? ofOther(plain) : standInFor(plain);
    }

    /** The value inside a cell with details. */
    public static @Nullable Object bare(@Nullable Object stored) {
        return stored instanceof CellSpec cell ? cell.value() : stored;
    }

    private static Object standInFor(Object beyond) {
        if (beyond instanceof Double notFinite) {
            return notFinite.isNaN() ? CellError.NUMBER : CellError.DIVISION_BY_ZERO;
        }
        return new Spelled(
                beyond instanceof BigDecimal number ? Output.plainText(number) : beyond.toString(),
                beyond instanceof Number);
    }

    private @Nullable Object ofOther(Object plain) {
        if (plain instanceof CellContent content) {
            return content.description instanceof CellSpec cell ? ofCell(cell) : content.description;
        } else if (plain instanceof Collection<?> items) {
            return ofMarkup(Tags.text(items));
        }
        return plain instanceof Markup markup ? ofMarkup(markup) : OwnText.of(plain);
    }

    private CellSpec ofCell(CellSpec cell) {
        Object inner = of(cell.value());
        return inner instanceof CellSpec nested
                ? new CellSpec(nested.value(), cell.settings().over(nested.settings()))
                : new CellSpec(inner, cell.settings());
    }

    private @Nullable Object ofMarkup(Markup markup) {
        Object content = markup instanceof Strippable captured ? captured.withoutTags() : markup;
        if (content instanceof Markup opaque) {
            throw new IllegalArgumentException("The markup " + Checks.quote(opaque.toString())
                    + " has no text that a cell could show. Give the export a column with the plain value.");
        }
        return of(content);
    }
}
