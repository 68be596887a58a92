package dev.undies.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.spring.support.Server;
import dev.undies.template.HtmlTemplate;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Future;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;

/** A browser empties a date input whose value is not in the ISO form, which Spring's default is not. */
class DateInputTest {
    private static Server server;

    record Visit(
            @Future LocalDate day,
            LocalTime time,
            @DateTimeFormat(pattern = "yyyy-MM-dd'T'HH:mm") LocalDateTime start,
            YearMonth month) {}

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {
        @Bean
        @UndiesView("visit")
        HtmlTemplate<Void> visit(Web web) {
            return (h, none) -> {
                Form form = web.form("visit");
                form.input(h, "day", "date");
                form.input(h, "time", "time");
                form.input(h, "start", "datetime-local");
                form.input(h, "month", "month");
            };
        }

        @Controller
        static class Routes {
            @GetMapping("/edit")
            String edit(Model model) {
                LocalDateTime start = LocalDateTime.parse("2026-03-04T14:30:05.123456");
                model.addAttribute("visit", new Visit(start.toLocalDate(), start.toLocalTime(), start, null));
                return "visit";
            }

            @PostMapping("/edit")
            String save(@Valid @ModelAttribute Visit visit, BindingResult result) {
                return "visit";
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

    @Test
    void valuesAreIsoAndKeepTheirSecondsUnlessTheFieldSaysOtherwise() throws Exception {
        String page = server.client().get("/edit", "Accept-Language", "en-US").body();
        assertThat(values(page)).containsExactly("2026-03-04", "14:30:05.123", "2026-03-04T14:30", "");
        assertThat(Jsoup.parse(page).select("[step=any]").eachAttr("name")).containsExactly("time");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2999-03-04", "2001-03-04", "soon"})
    void whatWasPostedComesBackWhetherValidOrNot(String day) throws Exception {
        String posted = "day=" + day + "&time=14:30&start=2026-03-04T14:30&month=2026-03";
        assertThat(values(server.client().send("POST", "/edit", posted).body()))
                .containsExactly(day, "14:30", "2026-03-04T14:30", "2026-03");
    }

    private static List<String> values(String page) {
        return Jsoup.parse(page).select("input").eachAttr("value");
    }
}
