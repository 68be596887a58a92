package dev.undies.spring;

import static dev.undies.markup.Tags.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.undies.markup.Markup;
import dev.undies.spring.support.Server;
import dev.undies.template.HtmlTemplate;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

class PageValuesTest {
    private static Server server;

    record Account(String userName, @JsonIgnore String passwordHash) {}

    public static class Bean {
        public String getLongText() {
            return "</script>${1}";
        }
    }

    static final class Code {
        @Override
        public String toString() {
            return "A-1";
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {
        private static final Markup CONSTANT = json(new Bean());

        @org.springframework.context.annotation.Bean
        @UndiesView("page")
        HtmlTemplate<Map<String, Object>> page() {
            return (h, model) -> {
                switch ((String) model.get("kind")) {
                    case "now" ->
                        h.script(json(Map.of("theKey", List.of(new Account("ana", "secret"), new Bean(), new Code()))));
                    case "early" -> h.script(model.get("early"), CONSTANT);
                    case "meaningless" -> h.script(json(new Object()));
                    case "geo" -> h.a().href("geo:1,2");
                    case "code" -> h.a().attr("@click", "go()");
                    default ->
                        h.defer(new CompletableFuture<String>())
                                .timeout(Duration.ZERO)
                                .fallback(late -> h.p("late"))
                                .with(h::b);
                }
            };
        }

        @Controller
        static class Routes {
            @GetMapping("/{kind}")
            String page(@PathVariable String kind, Model model) {
                model.addAttribute("kind", kind).addAttribute("early", json(new Account("bo", "secret")));
                return "page";
            }
        }
    }

    @BeforeAll
    static void start() {
        server = Server.tomcat(
                Application.class,
                "spring.jackson.property-naming-strategy=SNAKE_CASE",
                "undies.markup.strict=true",
                "undies.markup.url-schemes=geo,maps");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void theApplicationsMapperWritesRecordsAndBeans() throws Exception {
        String bean = "{\"long_text\":\"\\u003c/script\\u003e\\u0024{1}\"}";
        assertThat(server.client().get("/now").body())
                .isEqualTo("<script>{\"theKey\":[{\"user_name\":\"ana\"}," + bean + ",\"A-1\"]}</script>");
        assertThat(server.client().get("/early").body())
                .isEqualTo("<script>{\"user_name\":\"bo\"}" + bean + "</script>");
        assertThat(server.client().get("/meaningless").statusCode()).isEqualTo(500);
    }

    @Test
    void thePropertiesReachThePage() throws Exception {
        assertThat(server.client().get("/geo").body()).isEqualTo("<a href=\"geo:1,2\"></a>");
        assertThat(server.client().get("/code").statusCode()).isEqualTo(500);
    }

    @Test
    void aScriptGetsDeferredPartsInTheirPlace() throws Exception {
        assertThat(server.client().get("/part", "HX-Request", "true").body()).isEqualTo("<p>late</p>");
        assertThat(server.client().get("/part", "Sec-Fetch-Dest", "empty").body())
                .isEqualTo("<p>late</p>");
        assertThat(server.client().get("/part", "Sec-Fetch-Dest", "document").body())
                .contains("<template");
    }
}
