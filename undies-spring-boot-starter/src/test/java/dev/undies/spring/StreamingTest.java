package dev.undies.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.data.Rows;
import dev.undies.spring.support.Client;
import dev.undies.spring.support.Gate;
import dev.undies.spring.support.RowsApplication;
import dev.undies.spring.support.RowsApplication.Stage;
import dev.undies.spring.support.Server;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** With Thymeleaf on the class path, a browser's Accept header, and a filter that would like to buffer everything. */
@Timeout(120)
class StreamingTest {
    private static Server server;
    private static Stage stage;

    @BeforeAll
    static void start() {
        server = Server.tomcat(
                RowsApplication.class,
                "test.etag=true",
                "undies.sheet.max-concurrent-exports=2",
                "undies.sheet.retry-after=7s",
                "spring.web.resources.chain.enabled=true");
        stage = server.bean(Stage.class);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({
        "/view,</html>",
        "/view?format=xmlss,</Workbook>",
        "/download?format=xmlss,</Workbook>",
        "/entity?format=xmlss,</Workbook>",
        "/download?format=csv,last"
    })
    void clientHoldsFirstRowsWhileSourceIsBlocked(String route, String end) throws Exception {
        Gate received = blockAfterSomeRows();
        HttpResponse<InputStream> response = server.client().open(route);
        try (InputStream body = response.body()) {
            Client.readUntil(body, RowsApplication.line(100));
            received.open();
            assertThat(new String(body.readAllBytes(), StandardCharsets.UTF_8).strip())
                    .endsWith(end);
        }
        assertThat(Client.header(response, "X-Accel-Buffering")).isEqualTo("no");
        assertThat(response.headers().map()).doesNotContainKeys("content-length", "etag");
    }

    @Test
    void xlsxRowsCanBeUnzippedWhileSourceIsBlocked() throws Exception {
        Gate received = blockAfterSomeRows();
        try (ZipInputStream zip =
                new ZipInputStream(server.client().open("/download").body())) {
            ZipEntry entry = zip.getNextEntry();
            while (!entry.getName().contains("worksheets/")) {
                entry = zip.getNextEntry();
            }
            Client.readUntil(zip, RowsApplication.line(100));
            received.open();
            assertThat(new String(zip.readAllBytes(), StandardCharsets.UTF_8)).endsWith("</worksheet>");
        }
    }

    @Test
    void smallDownloadHasItsLengthTypeAndEntityHeaders() throws Exception {
        stage.show(Rows.of(List.of("=1+1")));
        HttpResponse<InputStream> response = server.client().open("/entity");
        byte[] file = response.body().readAllBytes();
        assertThat(Client.header(response, "Content-Length")).isEqualTo("" + file.length);
        assertThat(Client.header(response, "Content-Type"))
                .isEqualTo("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");
        assertThat(Client.header(response, "Content-Disposition")).isEqualTo("attachment; filename=\"lines.xlsx\"");
        assertThat(Client.header(response, "X-Export")).isEqualTo("lines");
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(file))) {
            assertThat(book.getSheet("Lines").getRow(1).getCell(0).getStringCellValue())
                    .isEqualTo("=1+1");
        }
    }

    @ParameterizedTest
    @CsvSource({"/view,text/html", "/view?format=csv,text/csv", "/download?format=csv,text/csv"})
    void headRunsNoQuery(String route, String type) throws Exception {
        AtomicBoolean ran = new AtomicBoolean();
        stage.show(Rows.produce(sink -> ran.set(true)));
        HttpResponse<String> response = server.client().send("HEAD", route, "");
        stage.awaitEnd();
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(Client.header(response, "Content-Type")).startsWith(type);
        assertThat(ran).isFalse();
    }

    @Test
    void exportsBeyondTheLimitGet503AndPagesDoNot() throws Exception {
        Gate release = blockAfterSomeRows();
        List<InputStream> running = List.of(
                server.client().open("/download").body(),
                server.client().open("/view?format=csv").body());
        stage.show(Rows.of(List.of("one")));
        for (String route : List.of("/download", "/view?format=xlsx")) {
            HttpResponse<String> refused = server.client().get(route);
            assertThat(refused.statusCode()).isEqualTo(503);
            assertThat(Client.header(refused, "Retry-After")).isEqualTo("7");
        }
        assertThat(server.client().get("/view").statusCode()).isEqualTo(200);
        release.open();
        for (InputStream body : running) {
            body.readAllBytes();
        }
        assertThat(server.client().get("/download").statusCode()).isEqualTo(200);
    }

    /** Containers end an asynchronous response after 30 s. */
    @Test
    void exportIsNotAsynchronous() throws Exception {
        stage.show(Rows.produce(sink -> {
            HttpServletRequest request =
                    ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest();
            sink.accept(request.getDispatcherType() + " " + request.isAsyncStarted());
        }));

        assertThat(server.client().get("/download?format=csv").body()).endsWith("REQUEST false\r\n");
    }

    private static Gate blockAfterSomeRows() {
        Gate gate = new Gate();
        stage.show(Rows.produce(sink -> {
            IntStream.range(0, 20_000).mapToObj(RowsApplication::line).forEach(sink);
            gate.await();
            sink.accept("last");
        }));
        return gate;
    }
}
