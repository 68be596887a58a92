package dev.undies.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.undies.data.Rows;
import dev.undies.spring.support.Client;
import dev.undies.spring.support.RowsApplication;
import dev.undies.spring.support.Server;
import dev.undies.template.HtmlTemplate;
import dev.undies.template.SheetTemplate;
import jakarta.servlet.Filter;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.TimeZone;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.i18n.CookieLocaleResolver;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The helpers for URLs, messages and forms, behind Spring Security and under a context path. */
class WebTest {
    private static Server server;

    record Booking(
            String guest,
            @Min(value = 1, message = "at least <one>") Integer nights,
            Boolean breakfast,
            List<String> extras) {}

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {
        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
                    .build();
        }

        @Bean
        Filter nonces() {
            return (request, response, chain) -> {
                request.setAttribute("cspNonce", "n0nce");
                chain.doFilter(request, response);
            };
        }

        @Bean
        LocaleResolver localeResolver() {
            CookieLocaleResolver resolver = new CookieLocaleResolver();
            resolver.setDefaultTimeZone(TimeZone.getTimeZone("Asia/Tokyo"));
            return resolver;
        }

        @Bean
        @UndiesView("links")
        HtmlTemplate<Void> links(Web web) {
            return (h, none) -> {
                h.a().id("order")
                        .href(web.url("/orders/{id}?q={q}", "a/b", "x&y=é +"))
                        .text(web.message("hello", "<Zoë>"));
                h.a().id("empty").href(web.url("/{a}/{b}", "", "host.example")).text(web.locale());
                h.link().href(web.resource("/site.css"));
                h.output(web.flash("saved").orElse("nothing"));
                h.defer(new CompletableFuture<String>().completeOnTimeout("late", 50, TimeUnit.MILLISECONDS))
                        .with(text -> h.b(text));
            };
        }

        @Bean
        @UndiesView("booking")
        HtmlTemplate<Void> booking(Web web) {
            return (h, none) -> {
                h.each(Rows.from(() -> IntStream.range(0, 100_000).mapToObj(RowsApplication::line)), line -> h.p(line));
                Form form = web.form("booking");
                h.form(() -> {
                    web.csrfField(h);
                    form.input(h, "guest", "text");
                    form.input(h, "nights", "number");
                    form.checkbox(h, "breakfast");
                    form.control(h.select(), "extras")
                            .with(() -> h.each(
                                    List.of("cot", "parking"),
                                    extra -> h.option()
                                            .selected(form.isSelected("extras", extra))
                                            .text(extra)));
                    h.each(form.errors("nights"), error -> h.em(error));
                });
            };
        }

        @Bean
        @UndiesView("instant")
        SheetTemplate<Void> instant() {
            return (book, none) -> book.sheet("When", sheet -> sheet.row().cell(Instant.parse("2026-01-31T20:00:00Z")));
        }

        @Controller
        static class Routes {
            @GetMapping({"/links", "/instant"})
            void byPath() {}

            @GetMapping("/booking")
            String blank(Model model) {
                model.addAttribute("booking", new Booking(null, 1, false, List.of()));
                return "booking";
            }

            @PostMapping("/booking")
            String save(@Valid @ModelAttribute Booking booking, BindingResult result, RedirectAttributes redirect) {
                redirect.addFlashAttribute("saved", booking.guest());
                return result.hasErrors() ? "booking" : "redirect:/links";
            }
        }
    }

    @BeforeAll
    static void start() {
        server = Server.tomcat(
                Application.class,
                "spring.security.user.password=unused",
                "server.servlet.context-path=/shop",
                "spring.web.resources.chain.strategy.content.enabled=true");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void urlsHaveTheContextPathEncodedValuesAndVersions() throws Exception {
        Document page = Jsoup.parse(server.client().get("/shop/links").body());
        assertThat(page.select("#order").attr("href")).isEqualTo("/shop/orders/a%2Fb?q=x%26y%3D%C3%A9%20%2B");
        assertThat(page.select("#empty").attr("href")).isEqualTo("/shop/host.example");
        String style = page.select("link").attr("href");
        assertThat(style).matches("/shop/site-[0-9a-f]{32}\\.css");
        assertThat(server.client().get(style).statusCode()).isEqualTo(200);
    }

    @Test
    void messagesFollowTheLocale() throws Exception {
        Document page = Jsoup.parse(
                server.client().get("/shop/links", "Accept-Language", "de").body());
        assertThat(page.select("a").eachText()).containsExactly("Hallo <Zoë>", "de");
    }

    @Test
    void scriptsOfDeferredPartsCarryTheNonce() throws Exception {
        Document page = Jsoup.parse(server.client().get("/shop/links").body());
        assertThat(page.select("script"))
                .isNotEmpty()
                .allMatch(script -> script.attr("nonce").equals("n0nce"));
    }

    @Test
    void exportsUseTheRequestsTimeZone() throws Exception {
        assertThat(server.client().get("/shop/instant?format=csv").body()).contains("2026-02-01", "05:00:00");
    }

    @Test
    void csrfFieldWorksAfterMegabytesWithNoSessionYet() throws Exception {
        Client client = server.client();
        String page = client.get("/shop/booking").body();
        assertThat(page.indexOf("_csrf")).isGreaterThan(3_000_000);
        assertThat(client.send("POST", "/shop/booking", "guest=Ann&nights=2").statusCode())
                .isNotIn(200, 302);
        assertThat(client.send("POST", "/shop/booking", "guest=Ann&nights=2&_csrf=" + token(page))
                        .statusCode())
                .isEqualTo(302);
        assertThat(Jsoup.parse(client.get("/shop/links").body())
                        .select("output")
                        .text())
                .isEqualTo("Ann");
    }

    @Test
    void rejectedFormShowsWhatWasTypedAndItsErrors() throws Exception {
        Client client = server.client();
        String token = token(client.get("/shop/booking").body());
        Document page = formOf(client.send(
                        "POST",
                        "/shop/booking",
                        "guest=%22%3E%3Cb%3E&nights=0&breakfast=true&extras=parking&format=pdf&_csrf=" + token)
                .body());
        assertThat(page.select("#guest").val()).isEqualTo("\"><b>");
        assertThat(page.select("[aria-invalid=true]").eachAttr("value")).containsExactly("0");
        assertThat(page.select("#breakfast[checked]")).hasSize(1);
        assertThat(page.select("option[selected]").eachText()).containsExactly("parking");
        assertThat(page.select("em").text()).isEqualTo("at least <one>");
        assertThat(formOf(client.send("POST", "/shop/booking", "nights=many&_csrf=" + token)
                                .body())
                        .select("#nights")
                        .val())
                .isEqualTo("many");
    }

    @Test
    void aUrlOutsideARequestNeedsTheBaseAddress() {
        assertThatIllegalStateException()
                .isThrownBy(() -> server.bean(Web.class).url("/orders"))
                .withMessageContaining("undies.base-url");
    }

    private static Document formOf(String page) {
        return Jsoup.parse(page.substring(page.indexOf("<form")));
    }

    private static String token(String page) {
        return URLEncoder.encode(formOf(page).select("[name=_csrf]").val(), UTF_8);
    }
}
