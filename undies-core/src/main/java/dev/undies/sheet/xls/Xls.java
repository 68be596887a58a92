package dev.undies.sheet.xls;

import dev.undies.sheet.Format;
import dev.undies.sheet.internal.backend.Backend;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.FormatSpec;
import dev.undies.sheet.internal.backend.Libraries;
import dev.undies.sheet.internal.notice.Feature;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.Set;

/**
 * The binary format of Excel 97 to 2003. It needs {@code org.apache.poi:poi} on the class path, and it <b>cannot
 * stream</b>: the whole workbook is held in memory, and its first byte leaves when its last row is written. A sheet has
 * 65,536 rows and 256 columns. Immutable.
 */
public final class Xls extends Format {
    private static final Set<Feature> FEATURES = EnumSet.of(
            Feature.STYLES,
            Feature.LAYOUT,
            Feature.MERGES,
            Feature.LINKS,
            Feature.COMMENTS,
            Feature.RICH_TEXT,
            Feature.NAMES,
            Feature.FILTERS,
            Feature.PRINTING,
            Feature.PROPERTIES,
            Feature.PROTECTION,
            Feature.VALIDATIONS,
            Feature.CONDITIONAL_FORMATS,
            Feature.OUTLINES,
            Feature.IMAGES,
            Feature.SETUP);

    /** Takes up to 250,000 cells, which need about 100 MB of heap. */
    public static final Xls FORMAT = new Xls(250_000);

    private Xls(int maxCells) {
        super(new FormatSpec(
                "xls",
                "xls",
                "application/vnd.ms-excel",
                65_536,
                256,
                FEATURES,
                false,
                (out, book) -> open(out, book, maxCells)));
    }

    /** Returns whether Apache POI is present. */
    public static boolean isAvailable() {
        return Libraries.hasPoi();
    }

    /**
     * Refuses a workbook with more cells than this, before memory runs out. Allow 350 bytes of heap for each. Every 16
     * characters of a text count as a further cell, and so do formulas, links, comments and images by their size.
     */
    public Xls maxCells(int cells) {
        if (cells < 1) {
            throw new IllegalArgumentException("The limit is " + cells + " cells; give at least 1.");
        }
        return new Xls(cells);
    }

    private static Backend open(OutputStream out, BookView book, int maxCells) {
        if (!isAvailable()) {
            throw new IllegalStateException(
                    "The xls format needs Apache POI. Add the dependency org.apache.poi:poi, or use xlsx.");
        }
        return XlsBackend.open(out, book, maxCells);
    }
}
