package dev.undies.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.awaitility.Awaitility.await;

import dev.undies.spring.data.SqlRows;
import dev.undies.spring.support.Client;
import dev.undies.spring.support.Gate;
import dev.undies.spring.support.Server;
import dev.undies.spring.support.Server.Container;
import dev.undies.template.HtmlTemplate;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.session.jdbc.config.annotation.web.http.EnableJdbcHttpSession;
import org.springframework.session.web.http.SessionRepositoryFilter;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** A slow page is committed from the background, which must not cost the visitor a session, a login or a token. */
@Timeout(120)
class SlowPageSessionTest {
    private static final Pattern TOKEN = Pattern.compile("name=\"_csrf\" value=\"([^\"]+)\"");

    private static volatile Gate gate;

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {
        /** Saving the context implicitly happens at the commit, from the committing thread's holder. */
        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
                    .securityContext(context -> context.requireExplicitSave(false)
                            .securityContextRepository(new HttpSessionSecurityContextRepository()))
                    .headers(headers ->
                            headers.addHeaderWriter((request, response) -> response.setHeader("X-User", user())))
                    .build();
        }

        static String user() {
            return SecurityContextHolder.getContext().getAuthentication().getName();
        }

        @Bean
        @UndiesView("slow")
        HtmlTemplate<Void> slow(Web web, SqlRows sql) {
            return (h, none) -> h.body(() -> {
                h.h1("Shell");
                h.each(sql.query("select 1", Long.class).map(Application::whenLetThrough), row -> h.p(row));
                web.csrfField(h);
            });
        }

        /** The row's connection is held meanwhile. */
        private static long whenLetThrough(long row) {
            assertThatCode(gate::await).doesNotThrowAnyException();
            return row;
        }

        @Controller
        static class Routes {
            @GetMapping("/slow")
            String slow() {
                return "slow";
            }

            @GetMapping("/login")
            @ResponseBody
            String login(HttpSession session) {
                SecurityContextHolder.setContext(new SecurityContextImpl(
                        UsernamePasswordAuthenticationToken.authenticated("zoe", "", List.of())));
                session.setAttribute(
                        HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY,
                        SecurityContextHolder.getContext());
                return user();
            }

            @PostMapping("/user")
            @ResponseBody
            String whoAmI() {
                return user();
            }
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableJdbcHttpSession(cleanupCron = "-")
    @Import(Application.class)
    static class WithSpringSession {
        @Bean
        FilterRegistrationBean<SessionRepositoryFilter<?>> sessionsFirst(SessionRepositoryFilter<?> filter) {
            FilterRegistrationBean<SessionRepositoryFilter<?>> registration = new FilterRegistrationBean<>(filter);
            registration.setOrder(SessionRepositoryFilter.DEFAULT_ORDER);
            return registration;
        }
    }

    @ParameterizedTest
    @CsvSource({"TOMCAT,false", "JETTY,false", "TOMCAT,true"})
    void sessionLoginAndTokenSurvive(Container container, boolean springSession) throws Exception {
        try (Server server = start(container, springSession)) {
            for (String user : List.of("anonymousUser", "zoe")) {
                Client visitor = server.client();
                if (user.equals("zoe")) {
                    assertThat(visitor.get("/login").body()).isEqualTo(user);
                }
                gate = new Gate();

                HttpResponse<InputStream> page = visitor.open("/slow");
                Client.readUntil(page.body(), "Shell");
                gate.open();

                assertThat(Client.header(page, "X-User")).isEqualTo(user);
                assertThat(Client.header(page, "X-Frame-Options")).isEqualTo("DENY");
                assertThat(visitor.send("POST", "/user", "_csrf=" + token(page)).body())
                        .isEqualTo(user);
            }
        }
    }

    /** All ten connections are held by pages that have yet to commit, or else waited for. */
    @Test
    void twentySlowPagesShareAPoolOfTenWithSpringSession() throws Exception {
        ExecutorService visitors = Executors.newCachedThreadPool();
        try (Server server = start(Container.TOMCAT, true)) {
            gate = new Gate();
            AtomicInteger shells = new AtomicInteger();
            List<Future<String>> tokens = IntStream.range(0, 20)
                    .mapToObj(i -> visitors.submit(() -> {
                        HttpResponse<InputStream> page = server.client().open("/slow");
                        Client.readUntil(page.body(), "Shell");
                        shells.incrementAndGet();
                        return token(page);
                    }))
                    .toList();

            await().atMost(Duration.ofSeconds(20)).until(() -> shells.get() >= 10);
            gate.open();

            for (Future<String> token : tokens) {
                assertThat(token.get(20, TimeUnit.SECONDS)).isNotEmpty();
            }
        } finally {
            visitors.shutdownNow();
        }
    }

    private static Server start(Container container, boolean springSession) {
        return new Server(
                container,
                springSession ? WithSpringSession.class : Application.class,
                "spring.security.user.password=unused",
                "spring.datasource.url=jdbc:h2:mem:" + UUID.randomUUID(),
                "spring.jpa.open-in-view=false",
                "spring.sql.init.schema-locations=classpath:org/springframework/session/jdbc/schema-h2.sql",
                "undies.grace-period=100ms");
    }

    private static String token(HttpResponse<InputStream> page) throws IOException {
        return TOKEN.matcher(new String(page.body().readAllBytes(), UTF_8))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
