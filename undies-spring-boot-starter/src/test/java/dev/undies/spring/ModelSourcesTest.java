package dev.undies.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.undies.spring.support.Server;
import dev.undies.template.HtmlTemplate;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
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

class ModelSourcesTest {
    private static final AtomicInteger OPEN = new AtomicInteger();
    private static final AtomicInteger OPENED = new AtomicInteger();
    private static Server server;

    record Items(Stream<String> items) {}

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {
        @Bean
        @UndiesView("reads")
        HtmlTemplate<Items> reads() {
            return (h, model) -> model.items().forEach(item -> h.p(item));
        }

        @Bean
        @UndiesView("fails")
        HtmlTemplate<Items> fails() {
            return (h, model) -> {
                throw new IllegalStateException("No page today");
            };
        }

        @Controller
        static class Routes {
            @GetMapping("/model")
            String model(@RequestParam String view, Model model) {
                model.addAttribute("items", open());
                if (view.equals("throw")) {
                    throw new IllegalStateException("The controller gave up");
                }
                return view;
            }

            @GetMapping("/map")
            String map(@RequestParam Map<String, String> parameters, Map<String, Object> model) {
                model.put("items", open());
                return parameters.get("view");
            }

            @GetMapping("/record")
            ModelAndView inRecord(@RequestParam String view) {
                return new ModelAndView(view, "page", new Items(open()));
            }
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class WithAttributeMethod {
        @Controller
        static class Routes {
            @ModelAttribute("items")
            Stream<String> items() {
                return open();
            }

            @GetMapping("/throw")
            String fail() {
                throw new IllegalStateException("The controller gave up");
            }

            @GetMapping("/redirect")
            String redirect() {
                return "redirect:/elsewhere";
            }
        }
    }

    private static Stream<String> open() {
        OPEN.incrementAndGet();
        OPENED.incrementAndGet();
        return Stream.of("one").onClose(OPEN::decrementAndGet);
    }

    @BeforeAll
    static void start() {
        server = Server.tomcat(Application.class);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({
        "GET,/model?view=reads,200",
        "HEAD,/model?view=reads,200",
        "GET,/model?view=fails,500",
        "GET,/model?view=throw,500",
        "GET,/model?view=redirect:/elsewhere,302",
        "GET,/model?view=unknown,500",
        "GET,/model?view=reads&format=pdf,406",
        "GET,/map?view=redirect:/elsewhere,302",
        "GET,/record?view=reads,200",
        "GET,/record?view=redirect:/elsewhere,302"
    })
    void streamIsClosedHoweverTheRequestEnds(String method, String route, int status) throws Exception {
        assertOpensAndCloses(server, method, route, status);
    }

    @Test
    void streamOfAnAttributeMethodIsClosedThoughNobodyTookTheModel() throws Exception {
        try (Server other = Server.tomcat(WithAttributeMethod.class)) {
            assertOpensAndCloses(other, "GET", "/throw", 500);
            assertOpensAndCloses(other, "GET", "/redirect", 302);
        }
    }

    private static void assertOpensAndCloses(Server target, String method, String route, int status) throws Exception {
        int before = OPENED.get();
        assertThat(target.client().send(method, route, "").statusCode()).isEqualTo(status);
        assertThat(OPENED).hasValue(before + 1);
        await().untilAsserted(() -> assertThat(OPEN).hasValue(0));
    }
}
