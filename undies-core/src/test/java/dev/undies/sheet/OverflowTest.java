package dev.undies.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.support.Books;
import dev.undies.support.Images;
import dev.undies.support.Programs;
import java.io.File;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFPicture;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What XLSX holds until a sheet ends, past its budget of memory. */
class OverflowTest {
    /** Run in a JVM of its own. */
    public static void main(String[] arguments) {
        byte[] noise = Images.png(130, 130, 1);
        byte[] small = Images.png(8, 8, 1);
        Workbook.write(Xlsx.FORMAT, OutputStream.nullOutputStream(), Books.sheet(sheet -> {
            for (int row = 1; row <= 500_000; row++) {
                sheet.row().cell(Cell.of(row).comment(Comment.of("Note " + row)).merge(1, 2));
                sheet.validation("C" + row, Validation.any().prompt("Row", "Number " + row));
                if (row <= 23_000) {
                    sheet.image("D" + row, Image.of(row <= 3000 ? noise : withTail(small, row)));
                }
            }
        }));
    }

    /** Readers ignore what follows the end mark. */
    private static byte[] withTail(byte[] image, int number) {
        return ByteBuffer.allocate(10_000).put(image).putInt(number).array();
    }

    @Test
    void manyImagesCommentsAndRulesFitIn64Megabytes(@TempDir Path folder) throws Exception {
        Programs.Result result = Programs.java("-Xmx64m", "-Djava.io.tmpdir=" + folder, OverflowTest.class.getName());

        assertThat(result.exit()).as(result.output()).isZero();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void whatWentThroughTheFileComesBackWholeOnEachSheet() {
        XSSFWorkbook book = (XSSFWorkbook) Books.open(Books.bytes(Xlsx.FORMAT, Books.QUIET, workbook -> {
            for (int first : List.of(0, 100)) {
                workbook.sheet(
                        "From " + first,
                        sheet -> IntStream.range(first, first + 100).forEach(i -> {
                            sheet.image(
                                    "B"
                                            + sheet.row()
                                                    .cell(Cell.of(i).comment(Comment.of(("Note " + i).repeat(500))))
                                                    .number(),
                                    Image.of(Images.png(130, 130, i)));
                        }));
            }
        }));

        assertThat(book.getAllPictures()).hasSize(200);
        assertThat(((XSSFPicture) book.getSheetAt(1)
                                .getDrawingPatriarch()
                                .getShapes()
                                .get(99))
                        .getPictureData()
                        .getData())
                .isEqualTo(Images.png(130, 130, 199));
        assertThat(book.getSheetAt(1)
                        .getRow(99)
                        .getCell(0)
                        .getCellComment()
                        .getString()
                        .getString())
                .isEqualTo("Note 199".repeat(500));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFailureLeavesNoFileOpen() {
        assertThatThrownBy(() -> Books.bytes(Xlsx.FORMAT, Books.QUIET, Books.sheet(sheet -> {
                    IntStream.rangeClosed(1, 100).forEach(i -> sheet.image("B" + i, Image.of(Images.png(130, 130, i))));
                    assertThat(openFiles()).singleElement().asString().endsWith("(deleted)");
                    throw new IllegalStateException("No more rows");
                })))
                .hasMessage("No more rows");

        assertThat(openFiles()).isEmpty();
    }

    private static List<String> openFiles() {
        List<String> names = new ArrayList<>();
        for (File descriptor : new File("/proc/self/fd").listFiles()) {
            catchThrowable(() -> names.add(
                    Files.readSymbolicLink(descriptor.toPath()).getFileName().toString()));
        }
        return names.stream().filter(name -> name.matches("undies\\d+\\.tmp.*")).toList();
    }
}
