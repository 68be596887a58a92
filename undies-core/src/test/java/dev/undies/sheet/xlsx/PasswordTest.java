package dev.undies.sheet.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.undies.Action;
import dev.undies.sheet.Image;
import dev.undies.sheet.Workbook;
import dev.undies.support.Books;
import dev.undies.support.Images;
import dev.undies.support.Programs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PasswordTest {
    private static final String PASSWORD = "Geheim ß 秘密";
    private static final Xlsx FORMAT = Xlsx.FORMAT.password(PASSWORD);
    private static final Action<Workbook, RuntimeException> SMALL =
            Books.sheet(sheet -> sheet.row().cell("Salaries"));

    /** Noise of the larger size does not fit in the pages that stay in memory. */
    @ParameterizedTest
    @ValueSource(ints = {1, 1300})
    void poiOpensItWithThePasswordAndNotWithout(int side) throws Exception {
        byte[] image = Images.png(side, side, 1);
        byte[] file = Books.bytes(FORMAT, Books.QUIET, Books.sheet(sheet -> {
            sheet.image("B1", Image.of(image));
            sheet.row().cell("Salaries");
        }));
        try (var book = WorkbookFactory.create(new ByteArrayInputStream(file), PASSWORD)) {
            assertThat(Books.cell(book, "A1").getStringCellValue()).isEqualTo("Salaries");
            assertThat(book.getAllPictures().get(0).getData()).isEqualTo(image);
        }
        assertThatExceptionOfType(EncryptedDocumentException.class).isThrownBy(() -> Books.open(file));
        assertThatExceptionOfType(EncryptedDocumentException.class)
                .isThrownBy(() -> WorkbookFactory.create(new ByteArrayInputStream(file), "wrong"));
    }

    @Test
    void aFailureSendsNothing() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThatIOException()
                .isThrownBy(() -> Workbook.write(FORMAT, out, book -> {
                    SMALL.accept(book);
                    book.flush();
                    throw new IOException("The source failed");
                }));
        assertThat(out.size()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"finish", "fail"})
    void theDiskSeesNothingReadableAndIsLeftEmpty(String ending, @TempDir Path folder) throws Exception {
        Programs.Result result =
                Programs.java("-Xmx32m", "-Djava.io.tmpdir=" + folder, EncryptedExport.class.getName(), ending);
        assertThat(result.exit()).as(result.output()).isZero();
        assertThat(result.output())
                .containsPattern("\\d{8} bytes on disk, none readable")
                .contains(ending.equals("fail") ? "sent 0 MB" : "sent 38 MB")
                .contains("0 files left");
    }

    @Test
    @Tag("interop")
    void libreOfficeOpensItWithThePasswordAndNotWithout(@TempDir Path folder) throws Exception {
        Path file = Files.write(folder.resolve("secret.xlsx"), Books.bytes(FORMAT, Books.QUIET, SMALL));
        Programs.Result result = Programs.run(List.of(
                "/usr/bin/python3",
                "../src/readers/unlock.py",
                file.toString(),
                folder.resolve("profile").toString(),
                HexFormat.of().formatHex(PASSWORD.getBytes(UTF_8)),
                "41",
                ""));
        assertThat(result.output().lines().filter(line -> line.startsWith("A1: ")))
                .as(result.output())
                .containsExactly("A1: Salaries", "A1: locked", "A1: locked");
    }
}
