package dev.undies.spring;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import dev.undies.data.Rows;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.spring.support.Client;
import dev.undies.spring.support.Gate;
import dev.undies.spring.support.Logs;
import dev.undies.spring.support.RowsApplication;
import dev.undies.spring.support.RowsApplication.Stage;
import dev.undies.spring.support.Server;
import dev.undies.spring.support.Server.Container;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.http.HttpClient.Version;
import java.net.http.HttpResponse;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;

/** What goes wrong after the first bytes, on each server, protocol and coding, with and without a catch-all handler. */
@Timeout(120)
class FailureMatrixTest {
    private static final List<String> ROUTES =
            List.of("/view", "/view?format=xmlss", "/download?format=xlsx", "/entity?format=csv");
    private static final int ENDLESS = 20_000_000;

    private record Case(Server server, Version version, boolean gzip, String route) {
        Stage stage() {
            return server.bean(Stage.class);
        }

        HttpResponse<InputStream> open() throws Exception {
            Client client = new Client(server.port(), version);
            // The first request is the upgrade to HTTP/2.
            client.get("/ping");
            HttpResponse<InputStream> response = client.open(route, "Accept-Encoding", gzip ? "gzip" : "identity");
            assertThat(response.version()).isEqualTo(version);
            assertThat(response.statusCode()).isEqualTo(200);
            assertThat(Client.header(response, "Content-Encoding")).isEqualTo(gzip ? "gzip" : "");
            return response;
        }
    }

    @TestFactory
    Stream<DynamicNode> matrix() {
        // One server at a time, since closing one resets the log of all.
        return IntStream.range(0, 2 * Container.values().length).mapToObj(index -> {
            Container container = Container.values()[index / 2];
            boolean catchAll = index % 2 == 1;
            Server server = new Server(
                    container,
                    RowsApplication.class,
                    "server.http2.enabled=true",
                    "server.compression.enabled=true",
                    "test.catch-all=" + catchAll,
                    "server.compression.mime-types=text/html,text/csv," + Xlsx.FORMAT.contentType() + ","
                            + Xmlss.FORMAT.contentType().split(";")[0]);
            return DynamicContainer.dynamicContainer(
                    container + (catchAll ? " with a catch-all handler" : ""),
                    testsOn(server, catchAll).stream().onClose(server::close));
        });
    }

    private List<DynamicTest> testsOn(Server server, boolean catchAll) {
        List<DynamicTest> tests = new ArrayList<>();
        for (String route : ROUTES) {
            for (Version version : Version.values()) {
                for (boolean gzip : List.of(false, true)) {
                    Case each = new Case(server, version, gzip, route);
                    String name = " " + route + " " + version + (gzip ? " gzip" : "");
                    tests.add(DynamicTest.dynamicTest("success" + name, () -> endsCleanly(each)));
                    tests.add(DynamicTest.dynamicTest("failure" + name, () -> showsFailure(each)));
                    tests.add(DynamicTest.dynamicTest("disconnect" + name, () -> stopsQuietly(each)));
                }
            }
            tests.add(DynamicTest.dynamicTest(
                    "failure with Connection: close " + route, () -> lacksLastChunk(server, route)));
        }
        tests.add(DynamicTest.dynamicTest("other responses are left alone", () -> {
            HttpResponse<String> response = server.client().get("/other-failure");
            assertThat(response.statusCode()).isEqualTo(500);
            assertThat(response.body()).contains(catchAll ? RowsApplication.HANDLER_TEXT : RowsApplication.ERROR_PAGE);
        }));
        return tests;
    }

    private void endsCleanly(Case each) throws Exception {
        each.stage().show(Rows.from(() -> IntStream.range(0, 8_000).mapToObj(RowsApplication::line)));
        try (InputStream body = each.open().body()) {
            assertThat((each.gzip ? new GZIPInputStream(body) : body).readAllBytes().length)
                    .isGreaterThan(50_000);
        }
        each.stage().awaitEnd();
    }

    private void showsFailure(Case each) throws Exception {
        Gate received = new Gate();
        each.stage().show(failingAfter(received));
        ByteArrayOutputStream seen = new ByteArrayOutputStream();
        try (Logs logs = new Logs();
                InputStream body = each.open().body()) {
            received.open();
            assertThatThrownBy(() -> body.transferTo(seen)).isInstanceOf(IOException.class);
            each.stage().awaitEnd();
            await().pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(5))
                    .atMost(Duration.ofSeconds(3))
                    .until(() -> !logs.entries().isEmpty());
            assertThat(logs.entries())
                    .filteredOn(entry -> entry.contains("Broken pipe to the database"))
                    .singleElement()
                    .asString()
                    .contains(each.route.startsWith("/view") ? "\"lines\"" : "Exports#");
        }
        if (each.gzip && !each.route.contains("xlsx")) {
            assertThatThrownBy(() -> new GZIPInputStream(new ByteArrayInputStream(seen.toByteArray())).readAllBytes())
                    .as("gzip without its trailer")
                    .isInstanceOf(EOFException.class);
        }
        assertUnfinished(each.gzip ? inflated(seen.toByteArray()) : seen.toString(ISO_8859_1));
    }

    private void lacksLastChunk(Server server, String route) throws Exception {
        Gate received = new Gate();
        server.bean(Stage.class).show(failingAfter(received));
        ByteArrayOutputStream seen = new ByteArrayOutputStream();
        try (Socket socket = new Socket("127.0.0.1", server.port());
                Logs logs = new Logs()) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream()
                    .write(("GET " + route + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
                            .getBytes(ISO_8859_1));
            assertThat(Client.readUntil(socket.getInputStream(), "\r\n\r\n"))
                    .containsIgnoringCase("Transfer-Encoding: chunked");
            received.open();
            try {
                socket.getInputStream().transferTo(seen);
            } catch (java.net.SocketException reset) {
                seen.write('!');
            }
            server.bean(Stage.class).awaitEnd();
            await().pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(5))
                    .atMost(Duration.ofSeconds(3))
                    .until(() -> !logs.entries().isEmpty());
        }
        assertThat(seen.toString(ISO_8859_1).endsWith("\r\n0\r\n\r\n"))
                .as("ends with the last chunk")
                .isFalse();
        assertUnfinished(seen.toString(ISO_8859_1));
    }

    private void stopsQuietly(Case each) throws Exception {
        AtomicInteger made = new AtomicInteger();
        Gate closed = new Gate();
        each.stage()
                .show(Rows.from(() -> IntStream.range(0, ENDLESS)
                        .mapToObj(index -> RowsApplication.line(made.incrementAndGet()))
                        .onClose(closed::open)));
        try (Logs logs = new Logs()) {
            try (InputStream body = each.open().body()) {
                assertThat(body.readNBytes(1000)).hasSize(1000);
            }
            closed.await();
            each.stage().awaitEnd();
            assertThat(made).hasValueLessThan(ENDLESS);
            assertThat(logs.entries()).isEmpty();
        }
    }

    /** The cause is one that Spring would take for a client that left. */
    private static Rows<String> failingAfter(Gate received) {
        return Rows.produce(sink -> {
            IntStream.range(0, 20_000).mapToObj(RowsApplication::line).forEach(sink);
            received.await();
            throw new SQLException("Broken pipe to the database", new IOException("Broken pipe"));
        });
    }

    private static void assertUnfinished(String body) {
        for (String ending : List.of(
                "</html>", "</Workbook>", "PK\u0005\u0006", RowsApplication.ERROR_PAGE, RowsApplication.HANDLER_TEXT)) {
            assertThat(body.contains(ending)).as("holds " + ending).isFalse();
        }
    }

    private static String inflated(byte[] cut) {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        // Tomcat over HTTP/2 ends its own gzip stream before it resets the transfer; the others cut it.
        catchThrowable(() -> new GZIPInputStream(new ByteArrayInputStream(cut)).transferTo(plain));
        return plain.toString(ISO_8859_1);
    }
}
