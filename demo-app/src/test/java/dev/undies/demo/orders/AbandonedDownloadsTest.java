package dev.undies.demo.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import dev.undies.demo.support.EmbeddedDemo;
import dev.undies.demo.support.Postgres;
import dev.undies.demo.support.Sheets;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.tomcat.util.threads.ThreadPoolExecutor;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

@Tag("interop")
@DirtiesContext
@ExtendWith(OutputCaptureExtension.class)
class AbandonedDownloadsTest extends EmbeddedDemo {
    private static final int ORDERS = 500_000;
    private static final int SHORT_EXPORT = 1500;
    private static final List<String> FORMATS = List.of("xlsx", "xmlss", "csv");

    @AutoClose
    private static Postgres postgres;

    @Autowired
    private HikariDataSource pool;

    @Autowired
    private WebServerApplicationContext context;

    @BeforeAll
    static void start() throws Exception {
        postgres = Postgres.withOrders(ORDERS, ORDERS);
    }

    @DynamicPropertySource
    static void database(DynamicPropertyRegistry properties) {
        properties.add("spring.datasource.url", () -> postgres.url());
    }

    /** The last order is held throughout, so an export that went on without its client would never end. */
    @Test
    void nothingStaysInUse(CapturedOutput log) throws Exception {
        ExecutorService visitors = Executors.newFixedThreadPool(6);
        try (Connection lock = postgres.hold()) {
            List<Future<?>> downloads = new ArrayList<>();
            for (int i = 0; i < 100; i++) {
                String format = FORMATS.get(i % FORMATS.size());
                String path = (i % 2 == 0 ? "/orders" : "/api/orders/export") + "?format=" + format;
                downloads.add(visitors.submit(() -> abandon(path)));
                downloads.add(visitors.submit(() -> finish(path, format)));
            }
            for (Future<?> download : downloads) {
                download.get();
            }

            await().atMost(Duration.ofSeconds(30)).untilAsserted(() -> {
                assertThat(pool.getHikariPoolMXBean().getActiveConnections())
                        .as("connections")
                        .isZero();
                assertThat(requestThreads().getActiveCount())
                        .as("request threads")
                        .isZero();
                assertThat(postgres.openTransactions()).as("transactions").isZero();
            });
            List<String> errors = log.getAll()
                    .lines()
                    .filter(line -> line.contains(" ERROR "))
                    .toList();
            assertAllEightExportsAreFree();
            assertThat(errors).as("errors logged for clients that left").isEmpty();
        } finally {
            visitors.shutdownNow();
        }
    }

    /** Also shows that the three gauges move. */
    private void assertAllEightExportsAreFree() throws Exception {
        List<InputStream> running = new ArrayList<>();
        try {
            while (running.size() < 8) {
                running.add(client.stream("/api/orders/export?format=xmlss"));
            }
            assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isEqualTo(8);
            assertThat(requestThreads().getActiveCount()).isGreaterThanOrEqualTo(8);
            assertThat(postgres.openTransactions()).isEqualTo(8);

            HttpResponse<String> ninth = client.get("/api/orders/export");
            assertThat(ninth.statusCode()).isEqualTo(503);
            assertThat(ninth.headers().firstValue("Retry-After")).isPresent();
        } finally {
            for (InputStream body : running) {
                body.close();
            }
        }
    }

    private Void abandon(String path) throws IOException {
        try (InputStream body = whenAdmitted(path)) {
            assertThat(body.readNBytes(50_000)).hasSize(50_000);
        }
        return null;
    }

    private Void finish(String path, String format) throws Exception {
        try (InputStream body = whenAdmitted(path + "&rows=" + SHORT_EXPORT)) {
            assertThat(Sheets.onlySheet(format, body.readAllBytes()).get(SHORT_EXPORT))
                    .contains("Customer " + SHORT_EXPORT);
        }
        return null;
    }

    /** An abandoned export keeps its place until its next write, so the limit may be reached for a moment. */
    private InputStream whenAdmitted(String path) {
        HttpResponse<InputStream> admitted = await().atMost(Duration.ofSeconds(30))
                .pollDelay(Duration.ZERO)
                .pollInSameThread()
                .until(
                        () -> {
                            HttpResponse<InputStream> response = client.open(path);
                            if (response.statusCode() == 503) {
                                response.body().close();
                            }
                            return response;
                        },
                        response -> response.statusCode() != 503);
        assertThat(admitted.statusCode()).isEqualTo(200);
        return admitted.body();
    }

    private ThreadPoolExecutor requestThreads() {
        TomcatWebServer server = (TomcatWebServer) context.getWebServer();
        return (ThreadPoolExecutor)
                server.getTomcat().getConnector().getProtocolHandler().getExecutor();
    }
}
