package dev.undies.demo.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.undies.demo.support.Client;
import dev.undies.demo.support.Postgres;
import dev.undies.demo.support.Server;
import dev.undies.demo.support.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two instances on one database, behind the configuration in docs/nginx.conf. */
@Tag("interop")
class BehindNginxTest {
    @AutoClose
    private static Postgres postgres;

    @AutoClose
    private static Server first;

    @AutoClose
    private static Server second;

    @AutoClose
    private static Server nginx;

    @AutoClose
    private static Server impatient;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        // Enough that even compressed, the rows before the held one overflow the first buffer, however fast they come.
        postgres = Postgres.withOrders(60_000, 60_000);
        first = instance("FIRST");
        second = instance("SECOND");
        nginx = Server.nginx(folder, first, second, "1m");
        impatient = Server.nginx(Files.createDirectory(folder.resolve("impatient")), first, second, "2s");
    }

    /** The name of the session cookie tells the test which instance answered. */
    private static Server instance(String name) throws Exception {
        return Server.demo(
                "--spring.datasource.url=" + postgres.url(),
                "--server.servlet.session.cookie.name=" + name,
                "--undies.keep-alive-interval=500ms",
                "--server.forward-headers-strategy=native");
    }

    @Test
    void bothInstancesServeAndTheFormWorksOnEach() throws Exception {
        int visitors = 30;
        Set<String> cookies = new HashSet<>();
        for (int i = 0; i < visitors; i++) {
            Client visitor = nginx.newClient();
            visitor.get("/orders/new")
                    .headers()
                    .allValues("Set-Cookie")
                    .forEach(cookie -> cookies.add(cookie.split("=")[0]));
            HttpResponse<String> saved = visitor.submit("/orders/new", NewOrderTest.validOrder("Visitor"));
            assertThat(saved.uri()).hasToString(visitor.url("/orders/new"));
            assertThat(saved.body()).contains("for Visitor is saved.");
        }
        assertThat(cookies).contains("FIRST", "SECOND");
        assertThat(postgres.number("select count(*) from stored where customer = 'Visitor'"))
                .isEqualTo(visitors);
    }

    /** One short line comes before the first query, and any buffer would keep it back. */
    @Test
    @Timeout(60)
    void nothingIsBuffered() throws Exception {
        try (Connection lock = postgres.holdAll();
                InputStream body = nginx.newClient().stream("/progress?delayMs=0")) {
            Streams.readThrough(body, "Checking the orders");
            await().until(() -> postgres.heldQueries() == 1);
            lock.close();
            assertThat(new String(body.readAllBytes(), UTF_8)).contains("6 checks hold.");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "xmlss", "csv", "xlsx"})
    void aDownloadStartsBeforeItsQueryEnds(String format) throws Exception {
        try (Connection lock = postgres.hold();
                InputStream body = nginx.newClient().stream("/orders?format=" + format)) {
            assertThat(body.read()).isNotNegative();
            // The query gets as far as the held order only while the client reads.
            FutureTask<byte[]> rest = new FutureTask<>(body::readAllBytes);
            new Thread(rest).start();
            await().atMost(Duration.ofMinutes(1)).until(() -> postgres.heldQueries() == 1);
            assertThat(rest).isNotDone();
            lock.close();
            assertThat(rest.get(1, TimeUnit.MINUTES)).isNotEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/lab/rows?", "/lab/rows?format=csv&", "/api/lab/rows?", "/api/lab/rows?format=xmlss&"})
    void aLateFailureIsAFailedTransfer(String path) throws Exception {
        try (InputStream body = nginx.newClient().stream(path + "rows=60000&failAt=50000")) {
            assertThatThrownBy(body::readAllBytes).isInstanceOf(IOException.class);
        }
    }

    /** The silence is the subject here. All formats wait at the same time. */
    @Test
    void anExportThatIsSilentForThreeReadTimeoutsCompletes() throws Exception {
        Map<String, HttpResponse<InputStream>> responses = new HashMap<>();
        for (String format : List.of("html", "xmlss", "xlsx")) {
            // So that no instance meets its first request under that timeout.
            Stream.of(first, second)
                    .forEach(instance -> assertThatCode(
                                    () -> instance.newClient().bytes("/orders/slow?seconds=0&format=" + format))
                            .doesNotThrowAnyException());
            responses.put(format, impatient.newClient().open("/orders/slow?seconds=7&format=" + format));
        }

        assertThat(new String(responses.get("html").body().readAllBytes(), UTF_8))
                .contains("Customer 50")
                .endsWith("</html>");
        assertThat(new String(responses.get("xmlss").body().readAllBytes(), UTF_8))
                .contains("Customer 50")
                .endsWith("</Workbook>");
        try (XSSFWorkbook book = new XSSFWorkbook(responses.get("xlsx").body())) {
            assertThat(book.getSheetAt(0).getRow(50).getCell(1).getStringCellValue())
                    .isEqualTo("Customer 50");
        }
    }

    /** XLS can send nothing while it waits. */
    @Test
    void anExportThatTimesOutRunsOnceAndHarmsNoOtherUrl() throws Exception {
        try (Connection lock = postgres.holdAll()) {
            assertThat(impatient.newClient().get("/orders?rows=1&format=xls").statusCode())
                    .isEqualTo(504);
            assertThat(postgres.heldQueries()).isOne();
            for (int i = 0; i < 10; i++) {
                assertThat(impatient.newClient().get("/site.css").statusCode()).isEqualTo(200);
            }
        }
    }

    @Test
    void leavingTheSlowPageEndsItsQuery() throws Exception {
        try (InputStream body = nginx.newClient().stream("/orders/slow?seconds=120")) {
            Streams.readThrough(body, "A slow query</h1>");
            await().until(() -> postgres.running("pg_sleep") == 1);
        }

        await().atMost(Duration.ofSeconds(30)).until(() -> postgres.running("pg_sleep") == 0);
    }
}
