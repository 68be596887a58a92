package dev.undies.data;

import dev.undies.markup.Html;
import dev.undies.sheet.Sheet;
import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.support.Books;
import dev.undies.support.Grids;
import dev.undies.support.LibreOffice;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A page shows what LibreOffice shows for the same column, but for padding. The file lists codes for numbers, then for dates. */
@Tag("interop")
class FormatsInLibreOfficeTest {
    private static final List<Object> NUMBERS =
            List.of(0, 1, 0.376, 0.1 + 0.2, -7.26, 42, 1234.5, -1234.567, 12345, 999.996, 2025551234L, "text");
    private static final List<Object> DATES =
            List.of(LocalDateTime.parse("2026-02-03T14:07:09"), LocalDate.of(2025, 12, 31), 46000.25, 61.5, "text");

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void pagesAgree(int group, @TempDir Path folder) throws Exception {
        List<String> codes = Files.readString(Path.of("src/test/resources/number-formats.txt"))
                .split("\n\n")[group]
                .lines()
                .toList();
        List<Object> values = group == 0 ? NUMBERS : DATES;
        Columns<Object> columns = Columns.empty();
        for (String code : codes) {
            columns = columns.add("C" + columns.list().size(), value -> value, column -> column.format(code));
        }
        Columns<Object> all = columns;

        byte[] csv = LibreOffice.convert(
                Xlsx.FORMAT,
                Books.kept(Xlsx.FORMAT, book -> book.table("Data", all, values)),
                "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033",
                folder);

        Map<String, Object> theirs = Grids.read(Csv.FORMAT, csv);
        List<org.jsoup.nodes.Element> ours =
                Jsoup.parse(Html.render(h -> h.table(all, values))).select("td");
        SoftAssertions.assertSoftly(softly -> {
            for (int i = 0; i < ours.size(); i++) {
                String shown =
                        (String) theirs.getOrDefault(Sheet.address(i / codes.size() + 2, i % codes.size() + 1), "");
                // LibreOffice alone drops the minus in the last section after conditions.
                boolean losesSign = codes.get(i % codes.size()).matches("\\[(>=|=)1.*")
                        && ours.get(i).text().startsWith("-");
                shown = losesSign ? "-" + shown : shown;
                softly.assertThat(ours.get(i).text().replace(" ", ""))
                        .as("%s of %s", codes.get(i % codes.size()), values.get(i / codes.size()))
                        .isEqualTo(shown.replace(" ", ""));
            }
        });
    }
}
