package dev.undies.sheet;

import dev.undies.sheet.internal.backend.FormatSpec;

/**
 * A file format: {@code Xlsx.FORMAT}, {@code Xmlss.FORMAT}, {@code Csv.FORMAT} or {@code Xls.FORMAT}, or one of them with
 * options. Tell them apart with {@code instanceof}. Immutable. Only Undies extends this class, and it may add formats.
 *
 * <pre>{@code
 * Workbook.write(Csv.FORMAT.separator(';'), out, book -> book.table("Orders", columns, orders));
 * }</pre>
 */
public abstract class Format {
    final FormatSpec spec;

    /** For Undies' own back ends only; its parameter is not API. */
    protected Format(FormatSpec spec) {
        this.spec = spec;
    }

    /** Returns the short name: {@code xlsx}, {@code xmlss}, {@code csv} or {@code xls}. */
    public final String name() {
        return spec.name();
    }

    /** Returns the file extension, without a point. */
    public final String extension() {
        return spec.extension();
    }

    /** Returns the value for a {@code Content-Type} header. */
    public final String contentType() {
        return spec.contentType();
    }

    /** Returns the {@link #name()}. */
    @Override
    public final String toString() {
        return name();
    }
}
