package dev.undies.sheet.xlsx;

import dev.undies.sheet.Format;
import dev.undies.sheet.internal.backend.Feature;
import dev.undies.sheet.internal.backend.FormatSpec;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.xlsx.internal.ZipWriter;
import java.util.EnumSet;
import java.util.Set;

/** The format of today's Excel. Rows leave through the ZIP as they are written, with no temporary file. Immutable. */
public final class Xlsx extends Format {
    private static final Set<Feature> FEATURES = EnumSet.allOf(Feature.class);

    /** Undies' own fast compression, and no cell references. */
    public static final Xlsx FORMAT = new Xlsx(0, false, ZipWriter.MAX_SIZE);

    private final int zlibLevel;
    private final boolean cellReferences;
    private final long maxPartSize;

    private Xlsx(int zlibLevel, boolean cellReferences, long maxPartSize) {
        super(new FormatSpec(
                "xlsx",
                "xlsx",
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                Area.MAX_ROWS,
                Area.MAX_COLUMNS,
                FEATURES,
                false,
                (out, book) -> new XlsxBackend(new ZipWriter(out, zlibLevel, maxPartSize), book, cellReferences)));
        this.zlibLevel = zlibLevel;
        this.cellReferences = cellReferences;
        this.maxPartSize = maxPartSize;
    }

    /** Compresses with zlib at a level from 1 to 9, which is slower and from about 4 on smaller. Zero is the default encoder. */
    public Xlsx zlibLevel(int level) {
        if (level < 0 || level > 9) {
            throw new IllegalArgumentException(
                    "The zlib level is " + level + "; give 1 to 9, or 0 for Undies' own encoder.");
        }
        return new Xlsx(level, cellReferences, maxPartSize);
    }

    /** Sets whether each cell states its address. That makes the file larger and slower; OLE DB is reported to need it. */
    public Xlsx cellReferences(boolean written) {
        return new Xlsx(zlibLevel, written, maxPartSize);
    }

    /** Lets tests reach the limit of a ZIP entry without writing 4 GiB. */
    Xlsx maxPartSize(long bytes) {
        return new Xlsx(zlibLevel, cellReferences, bytes);
    }
}
