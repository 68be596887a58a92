package dev.undies.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.data.Rows;
import dev.undies.spring.support.Client;
import dev.undies.spring.support.Gate;
import dev.undies.spring.support.Logs;
import dev.undies.spring.support.Server;
import dev.undies.template.HtmlTemplate;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.view.FragmentsRendering;

class FragmentsTest {
    private static final AtomicInteger QUERIES = new AtomicInteger();
    private static final Gate FEED_IS_OPEN = new Gate();
    private static Server server;

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {
        record Page(String name, Rows<String> costly) {}

        @Bean
        @UndiesView("page")
        HtmlTemplate<Page> page() {
            return (h, model) -> h.main(() -> {
                h.fragment("title", () -> h.h1(model.name()));
                h.ul(() -> h.fragment("rows", () -> h.each(model.costly(), item -> h.li(item))));
            });
        }

        @Controller
        static class Routes {
            @ModelAttribute
            void fill(Model model) {
                model.addAttribute("name", "Zoë")
                        .addAttribute("costly", Rows.from(() -> Stream.of("row " + QUERIES.incrementAndGet())));
            }

            @GetMapping("/one")
            String one(@RequestParam String part) {
                return "page :: " + part;
            }

            @GetMapping("/several")
            @SuppressWarnings("removal") // Its successor is not in Boot 3.5.
            FragmentsRendering several(@RequestParam List<String> views) {
                return FragmentsRendering.with(views.get(0))
                        .fragment(views.get(1))
                        .build();
            }

            /** Each event says how many sources of earlier ones have been closed. */
            @GetMapping("/feed")
            SseEmitter feed() {
                SseEmitter events = new SseEmitter();
                AtomicInteger closed = new AtomicInteger();
                CompletableFuture.runAsync(() -> {
                    try {
                        events.send("open");
                        FEED_IS_OPEN.await();
                        for (int i = 0; i < 3; i++) {
                            Stream<String> unread = Stream.of("row").onClose(closed::incrementAndGet);
                            events.send(SseEmitter.event()
                                    .data(new ModelAndView(
                                            "page :: title", Map.of("name", "Zoë € " + closed, "costly", unread))));
                        }
                        events.complete();
                    } catch (IOException | InterruptedException e) {
                        events.completeWithError(e);
                    }
                });
                return events;
            }

            @GetMapping("/events")
            SseEmitter events(Model model) throws IOException {
                SseEmitter events = new SseEmitter();
                events.send(SseEmitter.event().data(new ModelAndView("page :: title", model.asMap())));
                events.complete();
                return events;
            }
        }
    }

    @BeforeAll
    static void start() {
        server = Server.tomcat(Application.class);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void forgetQueries() {
        QUERIES.set(0);
    }

    @Test
    void fragmentRunsOnlyItsOwnSources() throws Exception {
        assertThat(server.client().get("/one?part=title").body()).isEqualTo("<h1>Zoë</h1>");
        assertThat(QUERIES).hasValue(0);
        assertThat(server.client().get("/one?part=rows").body()).isEqualTo("<li>row 1</li>");
    }

    @Test
    void unknownFragmentIsAnErrorThatNamesIt() throws Exception {
        try (Logs logs = new Logs()) {
            assertThat(server.client().get("/one?part=rwos").statusCode()).isEqualTo(500);
            assertThat(logs.entries()).singleElement().asString().contains("rwos");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            page::title,page::rows     | <h1>Zoë</h1><li>row 1</li>
            thymeleaf-page,page::title | <p>Zoë</p><h1>Zoë</h1>
            page::title,thymeleaf-page | <h1>Zoë</h1><p>Zoë</p>
            """)
    void severalFragmentsShareOneResponse(String views, String body) throws Exception {
        assertThat(server.client().get("/several?views=" + views).body().replace("\n", ""))
                .isEqualTo(body);
    }

    @Test
    void fragmentCanBeAServerSentEvent() throws Exception {
        assertThat(server.client().get("/events", "Accept", "text/event-stream").body())
                .containsPattern("data: ?<h1>Zoë</h1>\n");
    }

    /** The build runs these tests with a default charset that has no euro sign. */
    @Test
    void eventsAreUtf8AndCloseTheirOwnSources() throws Exception {
        try (InputStream feed =
                server.client().open("/feed", "Accept", "text/event-stream").body()) {
            Client.readUntil(feed, "open");
            FEED_IS_OPEN.open();

            assertThat(new String(feed.readAllBytes(), UTF_8)).containsSubsequence("Zoë € 0", "Zoë € 1", "Zoë € 2");
        }
    }
}
