package dev.undies.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.undies.spring.support.Logs;
import dev.undies.spring.support.Server;
import dev.undies.template.HtmlTemplate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;

class UnknownViewTest {
    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {
        @Bean
        @UndiesView("/orders/gone")
        HtmlTemplate<Void> gone() {
            return (h, none) -> {
                throw new ResponseStatusException(HttpStatus.NOT_FOUND);
            };
        }

        @Controller
        static class Routes {
            @GetMapping("/show")
            String show(@RequestParam String view) {
                return view;
            }
        }
    }

    @Test
    void onlyA404ThatComesFromAnUnknownNameIsExplained() throws Exception {
        try (Server server = Server.tomcat(Application.class, "spring.thymeleaf.view-names=none");
                Logs logs = new Logs()) {
            for (String route :
                    List.of("/nowhere", "/show?view=orders/gone", "/show?view=forward:/x", "/show?view=orders/gnoe")) {
                assertThat(server.client().get(route).statusCode())
                        .as("%s, with the log %s", route, logs.entries())
                        .isEqualTo(404);
            }
            await().untilAsserted(() -> assertThat(logs.entries())
                    .singleElement()
                    .asString()
                    .contains("The view \"orders/gnoe\" was not found", "the names are [orders/gone]"));
        }
    }
}
