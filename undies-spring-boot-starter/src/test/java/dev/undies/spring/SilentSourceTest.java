package dev.undies.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.data.Rows;
import dev.undies.output.internal.live.LiveStream;
import dev.undies.spring.support.Body;
import dev.undies.spring.support.Client;
import dev.undies.spring.support.Gate;
import dev.undies.spring.support.Logs;
import dev.undies.spring.support.RowsApplication;
import dev.undies.spring.support.RowsApplication.Stage;
import dev.undies.spring.support.Server;
import dev.undies.spring.support.Server.Container;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;

/** What the client gets while the source is blocked: on each server and protocol, in each format, with and without gzip. */
@Timeout(120)
class SilentSourceTest {
    private static final Map<String, String> OPENING_BY_FORMAT = Map.of(
            "html", "<body>", "xml", "<lines>", "text", "Lines", "xlsx", "<?xml", "xmlss", "<Workbook", "csv", "Text");

    private record Case(Server server, HttpClient.Version version, boolean gzip, String format) {
        Stage stage() {
            return server.bean(Stage.class);
        }

        HttpResponse<InputStream> open() throws Exception {
            Client client = new Client(server.port(), version);
            // The first request is the upgrade to HTTP/2.
            client.get("/ping");
            HttpResponse<InputStream> response =
                    client.open("/view?format=" + format, "Accept-Encoding", gzip ? "gzip" : "identity");
            assertThat(Client.header(response, "Content-Encoding"))
                    .isEqualTo(gzip && !format.equals("xlsx") ? "gzip" : "");
            return response;
        }

        boolean canKeepAlive() {
            return gzip || !Set.of("csv", "text").contains(format);
        }
    }

    @TestFactory
    Stream<DynamicNode> matrix() {
        return Stream.of(Container.values()).map(container -> {
            Server server = new Server(
                    container,
                    RowsApplication.class,
                    "server.http2.enabled=true",
                    "server.compression.enabled=true",
                    "undies.flush-interval=30ms",
                    "undies.grace-period=20ms",
                    "undies.keep-alive-interval=20ms");
            List<DynamicTest> tests = new ArrayList<>();
            for (String format : new TreeSet<>(OPENING_BY_FORMAT.keySet())) {
                for (HttpClient.Version version : HttpClient.Version.values()) {
                    for (boolean gzip : List.of(false, true)) {
                        Case each = new Case(server, version, gzip, format);
                        String name = " " + format + " " + version + (gzip ? " gzip" : "");
                        tests.add(DynamicTest.dynamicTest("shell and rows" + name, () -> sendsShellAndRows(each)));
                        if (each.canKeepAlive()) {
                            tests.add(DynamicTest.dynamicTest(
                                    "client leaves" + name, () -> noticesAClientThatLeft(each)));
                        }
                    }
                }
            }
            return DynamicContainer.dynamicContainer(
                    container.name(), tests.stream().onClose(server::close));
        });
    }

    private void sendsShellAndRows(Case each) throws Exception {
        Gate sawShell = new Gate();
        Gate sawRows = new Gate();
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        each.stage()
                .show(Rows.<Integer>produce(sink -> {
                            sawShell.await();
                            IntStream.range(0, 5).forEach(sink::accept);
                            sawRows.await();
                            sink.accept(5);
                        })
                        .map(index -> {
                            threads.add(Thread.currentThread());
                            return RowsApplication.line(index);
                        }));

        try (InputStream body = Body.text(each.open())) {
            Client.readUntil(body, OPENING_BY_FORMAT.get(each.format));
            sawShell.open();
            Client.readUntil(body, RowsApplication.line(4));
            sawRows.open();
            assertThat(new String(body.readAllBytes(), UTF_8)).containsOnlyOnce(RowsApplication.line(5));
        }
        each.stage().awaitEnd();
        assertThat(threads)
                .singleElement()
                .extracting(Thread::getName)
                .asString()
                .doesNotContain("undies");
    }

    private void noticesAClientThatLeft(Case each) throws Exception {
        Gate aborted = new Gate();
        each.stage().show(Rows.produce(sink -> {
            LiveStream.current().onFailure(aborted::open);
            aborted.await();
            throw new SQLException("Cancelled");
        }));
        try (Logs logs = new Logs()) {
            try (InputStream body = each.open().body()) {
                assertThat(body.read()).isNotNegative();
            }

            aborted.await();
            each.stage().awaitEnd();
            assertThat(logs.entries()).isEmpty();
        }
    }

    /** The second response's keep-alive comments show that the first has been silent for many flush intervals. */
    @Test
    void withNoGracePeriodALateFailureStillGetsItsErrorPage() throws Exception {
        try (Server server =
                Server.tomcat(RowsApplication.class, "undies.grace-period=never", "undies.keep-alive-interval=200ms")) {
            Stage stage = server.bean(Stage.class);
            Gate seen = new Gate();
            stage.show(Rows.produce(sink -> {
                stage.show(Rows.produce(rows -> {
                    rows.accept("tick");
                    seen.await();
                }));
                try (InputStream clock = server.client().open("/view").body()) {
                    Client.readUntil(clock, "<!---->".repeat(6));
                    seen.open();
                }
                throw new SQLException("No rows today");
            }));

            HttpResponse<String> response = server.client().get("/download");

            assertThat(response.statusCode()).isEqualTo(500);
            assertThat(response.body()).contains(RowsApplication.ERROR_PAGE);
        }
    }

    @Test
    void aClientThatStopsReadingIsLoggedAsCutOffByTheServer() throws Exception {
        for (Container container : Container.values()) {
            try (Server server = new Server(
                    container,
                    RowsApplication.class,
                    "server.http2.enabled=true",
                    "server.tomcat.connection-timeout=500ms",
                    "server.jetty.connection-idle-timeout=500ms",
                    "test.http2-write-timeout=500")) {
                for (HttpClient.Version version : HttpClient.Version.values()) {
                    server.bean(Stage.class)
                            .show(Rows.from(() -> IntStream.range(0, 20_000_000).mapToObj(RowsApplication::line)));
                    try (Logs logs = new Logs();
                            InputStream body = new Case(server, version, false, "csv")
                                    .open()
                                    .body()) {
                        server.bean(Stage.class).awaitEnd();

                        assertThat(logs.entries())
                                .as("%s %s", container, version)
                                .filteredOn(entry -> entry.contains("dev.undies"))
                                .first()
                                .asString()
                                .contains("WARN", "\"lines\"", "stopped reading", "write timeout");
                    }
                }
            }
        }
    }
}
