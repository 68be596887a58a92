package dev.undies.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undies.markup.Html;
import dev.undies.sheet.Sheet;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.spring.support.Client;
import dev.undies.spring.support.Logs;
import dev.undies.spring.support.RowsApplication;
import dev.undies.spring.support.Server;
import dev.undies.template.HtmlTemplate;
import dev.undies.template.SheetTemplate;
import jakarta.servlet.http.Cookie;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** Declared types, conditional requests, and the places that a download can be returned from. */
class HttpSemanticsTest {
    private static final String XLSX = Xlsx.FORMAT.contentType();
    private static final String CSV = "text/csv;charset=UTF-8";
    private static final String MONDAY = "Mon, 05 Jan 2026 00:00:00 GMT";
    private static final String SUNDAY = "Sun, 04 Jan 2026 00:00:00 GMT";
    private static final Download CELL =
            Download.workbook("cell", book -> book.sheet("A").row().cell("one"));

    @AutoClose
    private static final Server SERVER = Server.tomcat(Application.class);

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {
        @UndiesView("both")
        static class Both implements HtmlTemplate<Void>, SheetTemplate<Void> {
            @Override
            public void render(Html h, Void none) {
                h.p("one");
            }

            @Override
            public void render(Workbook book, Void none) {
                book.sheet("A").row().cell("one");
            }
        }

        @UndiesView(value = "own-format", formatParameter = false)
        static class OwnFormat extends Both {}

        @Controller
        static class Routes {
            @GetMapping("/view/{name}")
            String view(@PathVariable String name) {
                return name;
            }

            @GetMapping(path = "/csv-view", produces = "text/csv")
            String csvView() {
                return "both";
            }

            @GetMapping("/tagged-view")
            String taggedView(WebRequest request) {
                return request.checkNotModified("v1") ? null : "both";
            }

            @GetMapping(path = "/csv", produces = "text/csv")
            Download csv() {
                return CELL;
            }

            @GetMapping(path = "/bytes", produces = "application/octet-stream")
            Download bytes() {
                return CELL;
            }

            @GetMapping(path = "/pdf", produces = "application/pdf")
            Download pdf() {
                return CELL;
            }

            @GetMapping("/labelled")
            ResponseEntity<Download> labelled(
                    @RequestParam String type, @RequestParam(defaultValue = "false") boolean fixed) {
                return ResponseEntity.ok()
                        .contentType(MediaType.parseMediaType(type))
                        .body(fixed ? CELL.as(Xlsx.FORMAT) : CELL);
            }

            @GetMapping("/tagged")
            ResponseEntity<Download> tagged() {
                return ResponseEntity.ok()
                        .eTag("v1")
                        .header("Last-Modified", MONDAY)
                        .body(CELL);
            }

            @GetMapping("/rejected")
            Download rejected(@RequestParam int rows) {
                throw new NoSuchElementException(String.valueOf(rows));
            }

            /** With a negative count, the download fails after that many rows. */
            @ExceptionHandler
            ResponseEntity<Download> report(NoSuchElementException failure) {
                int rows = Integer.parseInt(failure.getMessage());
                return ResponseEntity.status(422).body(Download.workbook("faults", book -> {
                    Sheet sheet = book.sheet("Faults");
                    IntStream.range(0, Math.abs(rows))
                            .forEach(row -> sheet.row().cell(RowsApplication.line(row)));
                    Assert.state(rows > 0, "The report failed");
                }));
            }

            @GetMapping("/nested")
            @ResponseBody
            Map<String, Download> nested() {
                return Map.of("file", CELL);
            }
        }

        @RestController
        @RequestMapping(produces = "application/json")
        static class JsonApi {
            @GetMapping("/api/export")
            Download export() {
                return CELL;
            }
        }

        @Bean
        RouterFunction<ServerResponse> functional() {
            return RouterFunctions.route()
                    .GET(
                            "/fn",
                            request -> ServerResponse.status(201)
                                    .header("X-Export", "yes")
                                    .cookie(new Cookie("kept", "yes"))
                                    .body(CELL))
                    .GET(
                            "/fn/csv",
                            request -> ServerResponse.ok()
                                    .contentType(MediaType.parseMediaType("text/csv"))
                                    .body(CELL))
                    .GET(
                            "/fn/failing",
                            request -> ServerResponse.ok()
                                    .header("X-Export", "yes")
                                    .body(Download.workbook("none", book -> {
                                        throw new ResponseStatusException(HttpStatus.GONE);
                                    })))
                    .GET(
                            "/fn/async",
                            request -> ServerResponse.async(CompletableFuture.supplyAsync(
                                    () -> ServerResponse.ok().body(CELL))))
                    .GET("/fn/other", request -> ServerResponse.ok().body("plain"))
                    .build();
        }
    }

    static Stream<Arguments> choices() {
        String csvFirst = "text/csv, text/html;q=0.1, */*;q=0.01";
        return Stream.of(
                Arguments.of("/csv", "*/*", CSV, "\uFEFFone"),
                Arguments.of("/csv-view", "text/html,*/*;q=0.8", CSV, "\uFEFFone"),
                Arguments.of("/labelled?type=text/csv", "*/*", CSV, "\uFEFFone"),
                Arguments.of("/fn/csv", "*/*", CSV, "\uFEFFone"),
                Arguments.of("/labelled?type=application/xml", "text/html,*/*;q=0.8", "application/xml", "<?xml"),
                Arguments.of(
                        "/labelled?type=application/octet-stream&format=csv",
                        "*/*",
                        "application/octet-stream",
                        "\uFEFFone"),
                Arguments.of(
                        "/labelled?type=application/vnd.ms-excel&fixed=true", "*/*", "application/vnd.ms-excel", "PK"),
                Arguments.of("/bytes", "*/*", XLSX, "PK"),
                Arguments.of("/api/export", "*/*", XLSX, "PK"),
                Arguments.of("/tagged", csvFirst, CSV, "\uFEFFone"),
                Arguments.of("/tagged", "text/csv, text/html, */*", CSV, "\uFEFFone"),
                Arguments.of("/view/both", csvFirst, CSV, "\uFEFFone"),
                Arguments.of("/view/own-format?format=csv", "*/*", "text/html;charset=UTF-8", "<p>"),
                Arguments.of("/view/own-format?format=a4", "text/csv", CSV, "\uFEFFone"),
                Arguments.of("/fn/other", "text/plain", "text/plain;charset=UTF-8", "plain"));
    }

    @ParameterizedTest
    @MethodSource("choices")
    void typeAndBytesAgree(String route, String accept, String type, String start) throws Exception {
        HttpResponse<String> response = SERVER.client().get(route, "Accept", accept);

        assertThat(Client.header(response, "Content-Type")).isEqualToIgnoringCase(type);
        assertThat(response.body()).startsWith(start);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /csv?format=xlsx                             | 406 | ask for csv
            /pdf                                         | 500 | its mapping produces [application/pdf]
            /labelled?type=text/csv&fixed=true           | 500 | is labelled text/csv
            /labelled?type=text/csv;charset=windows-1252 | 500 | is labelled text/csv;charset=windows-1252
            /nested                                      | 500 | cannot be part of another value
            /fn/async                                    | 500 | not asynchronous
            """)
    void whatCannotWorkFailsWithTheReason(String route, int status, String reason) throws Exception {
        try (Logs logs = new Logs()) {
            assertThat(SERVER.client().get(route, "Accept", "*/*").statusCode()).isEqualTo(status);
            assertThat(logs.entries()).anyMatch(entry -> entry.contains(reason));
        }
    }

    @Test
    void eachFormatAndCodingHasItsOwnTag() throws Exception {
        Client client = SERVER.client();

        assertThat(Stream.of(
                        client.get("/tagged"),
                        client.get("/tagged?format=csv"),
                        client.get("/tagged?format=csv", "Accept-Encoding", "gzip"),
                        client.get("/tagged-view"),
                        client.get("/tagged-view?format=csv", "Accept-Encoding", "gzip")))
                .map(response -> Client.header(response, "ETag"))
                .containsExactly("\"v1\"", "\"v1-csv\"", "\"v1-csv-gzip\"", "\"v1\"", "W/\"v1-csv\"");
    }

    static Stream<Arguments> conditions() {
        return Stream.of(
                Arguments.of("/tagged", List.of("If-None-Match", "\"v1\""), 304),
                Arguments.of("/tagged?format=csv", List.of("If-None-Match", "\"v1\""), 200),
                Arguments.of("/tagged?format=csv", List.of("If-None-Match", "\"v0\", W/\"v1-csv\""), 304),
                Arguments.of(
                        "/tagged?format=csv", List.of("If-None-Match", "\"v1-csv\"", "Accept-Encoding", "gzip"), 200),
                Arguments.of("/tagged-view?format=csv", List.of("If-None-Match", "\"v1-csv\""), 304),
                Arguments.of("/tagged?format=pdf", List.of("If-None-Match", "*"), 406),
                Arguments.of("/tagged?format=pdf", List.of("If-Modified-Since", MONDAY), 406),
                Arguments.of("/tagged", List.of("If-Match", "\"v0\""), 412),
                Arguments.of("/tagged", List.of("If-Match", "W/\"v1\""), 412),
                Arguments.of("/tagged", List.of("If-Match", "*"), 200),
                Arguments.of("/tagged", List.of("If-Match", "\"v1\"", "If-Unmodified-Since", SUNDAY), 200),
                Arguments.of("/tagged", List.of("If-Unmodified-Since", SUNDAY), 412),
                Arguments.of("/tagged", List.of("If-Modified-Since", MONDAY), 304),
                Arguments.of("/tagged", List.of("If-Modified-Since", SUNDAY), 200),
                Arguments.of("/tagged", List.of("If-Modified-Since", MONDAY, "If-None-Match", "\"v0\""), 200));
    }

    @ParameterizedTest
    @MethodSource("conditions")
    void conditionsHoldForTheChosenFormat(String route, List<String> headers, int status) throws Exception {
        HttpResponse<String> response = SERVER.client().get(route, headers.toArray(String[]::new));

        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(Client.header(response, "Vary").contains("Accept")).isEqualTo(status < 400);
    }

    @Test
    void aFunctionalEndpointsHeadersComeOnlyWithItsDownload() throws Exception {
        HttpResponse<String> good = SERVER.client().get("/fn?format=csv");
        HttpResponse<String> bad = SERVER.client().get("/fn/failing");

        assertThat(good.statusCode()).isEqualTo(201);
        assertThat(good.body()).isEqualTo("\uFEFFone\r\n");
        assertThat(good.headers().map()).containsKeys("x-export", "set-cookie", "content-disposition");
        assertThat(bad.statusCode()).isEqualTo(410);
        assertThat(bad.headers().map()).doesNotContainKeys("x-export", "content-disposition");
    }

    @Test
    void anExceptionHandlerCanAnswerWithADownload() throws Exception {
        HttpResponse<String> response = SERVER.client().get("/rejected?rows=1&format=csv");

        assertThat(response.statusCode()).isEqualTo(422);
        assertThat(response.body()).contains(RowsApplication.line(0));
        assertThat(SERVER.client().get("/rejected?rows=-1&format=csv").statusCode())
                .isEqualTo(500);
        assertThatThrownBy(() -> SERVER.client().get("/rejected?rows=-20000&format=csv"))
                .isInstanceOf(IOException.class);
    }

    @Test
    void aWebFluxApplicationIsToldAtItsStart() {
        try (Logs logs = new Logs()) {
            new ReactiveWebApplicationContextRunner()
                    .withConfiguration(AutoConfigurations.of(
                            ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                                    .filter(name -> name.startsWith("dev.undies"))
                                    .map(name -> ClassUtils.resolveClassName(name, null))
                                    .toArray(Class<?>[]::new)))
                    .run(context -> assertThat(logs.entries())
                            .singleElement()
                            .asString()
                            .contains("need Spring MVC", "WebFlux"));
        }
    }
}
