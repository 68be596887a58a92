package dev.undies.sheet.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.undies.Action;
import dev.undies.data.Columns;
import dev.undies.sheet.Workbook;
import dev.undies.support.Books;
import dev.undies.support.Dom;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class ZipTest {
    private static final Xlsx SMALL_PARTS = Xlsx.FORMAT.maxPartSize(1_000_000);
    private static final List<String> TEXTS = Collections.nCopies(20_000, "some text");

    @Test
    void aTableStartsANewSheetBeforeAnEntryGetsTooLarge() {
        var book = Books.open(Books.kept(
                SMALL_PARTS,
                content -> content.table("Data", Columns.<String>empty().add("Text", text -> text), TEXTS)));
        assertThat(book).extracting(sheet -> sheet.getSheetName()).containsExactly("Data", "Data (2)");
        assertThat(book.getSheetAt(0).getLastRowNum() + book.getSheetAt(1).getLastRowNum())
                .isEqualTo(TEXTS.size());
    }

    @Test
    void rowsWrittenByHandFailClearly() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Books.bytes(
                        SMALL_PARTS,
                        Books.QUIET,
                        Books.sheet(sheet -> TEXTS.forEach(text -> sheet.row().cell(text)))))
                .withMessageContainingAll("sheet1.xml", "4 GiB", "several sheets");
    }

    @Test
    void theDirectoryAgreesWithTheStreamAndEqualContentGivesEqualFiles() throws IOException {
        Action<Workbook, RuntimeException> content =
                Books.sheet(sheet -> sheet.row().cells("a", 1));
        byte[] bytes = Books.bytes(Xlsx.FORMAT, Books.QUIET.flushInterval(Duration.ofDays(1)), content);
        Map<String, byte[]> streamed = Books.parts(bytes);
        try (ZipFile zip = new ZipFile(Books.sample(Xlsx.FORMAT, bytes).toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName)).containsExactlyElementsOf(streamed.keySet());
            for (ZipEntry entry : Collections.list(zip.entries())) {
                assertThat(zip.getInputStream(entry).readAllBytes())
                        .hasSize((int) entry.getSize())
                        .isEqualTo(streamed.get(entry.getName()));
            }
        }
        assertThat(Books.bytes(Xlsx.FORMAT, Books.QUIET.flushInterval(Duration.ofDays(1)), content))
                .isEqualTo(bytes);
    }

    @Test
    void cellReferencesCanBeLeftOut() {
        Action<Workbook, RuntimeException> content =
                Books.sheet(sheet -> sheet.row().cells(1, 2).at(28).cell(3));
        assertThat(references(Xlsx.FORMAT.cellReferences(false), content)).containsExactly("AB1");
        assertThat(references(Xlsx.FORMAT, content)).containsExactly("A1", "B1", "AB1");
    }

    private static List<String> references(Xlsx format, Action<Workbook, RuntimeException> content) {
        return Dom.parse(Books.parts(Books.kept(format, content)).get("xl/worksheets/sheet1.xml"))
                .texts("//c/@r");
    }
}
