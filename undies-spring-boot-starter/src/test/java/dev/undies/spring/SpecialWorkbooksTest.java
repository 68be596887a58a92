package dev.undies.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.spring.support.Client;
import dev.undies.spring.support.Server;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

class SpecialWorkbooksTest {
    @AutoClose
    private static final Server SERVER = Server.tomcat(
            Application.class, "undies.grace-period=0", "undies.keep-alive-interval=1ms", "undies.flush-interval=0");

    @SpringBootConfiguration
    @EnableAutoConfiguration
    @RestController
    static class Application {
        @GetMapping("/secret")
        Download secret(@RequestParam int failAt) {
            Columns<Integer> columns = Columns.<Integer>empty().add("N", n -> 1000 / (n - failAt));
            return Download.workbook(
                            "secret",
                            book -> book.table(
                                    "Data",
                                    columns,
                                    Rows.from(() -> IntStream.range(0, 50_000).boxed())))
                    .as(Xlsx.FORMAT.password("open"));
        }

        @GetMapping("/macros")
        Download macros() {
            return Download.workbook("tools", book -> book.sheet("Data"))
                    .as(Xlsx.FORMAT.macros(HexFormat.of().parseHex("d0cf11e0a1b11ae1")));
        }
    }

    @Test
    void anEncryptedDownloadOpensWithItsPassword() throws Exception {
        try (var book = WorkbookFactory.create(
                SERVER.client()
                        .open("/secret?failAt=-1", "Accept-Encoding", "gzip")
                        .body(),
                "open")) {
            assertThat(book.getSheetAt(0).getLastRowNum()).isEqualTo(50_000);
        }
    }

    @Test
    void aFailureInItsLastRowStillGetsAnErrorPage() throws Exception {
        assertThat(SERVER.client().get("/secret?failAt=49999").statusCode()).isEqualTo(500);
    }

    @Test
    void macrosChangeTheTypeAndTheName() throws Exception {
        var response = SERVER.client().get("/macros", "Accept-Encoding", "gzip");
        assertThat(Client.header(response, "Content-Type"))
                .isEqualToIgnoringCase("application/vnd.ms-excel.sheet.macroEnabled.12");
        assertThat(Client.header(response, "Content-Disposition")).contains("tools.xlsm");
        assertThat(Client.header(response, "Content-Encoding")).isEmpty();
    }
}
