package dev.undies.demo.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undies.demo.support.EmbeddedDemo;
import dev.undies.demo.support.Sheets;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabTest extends EmbeddedDemo {
    @Test
    void thePageCountsFromOne() throws Exception {
        assertThat(client.page("/lab/rows?rows=2").select("tr").eachText())
                .containsExactly(
                        "Row Label Amount Date", "1 Row <1> & co 79.19 2026-01-02", "2 Row <2> & co 158.38 2026-01-03");
    }

    @ParameterizedTest
    @CsvSource({
        "/lab/rows, xlsx", "/lab/rows, xmlss", "/lab/rows, csv", "/lab/rows, xls",
        "/api/lab/rows, xlsx", "/api/lab/rows, xmlss", "/api/lab/rows, csv", "/api/lab/rows, xls"
    })
    void eachExportHoldsEveryRow(String path, String format) throws Exception {
        List<List<String>> rows =
                Sheets.onlySheet(format, Sheets.keep("lab", format, client.bytes(path + "?format=" + format)));
        assertThat(rows).hasSize(101);
        assertThat(rows.get(0)).containsExactly("Row", "Label", "Amount", "Date");
        assertThat(rows.get(2)).startsWith("2", "Row <2> & co", "158.38");
        assertThat(rows.get(2).get(3)).startsWith("2026-01-03");
        assertThat(rows.get(100)).startsWith("100", "Row <100> & co");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xmlss", "csv", "xls"})
    void noRowsLeaveTheHeader(String format) throws Exception {
        byte[] file = Sheets.keep("empty", format, client.bytes("/api/lab/rows?rows=0&format=" + format));
        assertThat(Sheets.onlySheet(format, file).stream().flatMap(List::stream).filter(cell -> !cell.isEmpty()))
                .containsExactly("Row", "Label", "Amount", "Date");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/lab/rows?", "/lab/rows?format=csv&", "/api/lab/rows?", "/api/lab/rows?format=xmlss&"})
    void aLateFailureBreaksTheTransfer(String path) throws Exception {
        try (InputStream body = client.stream(path + "rows=60000&failAt=50000")) {
            assertThatThrownBy(body::readAllBytes).isInstanceOf(IOException.class);
        }
    }
}
