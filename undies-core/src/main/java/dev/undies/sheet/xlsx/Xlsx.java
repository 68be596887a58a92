package dev.undies.sheet.xlsx;

import dev.undies.sheet.Format;
import dev.undies.sheet.internal.backend.FormatSpec;
import dev.undies.sheet.internal.backend.Libraries;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.xlsx.internal.XlsxBackend;
import dev.undies.sheet.xlsx.internal.XlsxOptions;
import dev.undies.sheet.xlsx.internal.opc.Macros;
import java.util.EnumSet;
import java.util.List;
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
            Feature.SPARKLINES,
            Feature.THEMES,
            Feature.CELL_IMAGES,
            Feature.PHONETICS,
            Feature.BUTTONS,
            Feature.PAGE_IMAGES,
            Feature.CHECK_BOXES,
            Feature.DEEP_INDENTS,
            Feature.SETUP,
            Feature.HEADER_LAYOUT);

    /** The fastest compression, and an address in each cell. */
    public static final Xlsx FORMAT = new Xlsx(XlsxOptions.DEFAULT);

    private final XlsxOptions options;

    private Xlsx(XlsxOptions options) {
        super(new FormatSpec(
                "xlsx",
                options.macros() == null ? "xlsx" : "xlsm",
                options.macros() == null
                        ? "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
                        : "application/vnd.ms-excel.sheet.macroEnabled.12",
                Area.MAX_ROWS,
                Area.MAX_COLUMNS,
                FEATURES,
                false,
                (out, book) -> new XlsxBackend(out, book, options)));
        this.options = options;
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
        return new Xlsx(options.withCompressionLevel(level));
    }

    /**
     * Sets whether each cell states its address, as it does by default. Without addresses the file is smaller and is written
     * faster, and Excel, LibreOffice and openpyxl read it, but exceljs, Gnumeric and POI's event reader do not.
     */
    public Xlsx cellReferences(boolean written) {
        return new Xlsx(options.withCellReferences(written));
    }

    /**
     * Adds a VBA project, and so makes the file an {@code .xlsm}. The project is the file {@code xl/vbaProject.bin} of a workbook that Excel saved. The code names are what it calls the workbook and then each sheet; by default {@code ThisWorkbook}, {@code Sheet1} and so on.
     *
     * @throws IllegalArgumentException if the bytes are no project, or a name is not one
     */
    public Xlsx macros(byte[] project, String... codeNames) {
        return new Xlsx(options.withMacros(new Macros(project.clone(), List.of(codeNames))));
    }

    /**
     * Encrypts the file with AES-256, so that it opens only with this password. It needs {@code org.apache.poi:poi}, and it <b>cannot stream</b>: the file is built on disk, encrypted from its first byte, and leaves when it is whole.
     *
     * @throws IllegalArgumentException unless the password has 1 to 255 characters
     * @throws IllegalStateException if POI is missing
     */
    public Xlsx password(String password) {
        if (password.isEmpty() || password.length() > 255) {
            throw new IllegalArgumentException(
                    "The password has " + password.length() + " characters; Excel takes 1 to 255.");
        }
        if (!Libraries.hasPoi()) {
            throw new IllegalStateException("A password needs Apache POI. Add the dependency org.apache.poi:poi.");
        }
        return new Xlsx(options.withPassword(() -> password));
    }

    /** Lets tests reach the limit of a ZIP entry without writing 4 GiB. */
    Xlsx maxPartSize(long bytes) {
        return new Xlsx(options.withMaxPartSize(bytes));
    }
}
