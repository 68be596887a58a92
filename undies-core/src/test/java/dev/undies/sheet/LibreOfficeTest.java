package dev.undies.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.undies.data.Columns;
import dev.undies.data.Total;
import dev.undies.sheet.xls.Xls;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.support.Books;
import dev.undies.support.Grids;
import dev.undies.support.Images;
import dev.undies.support.LibreOffice;
import dev.undies.support.Programs;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** LibreOffice opens each format, calculates the formulas, which have no stored results, and agrees with our totals. */
@Tag("interop")
class LibreOfficeTest {
    static List<Format> binaryFormats() {
        return List.of(Xlsx.FORMAT, Xls.FORMAT);
    }

    static List<Format> formats() {
        return List.of(Xlsx.FORMAT, Xmlss.FORMAT, Xls.FORMAT);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void valuesFormulasAndTotals(Format format, @TempDir Path folder) throws Exception {
        Columns<TablesTest.Sale> withResults = TablesTest.allTotals();
        Columns<TablesTest.Sale> calculated =
                Columns.<TablesTest.Sale>empty().add("Quantity", TablesTest.Sale::quantity);
        for (Total total : EnumSet.range(Total.SUM, Total.VARIANCE)) {
            calculated = calculated.add(
                    total.name(),
                    sale -> null,
                    column -> column.formula("[@Quantity]*1").total(total));
        }
        Columns<TablesTest.Sale> withoutResults = calculated;
        byte[] ours = Books.kept(format, book -> {
            book.define("Two", "2");
            book.sheet("My values", sheet -> {
                sheet.row()
                        .cells(
                                "0001267",
                                "=1+1",
                                " <é東😀> ",
                                1234.5,
                                Long.MAX_VALUE,
                                LocalDate.of(2026, 2, 3),
                                LocalDateTime.parse("2026-02-03T04:05:06"));
                sheet.row()
                        .formula("D1*Two")
                        .cell(Cell.formulaR1C1("R[-1]C[-1]&\"A1\""))
                        .formula("LOG10(100)+'My values'!$D$1");
            });
            book.table("Stored", withResults, TablesTest.SALES);
            book.table("Calculated", withoutResults, TablesTest.SALES);
        });
        var theirs = Books.open(LibreOffice.convert(format, ours, "xlsx", folder));
        assertThat(Grids.ofPoi(theirs.getSheet("My values")).values())
                .containsExactly(
                        "0001267",
                        "=1+1",
                        " <é東😀> ",
                        1234.5,
                        "9223372036854775807",
                        LocalDateTime.parse("2026-02-03T00:00"),
                        LocalDateTime.parse("2026-02-03T04:05:06"),
                        2469.0,
                        "0001267A1",
                        1236.5);
        var stored = Books.xlsx(book -> book.table("Stored", withResults, TablesTest.SALES))
                .getSheetAt(0)
                .getRow(4);
        for (String sheet : List.of("Stored", "Calculated")) {
            for (int column = 1; column < 9; column++) {
                assertThat(theirs.getSheet(sheet).getRow(4).getCell(column).getNumericCellValue())
                        .as("%s %s", sheet, Total.values()[column])
                        .isCloseTo(stored.getCell(column).getNumericCellValue(), within(1e-9));
            }
        }
    }

    @Test
    void fileRecognisesAnXlsxByItsFirstEntries() throws Exception {
        Path sample = Books.sample(
                Xlsx.FORMAT,
                Books.bytes(
                        Xlsx.FORMAT, Books.QUIET, book -> book.properties(DocumentProperties.DEFAULT.custom("a", 1))));
        assertThat(Programs.run(List.of("file", "--brief", "--mime-type", sample.toString()))
                        .output()
                        .strip())
                .isEqualTo(Xlsx.FORMAT.contentType());
    }

    /** LibreOffice 7 reads no array formula from XMLSS. */
    @ParameterizedTest
    @MethodSource("binaryFormats")
    void formulasWorkThroughWholeRanges(Format format, @TempDir Path folder) throws Exception {
        byte[] ours = Books.kept(format, book -> {
            book.sheet("Data", sheet -> {
                sheet.row().cell(1.2).formula("SUM(ROUND(A1:A3,0))");
                sheet.row().cell(2.3).formula("MAX(IF(A1:A3<5,A1:A3))");
                sheet.row().cell(5.6).formula("SUMPRODUCT(IF(A1:A3>2,1,0))");
            });
            book.table(
                    "Table",
                    Columns.<Double>empty()
                            .add("Limit", limit -> limit)
                            .add(
                                    "Below",
                                    limit -> null,
                                    column -> column.formula("SUM(IF(Data!$A$1:$A$3<[@Limit],1,0))")),
                    List.of(2.0, 9.0));
        });

        var theirs = Books.open(LibreOffice.convert(format, ours, "xlsx", folder));

        assertThat(Stream.of("B1", "B2", "B3", "Table!B2", "Table!B3")
                        .map(address -> Books.cell(theirs, address).getNumericCellValue()))
                .containsExactly(9.0, 2.3, 2.0, 1.0, 3.0);
    }

    /** Where the photo's red corner lands, and whether it stands taller than wide, for each EXIF orientation. */
    @ParameterizedTest
    @CsvSource({
        "xlsx,2,top right wide",
        "xlsx,3,bottom right wide",
        "xlsx,5,top left tall",
        "xlsx,6,top right tall",
        "xlsx,7,bottom right tall",
        "xls,1,top left wide",
        "xls,6,top right tall",
        "xls,5,top left tall"
    })
    void aPhotoStandsUpright(String format, int orientation, String expected, @TempDir Path folder) throws Exception {
        Format chosen = format.equals("xls") ? Xls.FORMAT : Xlsx.FORMAT;
        byte[] ours = Books.kept(chosen, Books.sheet(sheet -> sheet.image("C5", Image.of(Images.photo(orientation)))));

        BufferedImage page = LibreOffice.firstPage(chosen, ours, folder);

        Rectangle red = boundsOf(page, 0xFF0000);
        Rectangle blue = boundsOf(page, 0x0000FF);
        // XLS ties a picture to its columns, whose width depends on which font stands in for Calibri.
        double ratio = chosen == Xls.FORMAT ? 1.4 : 1.8;
        assertThat((red.getCenterY() < blue.getCenterY() ? "top" : "bottom")
                        + (red.getCenterX() < blue.getCenterX() ? " left" : " right")
                        + (blue.height > ratio * blue.width
                                ? " tall"
                                : blue.width > ratio * blue.height ? " wide" : " distorted to " + blue))
                .isEqualTo(expected);
    }

    private static Rectangle boundsOf(BufferedImage page, int color) {
        Rectangle bounds = new Rectangle(0, 0, -1, -1);
        for (int y = 0; y < page.getHeight(); y++) {
            for (int x = 0; x < page.getWidth(); x++) {
                if ((page.getRGB(x, y) & 0xC0C0C0) == (color & 0xC0C0C0)) {
                    bounds.add(x, y);
                }
            }
        }
        return bounds;
    }
}
