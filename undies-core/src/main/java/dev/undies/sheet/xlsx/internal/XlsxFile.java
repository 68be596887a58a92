package dev.undies.sheet.xlsx.internal;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.xlsx.internal.crypt.Encryption;
import dev.undies.sheet.xlsx.internal.drawing.Media;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.opc.ZipWriter;
import dev.undies.sheet.xlsx.internal.style.StylesPart;
import dev.undies.sheet.xlsx.internal.worksheet.SheetPart;
import dev.undies.sheet.xlsx.internal.worksheet.TailXml;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** The order of the parts: properties, then each sheet with what belongs to it, then all that needs the whole workbook. */
final class XlsxFile {
    final OpcPackage parts;
    boolean hasDynamicArrays;

    private final BookView book;
    private final XlsxOptions options;
    private final @Nullable Encryption encryption;
    private final StylesPart styles;
    private final Media media;
    final CellImages cellImages;

    /** The first part opens at once, so that there is something to send before the first sheet. */
    private final PartXml rootRelationships;

    private @Nullable SheetPart sheet;
    private @Nullable TailXml tail;

    XlsxFile(OutputStream stream, BookView book, XlsxOptions options) {
        this.book = book;
        this.options = options;
        encryption = options.password() == null
                ? null
                : new Encryption(stream, options.password().get());
        parts = new OpcPackage(
                new ZipWriter(
                        encryption == null ? stream : encryption, options.compressionLevel(), options.maxPartSize()),
                book.reporter());
        rootRelationships = parts.start("_rels/.rels", null);
        rootRelationships.flush();
        styles = new StylesPart(book.styles());
        media = new Media(parts, book);
        cellImages = new CellImages(media);
    }

    SheetPart sheet() {
        return requireNonNull(sheet);
    }

    TailXml tail() {
        if (tail == null) {
            tail = new TailXml(parts, book, styles, media);
        }
        return tail;
    }

    void startSheet(SheetHead state) {
        if (state.number() == 1) {
            // With these in front, tools that look only at the first entries recognise the file.
            new PropertyParts(parts, book).write(rootRelationships);
        }
        sheet = new SheetPart(parts, state, book, options.codeNameOf(state.number()));
    }

    void endSheet(WholeSheet whole) {
        sheet().end(tail(), whole);
        tail = null;
        sheet = null;
    }

    void finish() {
        media.writeCharts();
        parts.write("xl/styles.xml", OpcPackage.SPREADSHEET + "styles+xml", styles::write);
        new WorkbookPart(parts, book, options.macros()).write(hasDynamicArrays, cellImages);
        parts.finish();
        if (encryption != null) {
            encryption.finish();
        }
    }

    boolean hasMacros() {
        return options.macros() != null;
    }

    boolean isEncrypted() {
        return encryption != null;
    }

    void release() {
        parts.release();
        if (encryption != null) {
            encryption.release();
        }
    }
}
