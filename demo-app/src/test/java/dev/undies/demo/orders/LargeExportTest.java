package dev.undies.demo.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.undies.demo.support.Postgres;
import dev.undies.demo.support.Server;
import dev.undies.demo.support.Sheets;
import dev.undies.testing.Programs;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** 2,000,000 rows of PostgreSQL pass through a small heap. */
@Tag("interop")
class LargeExportTest {
    private static final int ORDERS = 2_000_000;

    @AutoClose
    private static Postgres postgres;

    @BeforeAll
    static void start() throws Exception {
        postgres = Postgres.withOrders(ORDERS, ORDERS);
    }

    @Test
    void rowsArriveBeforeTheQueryEnds() throws Exception {
        try (Server demo = Server.demo("--spring.datasource.url=" + postgres.url());
                Connection lock = postgres.hold()) {
            AtomicLong received = new AtomicLong();
            var download = new FutureTask<Void>(() -> {
                try (InputStream body = demo.newClient().stream("/api/orders/export?format=xmlss")) {
                    Sheets.readXmlss(body, (sheet, row) -> {
                        if (row.get(1).startsWith("Customer ")) {
                            assertThat(row.get(1)).isEqualTo("Customer " + received.incrementAndGet());
                        }
                    });
                }
                return null;
            });
            new Thread(download).start();

            // The query cannot read its last row, and yet the client has nearly all the others.
            await().atMost(Duration.ofMinutes(3))
                    .pollInterval(Duration.ofMillis(500))
                    .until(() -> download.isDone() || (received.get() > ORDERS - 5000 && postgres.heldQueries() == 1));
            boolean endedEarly = download.isDone();
            lock.close();
            download.get();

            assertThat(endedEarly).isFalse();
            assertThat(received).hasValue(ORDERS);
        }
    }

    @Test
    void xlsxFitsTheSameHeap() throws Exception {
        AtomicLong rows = new AtomicLong();
        try (Server demo = Server.demo("--spring.datasource.url=" + postgres.url());
                ZipInputStream zip = new ZipInputStream(demo.newClient().stream("/api/orders/export"))) {
            for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
                if (part.getName().startsWith("xl/worksheets/")) {
                    // Not closed, since that would close the archive.
                    rows.addAndGet(
                            new Scanner(zip, UTF_8).findAll(">Customer \\d+<").count());
                }
            }
        }
        assertThat(rows).hasValue(ORDERS);
    }

    @Test
    void jpaRowsStayFlat(@TempDir Path folder) throws Exception {
        Programs.Result result = exportWithJpa("rows", folder);
        assertThat(result.exit()).as(result.output()).isZero();
        try (Stream<String> lines = Files.lines(folder.resolve("orders.csv"))) {
            assertThat(lines.count()).isEqualTo(ORDERS + 1);
        }
    }

    /** The control: the heap is small enough to matter. */
    @Test
    void aPlainJpaStreamDoesNot(@TempDir Path folder) throws Exception {
        assertThat(exportWithJpa("plain", folder).output()).contains("OutOfMemoryError");
    }

    private static Programs.Result exportWithJpa(String how, Path folder) throws Exception {
        return Programs.attempt(
                folder,
                List.of(
                        Programs.JAVA,
                        "-Xmx64m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        System.getProperty("java.class.path"),
                        JpaExport.class.getName(),
                        postgres.url(),
                        how));
    }
}
