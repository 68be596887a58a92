package dev.undies.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.data.Rows;
import dev.undies.sheet.csv.Csv;
import dev.undies.spring.support.Client;
import dev.undies.spring.support.Logs;
import dev.undies.spring.support.Server;
import dev.undies.template.HtmlTemplate;
import dev.undies.template.SheetTemplate;
import dev.undies.template.TextTemplate;
import dev.undies.template.XmlTemplate;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;

class ViewResolutionTest {
    private static Server server;

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {
        record Greeting(String name, Optional<Integer> age, Rows<String> tags) {}

        @Bean
        @UndiesView("greeting")
        HtmlTemplate<Greeting> page() {
            return (h, model) -> {
                h.h1(model.name(), model.age().map(age -> " " + age).orElse(""));
                h.each(model.tags(), tag -> h.i(tag));
            };
        }

        @Bean
        @UndiesView(value = "greeting", contentType = "application/atom+xml")
        XmlTemplate<Greeting> feed() {
            return (x, model) -> x.element("feed").text(model.name());
        }

        @Bean
        @UndiesView("greeting")
        TextTemplate<Greeting> text() {
            return (t, model) -> t.line("Hello ", model.name());
        }

        @Bean
        @UndiesView({"greeting", "sheets/only"})
        SheetTemplate<Greeting> sheet() {
            return (book, model) -> book.sheet("Greeting", sheet -> sheet.row().cell(model.name()));
        }

        @Bean
        @UndiesView("error/404")
        HtmlTemplate<Void> notFound() {
            return (h, none) -> h.p("Nothing here");
        }

        @Bean
        @UndiesView("twice")
        HtmlTemplate<Greeting> twice() {
            return (h, model) -> h.each(model.tags(), tag -> h.each(model.tags(), other -> h.i(other)));
        }

        record Refusal(String name) {
            Refusal {
                throw new ResponseStatusException(HttpStatus.GONE);
            }
        }

        @Bean
        @UndiesView("refusal")
        HtmlTemplate<Refusal> refusal() {
            return (h, model) -> h.p(model.name());
        }

        @Controller
        static class Routes {
            @GetMapping("/including")
            void including(HttpServletRequest request, HttpServletResponse response) throws Exception {
                request.getRequestDispatcher("/show?view=refusal").include(request, response);
            }

            @GetMapping("/later")
            CompletableFuture<Download> later() {
                return CompletableFuture.supplyAsync(() ->
                        Download.workbook("later", book -> book.sheet("A").row().cell(42)));
            }

            @GetMapping("/dated")
            ResponseEntity<Download> dated() {
                return ResponseEntity.ok()
                        .lastModified(Instant.parse("2026-01-02T00:00:00Z"))
                        .body(later().join());
            }

            @RequestMapping("/show")
            String show(@RequestParam String view, @RequestParam Optional<String> file, Model model) {
                model.addAttribute("name", "<Zoë>").addAttribute("tags", List.of("a", "b"));
                file.ifPresent(name -> model.addAttribute(UndiesView.FILE_NAME_ATTRIBUTE, name));
                return view;
            }

            @GetMapping("/missing")
            String missing(Model model) {
                model.addAttribute("nmae", "Zoë");
                return "greeting";
            }

            @GetMapping("/null")
            String nothing(Model model) {
                model.addAttribute("name", "Zoë").addAttribute("tags", null);
                return "greeting";
            }

            @GetMapping("/stream")
            String stream(Model model) {
                model.addAttribute("name", "Zoë").addAttribute("tags", Stream.of("a"));
                return "twice";
            }

            @GetMapping("/mistyped")
            String mistyped(Model model) {
                model.addAttribute("name", "Zoë").addAttribute("tags", List.of(1));
                return "greeting";
            }

            @GetMapping("/fixed")
            ResponseEntity<?> fixed() {
                return ResponseEntity.ok()
                        .eTag("\"v1\"")
                        .body(Download.workbook("fixed", book -> book.sheet("A", sheet -> {}))
                                .as(Csv.FORMAT));
            }

            @GetMapping("/json")
            ResponseEntity<?> json() {
                return ResponseEntity.status(201).body(Map.of("plain", true));
            }
        }
    }

    @BeforeAll
    static void start() {
        server = Server.tomcat(Application.class, "spring.web.resources.chain.enabled=true");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            greeting             | text/html            | <h1>&lt;Zoë&gt;</h1><i>a</i><i>b</i>
            /greeting            | text/html            | <h1>&lt;Zoë&gt;</h1><i>a</i><i>b</i>
            greeting&format=xml  | application/atom+xml | <feed>&lt;Zoë&gt;</feed>
            greeting&format=text | text/plain           | Hello <Zoë>
            greeting&format=CSV  | text/csv             | <Zoë>
            thymeleaf-page       | text/html            | <p>&lt;Zoë&gt;</p>
            """)
    void nameAndFormatChooseTheTemplate(String query, String type, String body) throws Exception {
        HttpResponse<String> response = server.client().get("/show?view=" + query);
        assertThat(Client.header(response, "Content-Type")).isEqualToIgnoringCase(type + ";charset=UTF-8");
        assertThat(response.body().replace("\uFEFF", "").strip()).isEqualTo(body);
    }

    @Test
    void browserGetsTheDefaultWorkbookOfAViewWithoutAPage() throws Exception {
        HttpResponse<String> response = server.client().get("/show?view=sheets/only");
        assertThat(Client.header(response, "Content-Disposition"))
                .isEqualTo("attachment; filename=\"sheets-only.xlsx\"");
        assertThat(response.body()).startsWith("PK");
    }

    @Test
    void acceptHeaderChoosesWhereNoParameterDoes() throws Exception {
        HttpResponse<String> response = server.client().get("/show?view=greeting", "Accept", "text/csv, */*;q=0.1");
        assertThat(Client.header(response, "Content-Type")).startsWith("text/csv");
        assertThat(Client.header(response, "Vary")).contains("Accept");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/show?view=greeting&format=pdf", "/fixed?format=xlsx"})
    void formatThatIsNotOfferedIs406(String route) throws Exception {
        try (Logs logs = new Logs()) {
            HttpResponse<String> response = server.client().get(route);
            assertThat(response.statusCode()).isEqualTo(406);
            assertThat(response.headers().map()).doesNotContainKey("content-disposition");
            assertThat(logs.entries()).anyMatch(entry -> entry.contains("is not offered here; ask for"));
        }
    }

    @Test
    void streamThatIsReadTwiceIsNamed() throws Exception {
        try (Logs logs = new Logs()) {
            assertThat(server.client().get("/stream").statusCode()).isEqualTo(500);
            assertThat(logs.entries()).singleElement().asString().contains("\"twice\" reads \"tags\" twice");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /missing  | needs "name" for Greeting as a String, but the model has no such attribute | [nmae]
            /null     | needs "tags" for Greeting as a Rows, but that attribute is null            | @Nullable
            /mistyped | needs "tags" for Greeting as a Rows of String                              | java.lang.Integer
            """)
    void modelThatDoesNotFitIsNamed(String route, String problem, String detail) throws Exception {
        try (Logs logs = new Logs()) {
            assertThat(server.client().get(route).statusCode()).isEqualTo(500);
            assertThat(logs.entries()).singleElement().asString().contains("The view \"greeting\"", problem, detail);
        }
    }

    @Test
    void notFoundPageCanBeAView() throws Exception {
        HttpResponse<String> response = server.client().get("/nowhere?format=xlsx");
        assertThat(response.statusCode()).isEqualTo(404);
        assertThat(response.body()).isEqualTo("<p>Nothing here</p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT", "PATCH"})
    void formFieldDoesNotChooseTheFormat(String method) throws Exception {
        assertThat(server.client()
                        .send(method, "/show?view=greeting", "format=paperback")
                        .body())
                .startsWith("<h1>");
    }

    @Test
    void statusFromAModelsConstructorIsKept() throws Exception {
        assertThat(server.client().get("/show?view=refusal").statusCode()).isEqualTo(410);
    }

    @Test
    void failureInAnIncludeIsNotLost() throws Exception {
        assertThat(server.client().get("/including").statusCode()).isGreaterThanOrEqualTo(400);
    }

    @Test
    void downloadCanComeFromAFuture() throws Exception {
        assertThat(server.client().get("/later?format=csv").body()).isEqualTo("\uFEFF42\r\n");
    }

    @ParameterizedTest
    @CsvSource({
        "If-Modified-Since,Sat 03,304,Accept",
        "If-Modified-Since,Thu 01,200,Accept",
        "If-Unmodified-Since,Sat 03,200,Accept",
        "If-Unmodified-Since,Thu 01,412,''"
    })
    void downloadHonoursItsDate(String header, String day, int status, String vary) throws Exception {
        HttpResponse<String> response =
                server.client().get("/dated", header, day.replace(" ", ", ") + " Jan 2026 00:00:00 GMT");
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(Client.header(response, "Vary")).isEqualTo(vary);
    }

    @Test
    void otherEntitiesAreLeftAlone() throws Exception {
        HttpResponse<String> response = server.client().get("/json", "Accept", "application/json");
        assertThat(response.statusCode()).isEqualTo(201);
        assertThat(response.body()).isEqualTo("{\"plain\":true}");
    }

    @Test
    void downloadHonoursItsEntityTag() throws Exception {
        assertThat(server.client().get("/fixed", "If-None-Match", "\"v1\"").statusCode())
                .isEqualTo(304);
        assertThat(server.client().get("/fixed", "If-None-Match", "\"v0\"").statusCode())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a%22b%0D%0ASet-Cookie:x | filename="a_b__Set-Cookie_x.csv"
            ..%2F..%2Fetc           | filename="_.._etc.csv"
            report.CSV              | filename="report.csv"
            %20                     | filename="download.csv"
            Zo%C3%AB%20100%25       | filename="Zoe 100_.csv"; filename*=UTF-8''Zo%C3%AB%20100%25.csv
            %E6%B3%A8%E6%96%87      | filename="__.csv"; filename*=UTF-8''%E6%B3%A8%E6%96%87.csv
            """)
    void anyFileNameArrivesSafely(String name, String parameters) throws Exception {
        assertThat(Client.header(
                        server.client().get("/show?view=greeting&format=csv&file=" + name), "Content-Disposition"))
                .isEqualTo("attachment; " + parameters);
    }
}
