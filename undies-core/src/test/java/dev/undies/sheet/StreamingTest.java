package dev.undies.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.output.OutputException;
import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.support.Books;
import dev.undies.support.Dom;
import dev.undies.support.Grids;
import dev.undies.support.Programs;
import dev.undies.support.Wire;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StreamingTest {
    private static final Columns<Integer> COLUMNS = Columns.<Integer>empty().add("Name", n -> "row " + n + ".");
    private static final WorkbookOptions AT_ONCE = Books.QUIET.flushInterval(Duration.ZERO);

    private final Wire wire = new Wire();

    static List<Format> streaming() {
        return List.of(Xlsx.FORMAT, Xlsx.FORMAT.compressionLevel(6), Xmlss.FORMAT, Csv.FORMAT);
    }

    @ParameterizedTest
    @MethodSource("streaming")
    void aSlowSourcesRowsPassTheLookAheadAndTheDeflater(Format format) {
        Rows<Integer> rows = Rows.produce(sink -> {
            for (int n = 1; n <= 3; n++) {
                sink.accept(n);
                assertThat(received(format)).contains("row " + n + ".");
            }
        });
        Workbook.write(format, wire, AT_ONCE, book -> book.table("Data", COLUMNS, rows));
        assertThat(Grids.read(format, wire.flushedBytes())).hasSize(4);
        assertThat(wire.isClosed()).isFalse();
    }

    @ParameterizedTest
    @MethodSource("streaming")
    void rowsWrittenByHandLeaveToo(Format format) {
        Workbook.write(
                format,
                wire,
                AT_ONCE,
                Books.sheet(sheet -> sheet.each(List.of(1, 2), n -> {
                    assertThat(received(format).contains("row 1.")).isEqualTo(n == 2);
                    sheet.row().cell("row " + n + ".");
                })));
    }

    @ParameterizedTest
    @MethodSource("streaming")
    void aFastSourceIsNotFlushedButFlushSendsNow(Format format) {
        Workbook.write(format, wire, Books.QUIET.flushInterval(Duration.ofDays(1)), book -> {
            book.table("Data", COLUMNS, List.of(1, 2));
            assertThat(wire.flushedBytes()).isEmpty();
            book.flush();
            assertThat(received(format)).contains("row 2.");
        });
    }

    @ParameterizedTest
    @MethodSource("streaming")
    void aFailedFileStaysUnfinishedAndItsSourceIsClosed(Format format, @TempDir Path folder) throws IOException {
        AtomicBoolean closed = new AtomicBoolean();
        Rows<Integer> rows = Rows.from(() -> Stream.of(2, 1, 0).map(n -> 2 / n).onClose(() -> closed.set(true)));
        assertThatThrownBy(() -> Workbook.write(format, wire, AT_ONCE, book -> book.table("Data", COLUMNS, rows)))
                .isInstanceOf(ArithmeticException.class);
        assertThat(closed).isTrue();
        assertThat(received(format)).contains("row 2.");
        File file = Files.write(folder.resolve("cut"), wire.toByteArray()).toFile();
        if (format instanceof Xlsx) {
            assertThatThrownBy(() -> new ZipFile(file)).isInstanceOf(java.util.zip.ZipException.class);
        } else if (format instanceof Xmlss) {
            assertThatThrownBy(() -> Dom.parse(wire.toByteArray())).hasMessageStartingWith("Not well-formed");
        }
    }

    @Test
    void aFailingOutputHasItsOwnType() {
        ValuesTest.FORMATS.forEach(format -> assertThatThrownBy(
                        () -> Workbook.write(format, Wire.broken(), book -> book.table("Data", COLUMNS, List.of(1))))
                .isInstanceOf(OutputException.class));
    }

    /** Without the java.desktop module, and with no place for a temporary file. */
    @ParameterizedTest
    @ValueSource(strings = {"xmlss", "xlsx", "csv", "rich", "html"})
    void millionsOfRowsFitIn32Megabytes(String kind) throws Exception {
        Programs.Result result = Programs.java(
                "-Xmx32m",
                "--limit-modules",
                "java.sql",
                "-Djava.io.tmpdir=/nonexistent",
                BigExport.class.getName(),
                kind);
        assertThat(result.exit()).as(result.output()).isZero();
        assertThat(result.output()).containsPattern("wrote \\d{8,} bytes");
    }

    /** What a client could read by now: for XLSX, by inflating the entries so far. */
    private String received(Format format) {
        if (!(format instanceof Xlsx)) {
            return wire.flushedText();
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(wire.flushedBytes()));
        catchThrowable(() -> {
            while (zip.getNextEntry() != null) {
                for (int b = zip.read(); b >= 0; b = zip.read()) {
                    text.write(b);
                }
            }
        });
        return text.toString(UTF_8);
    }
}
