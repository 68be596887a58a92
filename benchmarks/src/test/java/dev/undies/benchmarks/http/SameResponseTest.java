package dev.undies.benchmarks.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.benchmarks.Pages;
import dev.undies.benchmarks.Workbooks;
import dev.undies.benchmarks.page.UndiesPages;
import dev.undies.benchmarks.workload.Orders;
import dev.undies.markup.Html;
import dev.undies.testing.PostgresServer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ConfigurableApplicationContext;

class SameResponseTest {
    @ParameterizedTest
    @ValueSource(strings = {"undies", "jte", "thymeleaf"})
    void eachServerSendsTheBenchmarksPage(String engine) throws IOException {
        String expected = Html.render(h -> UndiesPages.table(h, Orders.make(500)));
        try (ConfigurableApplicationContext server = OrdersServer.start(engine)) {
            assertThat(Pages.elements(new Load(OrdersServer.port(server)).text("/orders?rows=500")))
                    .isEqualTo(Pages.elements(expected));
        }
    }

    @Test
    void bothServersGzipTheSameWorkbook() throws IOException {
        List<byte[]> sent = new ArrayList<>();
        List<String> unpacked = new ArrayList<>();
        for (String[] properties : List.of(new String[0], DownloadRuns.TOMCATS_GZIP)) {
            try (ConfigurableApplicationContext server = OrdersServer.start("undies", properties)) {
                byte[] body = download(server, "/export/undies?format=xmlss");
                sent.add(body);
                unpacked.add(new String(new GZIPInputStream(new ByteArrayInputStream(body)).readAllBytes(), UTF_8));
            }
        }

        assertThat(unpacked.get(0)).hasSizeGreaterThan(10_000_000).isEqualTo(unpacked.get(1));
        assertThat(sent.get(0).length).as("two encoders").isNotEqualTo(sent.get(1).length);
    }

    @Test
    @Tag("interop")
    void eachWayReadsTheWholeTable() throws Exception {
        try (PostgresServer database = new PostgresServer()) {
            DatabaseRoutes.fill(database.url(), Orders.make(2_500));
            try (ConfigurableApplicationContext server = OrdersServer.start("undies", "--database=" + database.url())) {
                List<String> cells = Workbooks.cellsOf(download(server, "/database/undies"));
                List<String> peers = Workbooks.cellsOf(download(server, "/database/fastexcel"));

                assertThat(download(server, "/database/driver")).asString().isEqualTo("102499");
                assertThat(cells)
                        .hasSize(25_010)
                        .endsWith(peers.subList(1, peers.size()).toArray(String[]::new));
            }
        }
    }

    private static byte[] download(ConfigurableApplicationContext server, String path) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        new Load(OrdersServer.port(server)).download(path, body);
        return body.toByteArray();
    }
}
