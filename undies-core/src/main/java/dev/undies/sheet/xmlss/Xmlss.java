package dev.undies.sheet.xmlss;

import dev.undies.sheet.Format;
import dev.undies.sheet.internal.backend.FormatSpec;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.notice.Feature;
import java.util.EnumSet;
import java.util.Set;

/**
 * XML Spreadsheet 2003: one XML document. Styles and defined names must be declared before the first row. It has no
 * charts, images or real tables. Immutable.
 */
public final class Xmlss extends Format {
    private static final Set<Feature> FEATURES = EnumSet.of(
            Feature.STYLES,
            Feature.LAYOUT,
            Feature.MERGES,
            Feature.LINKS,
            Feature.COMMENTS,
            Feature.RICH_TEXT,
            Feature.NAMES,
            Feature.CALCULATION,
            Feature.FILTERS,
            Feature.PRINTING,
            Feature.PROPERTIES,
            Feature.PROTECTION,
            Feature.VALIDATIONS,
            Feature.CONDITIONAL_FORMATS,
            Feature.PHONETICS,
            Feature.BORDER_WEIGHTS,
            Feature.SETUP);

    /** Named {@code .xml}, and not pretty printed. */
    public static final Xmlss FORMAT = new Xmlss(0, false);

    private final int indent;
    private final boolean namedXls;

    private Xmlss(int indent, boolean namedXls) {
        super(new FormatSpec(
                "xmlss",
                namedXls ? "xls" : "xml",
                namedXls ? "application/vnd.ms-excel" : "application/xml",
                Area.MAX_ROWS,
                Area.MAX_COLUMNS,
                FEATURES,
                true,
                (out, book) -> new XmlssBackend(out, book, indent)));
        this.indent = indent;
        this.namedXls = namedXls;
    }

    /** Pretty prints with this many spaces a level, up to 8. Nothing is added inside a cell. */
    public Xmlss indent(int spaces) {
        if (spaces < 0 || spaces > 8) {
            throw new IllegalArgumentException("The indent is " + spaces + "; give 0 to 8.");
        }
        return new Xmlss(spaces, namedXls);
    }

    /** Sets whether the file is named {@code .xls}. A double click then always starts Excel, which warns about the name. */
    public Xmlss namedXls(boolean namedXls) {
        return new Xmlss(indent, namedXls);
    }
}
