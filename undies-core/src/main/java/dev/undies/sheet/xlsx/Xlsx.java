package dev.undies.sheet.xlsx;

import dev.undies.sheet.Format;
import dev.undies.sheet.internal.backend.FormatSpec;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.xlsx.internal.XlsxBackend;
import dev.undies.sheet.xlsx.internal.opc.ZipWriter;
import java.util.EnumSet;
import java.util.Set;

/** The format of today's Excel. Rows leave through the ZIP as they are written, with no temporary file for them. Immutable. */
public final class Xlsx extends Format {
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
            Feature.GRAPHIC_FORMATS,
            Feature.TABLES,
            Feature.SPILLS,
            Feature.OUTLINES,
            Feature.IGNORED_ERRORS,
            Feature.IMAGES,
            Feature.SHAPES,
            Feature.CHARTS,
            Feature.SPARKLINES);

    /** The fastest compression, and an address in each cell. */
    public static final Xlsx FORMAT = new Xlsx(ZipWriter.FASTEST, true, ZipWriter.MAX_SIZE);

    private final int compressionLevel;
    private final boolean cellReferences;
    private final long maxPartSize;

    private Xlsx(int compressionLevel, boolean cellReferences, long maxPartSize) {
        super(new FormatSpec(
                "xlsx",
                "xlsx",
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                Area.MAX_ROWS,
                Area.MAX_COLUMNS,
                FEATURES,
                false,
                (out, book) ->
                        new XlsxBackend(new ZipWriter(out, compressionLevel, maxPartSize), book, cellReferences)));
        this.compressionLevel = compressionLevel;
        this.cellReferences = cellReferences;
        this.maxPartSize = maxPartSize;
    }

    /**
     * Compresses at one of zlib's levels, 1 to 9. Each is slower than the default, and from about 4 on the file is smaller.
     *
     * @throws IllegalArgumentException if the level is out of range
     */
    public Xlsx compressionLevel(int level) {
        if (level < 1 || level > 9) {
            throw new IllegalArgumentException(
                    "The compression level is " + level + "; give 1 to 9, or set none for the fastest.");
        }
        return new Xlsx(level, cellReferences, maxPartSize);
    }

    /**
     * Sets whether each cell states its address, as it does by default. Without addresses the file is smaller and is written
     * faster, and Excel, LibreOffice and openpyxl read it, but exceljs, Gnumeric and POI's event reader do not.
     */
    public Xlsx cellReferences(boolean written) {
        return new Xlsx(compressionLevel, written, maxPartSize);
    }

    /** Lets tests reach the limit of a ZIP entry without writing 4 GiB. */
    Xlsx maxPartSize(long bytes) {
        return new Xlsx(compressionLevel, cellReferences, bytes);
    }
}
