package dev.undies.sheet.xlsx.internal;

import dev.undies.sheet.xlsx.internal.opc.Macros;
import dev.undies.sheet.xlsx.internal.opc.ZipWriter;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How an XLSX file is written.
 *
 * @param password behind a function, so that no text of this record shows it
 * @param maxPartSize lets tests reach the limit of a ZIP entry without writing 4 GiB
 */
@RecordBuilder
public record XlsxOptions(
        int compressionLevel,
        boolean cellReferences,
        long maxPartSize,
        @Nullable Macros macros,
        @Nullable Supplier<String> password)
        implements XlsxOptionsBuilder.With {

    public static final XlsxOptions DEFAULT = new XlsxOptions(ZipWriter.FASTEST, true, ZipWriter.MAX_SIZE, null, null);

    public @Nullable String codeNameOf(int sheet) {
        return macros == null ? null : macros.codeNameOf(sheet);
    }
}
