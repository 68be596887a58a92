package dev.undies.sheet.xls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.undies.sheet.Row;
import dev.undies.sheet.Workbook;
import dev.undies.support.Books;
import dev.undies.support.Programs;
import dev.undies.support.Wire;
import java.io.File;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XlsTest {
    @Test
    void theLimitOnCellsRefusesBeforeAnyByte() {
        Wire wire = new Wire();
        assertThatIllegalStateException()
                .isThrownBy(() -> Workbook.write(
                        Xls.FORMAT.maxCells(10),
                        wire,
                        Books.sheet(sheet -> sheet.row().cells(new Object[10]))))
                .withMessageContainingAll("Sheet \"Data\", cell J1", "limit of 10 cells", "use xlsx");
        assertThat(wire.size()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "25", "5000"})
    void theDefaultLimitComesBeforeMemoryRunsOut(String textLength) throws Exception {
        assertThat(Programs.java("-Xmx128m", Endless.class.getName(), textLength)
                        .output())
                .contains("limit of 250000 cells", "written just below it");
    }

    @Test
    void withoutPoiTheErrorNamesTheDependency() throws Exception {
        String withoutPoi = Path.of("target", "classes") + File.pathSeparator + Path.of("target", "test-classes");
        assertThat(Programs.run(List.of(Programs.javaCommand(), "-cp", withoutPoi, Endless.class.getName(), "1"))
                        .output())
                .contains("The xls format needs Apache POI. Add the dependency org.apache.poi:poi, or use xlsx.");
    }

    @Test
    void aFormulaThatExcel97LacksNamesItsCell() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Books.xls(Books.sheet(sheet -> sheet.at("B2").formula("ZZ1+1"))))
                .withMessageStartingWith("Sheet \"Data\", cell B2: xls cannot hold this formula");
    }

    /** Writes different texts until it is refused, and then a workbook that just fits. */
    static final class Endless {
        private static int rows;

        public static void main(String[] args) {
            try {
                write(Integer.MAX_VALUE, Integer.parseInt(args[0]));
            } catch (IllegalStateException refusal) {
                System.out.println(refusal.getMessage());
            }
            write(rows - 1, Integer.parseInt(args[0]));
            System.out.println("written just below it");
        }

        private static void write(int count, int length) {
            Workbook.write(
                    Xls.FORMAT,
                    OutputStream.nullOutputStream(),
                    book -> book.sheet("Data", sheet -> {
                        for (rows = 0; rows < count; rows++) {
                            Row row = sheet.row();
                            for (int column = 0; column < 10; column++) {
                                row.cell((rows * 10 + column) + "東".repeat(length));
                            }
                        }
                    }));
        }
    }
}
