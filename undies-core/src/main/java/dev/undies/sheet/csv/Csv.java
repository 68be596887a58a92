package dev.undies.sheet.csv;

import dev.undies.data.internal.Language;
import dev.undies.sheet.Format;
import dev.undies.sheet.internal.backend.FormatSpec;
import dev.undies.sheet.internal.formula.Area;
import java.util.Set;

/**
 * RFC 4180 in UTF-8, with ISO dates. It holds one sheet, of any length, and only values: a formula gives its stored
 * result, or without one its text. Immutable.
 */
public final class Csv extends Format {
    /** Commas, a decimal point, a byte-order mark, and the guard against formulas. */
    public static final Csv FORMAT = new Csv(new Dialect(',', '.', true, true, false));

    record Dialect(
            char separator, char decimalMark, boolean byteOrderMark, boolean guardsFormulas, boolean followsLocale) {
        /** Where the comma marks decimals, Excel expects semicolons between fields. */
        Dialect in(Language language) {
            if (!followsLocale || language.locale() == null) {
                return this;
            }
            boolean comma = language.formats().decimalMark() == ',';
            return new Dialect(comma ? ';' : ',', comma ? ',' : '.', byteOrderMark, guardsFormulas, true);
        }
    }

    private final Dialect dialect;

    private Csv(Dialect dialect) {
        super(new FormatSpec(
                "csv",
                "csv",
                "text/csv;charset=UTF-8",
                Integer.MAX_VALUE - 1,
                Area.MAX_COLUMNS,
                Set.of(),
                false,
                (out, book) -> new CsvBackend(out, book, dialect.in(book.language()))));
        this.dialect = dialect;
    }

    /** Separates fields with a comma, a semicolon, a tab or a vertical bar. */
    public Csv separator(char separator) {
        return new Csv(new Dialect(
                oneOf(",;\t|", separator, "a comma, semicolon, tab or |"),
                dialect.decimalMark,
                dialect.byteOrderMark,
                dialect.guardsFormulas,
                dialect.followsLocale));
    }

    /** Writes numbers with a point or a comma. */
    public Csv decimalMark(char mark) {
        return new Csv(new Dialect(
                dialect.separator,
                oneOf(".,", mark, "a point or a comma"),
                dialect.byteOrderMark,
                dialect.guardsFormulas,
                dialect.followsLocale));
    }

    /** Sets whether the workbook's locale, if it has one, chooses the separator and the decimal mark: {@code ;} and {@code ,} where decimals have a comma, and otherwise {@code ,} and {@code .}. */
    public Csv followLocale(boolean followed) {
        return new Csv(new Dialect(
                dialect.separator, dialect.decimalMark, dialect.byteOrderMark, dialect.guardsFormulas, followed));
    }

    /** Sets whether the file starts with a byte-order mark, without which Excel does not read it as UTF-8. */
    public Csv byteOrderMark(boolean written) {
        return new Csv(new Dialect(
                dialect.separator, dialect.decimalMark, written, dialect.guardsFormulas, dialect.followsLocale));
    }

    /** Sets whether text that starts with {@code = + - @}, tab or CR gets an apostrophe, so that Excel does not run it. */
    public Csv guardFormulas(boolean guarded) {
        return new Csv(new Dialect(
                dialect.separator, dialect.decimalMark, dialect.byteOrderMark, guarded, dialect.followsLocale));
    }

    private static char oneOf(String allowed, char c, String description) {
        if (allowed.indexOf(c) < 0) {
            throw new IllegalArgumentException("CSV cannot use '" + c + "' there; give " + description + ".");
        }
        return c;
    }
}
