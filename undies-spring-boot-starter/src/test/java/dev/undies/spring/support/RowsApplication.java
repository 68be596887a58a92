package dev.undies.spring.support;

import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.spring.Download;
import dev.undies.spring.UndiesView;
import dev.undies.template.HtmlTemplate;
import dev.undies.template.SheetTemplate;
import dev.undies.template.TextTemplate;
import dev.undies.template.XmlTemplate;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.catalina.startup.Tomcat;
import org.apache.coyote.http2.Http2Protocol;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.filter.ShallowEtagHeaderFilter;

/** Serves whatever rows a test puts on its stage: as a view, as a download, and as a download in an entity. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
public class RowsApplication {
    public static final String ERROR_PAGE = "This is the error page";
    public static final String HANDLER_TEXT = "This is the catch-all handler";
    private static final Columns<String> COLUMNS = Columns.<String>empty().add("Text", text -> text);

    public static final class Stage {
        private final Semaphore ended = new Semaphore(0);
        private volatile Rows<String> rows = Rows.of(List.of("one"));

        public void show(Rows<String> next) {
            ended.drainPermits();
            rows = next;
        }

        /** Waits until a request has left the application. */
        public void awaitEnd() throws InterruptedException {
            if (!ended.tryAcquire(30, TimeUnit.SECONDS)) {
                throw new AssertionError("The request never ended");
            }
        }
    }

    record Lines(Rows<String> lines) {}

    /** Row number {@code index}, with a tail that does not compress. */
    public static String line(int index) {
        return "row-" + index + "-" + Long.toHexString(new SplittableRandom(index).nextLong());
    }

    @Bean
    Stage stage() {
        return new Stage();
    }

    @Bean
    @UndiesView("lines")
    HtmlTemplate<Lines> page() {
        return (h, model) -> h.html(() -> h.body(() -> h.each(model.lines(), line -> h.p(line))));
    }

    @Bean
    @UndiesView("lines")
    SheetTemplate<Lines> sheet() {
        return (book, model) -> book.table("Lines", COLUMNS, model.lines());
    }

    @Bean
    @UndiesView("lines")
    XmlTemplate<Lines> feed() {
        return (x, model) -> x.element("lines", () -> x.each(model.lines(), line -> x.element("line", line)));
    }

    @Bean
    @UndiesView("lines")
    TextTemplate<Lines> text() {
        return (t, model) -> {
            t.line("Lines");
            t.each(model.lines(), line -> t.line(line));
        };
    }

    @Bean
    @UndiesView("error")
    HtmlTemplate<Map<String, Object>> errorPage() {
        return (h, model) -> h.p(ERROR_PAGE, " for ", model.get("status"));
    }

    @Bean
    FilterRegistrationBean<Filter> endOfRequest(Stage stage) {
        FilterRegistrationBean<Filter> filter = new FilterRegistrationBean<>((request, response, chain) -> {
            try {
                chain.doFilter(request, response);
            } finally {
                if (!((HttpServletRequest) request).getRequestURI().equals("/ping")) {
                    stage.ended.release();
                }
            }
        });
        filter.setDispatcherTypes(DispatcherType.REQUEST);
        filter.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return filter;
    }

    /** Boot has no property for this, and its customizers differ between versions. */
    @Bean
    @ConditionalOnProperty("test.http2-write-timeout")
    ApplicationListener<ApplicationReadyEvent> http2WriteTimeout(@Value("${test.http2-write-timeout}") long millis) {
        return ready -> {
            Object server = ReflectionTestUtils.invokeGetterMethod(ready.getApplicationContext(), "webServer");
            if (server.getClass().getSimpleName().startsWith("Tomcat")) {
                Tomcat tomcat = (Tomcat) ReflectionTestUtils.invokeGetterMethod(server, "tomcat");
                Http2Protocol protocol = (Http2Protocol) tomcat.getConnector().findUpgradeProtocols()[0];
                protocol.setWriteTimeout(millis);
                protocol.setStreamWriteTimeout(millis);
            }
        };
    }

    @Bean
    @ConditionalOnProperty("test.etag")
    ShallowEtagHeaderFilter etagFilter() {
        return new ShallowEtagHeaderFilter();
    }

    @Controller
    @CrossOrigin
    static class Pages {
        private final Stage stage;

        Pages(Stage stage) {
            this.stage = stage;
        }

        @GetMapping("/view")
        String view(Model model, HttpServletResponse response) {
            response.addCookie(new Cookie("kept", "yes"));
            model.addAttribute("lines", stage.rows);
            return "lines";
        }
    }

    @RestController
    @CrossOrigin
    static class Exports {
        private final Stage stage;

        Exports(Stage stage) {
            this.stage = stage;
        }

        @GetMapping("/download")
        Download download(HttpServletResponse response) {
            response.addCookie(new Cookie("kept", "yes"));
            return Download.workbook("lines", book -> book.table("Lines", COLUMNS, stage.rows));
        }

        @GetMapping("/entity")
        ResponseEntity<Download> entity(HttpServletResponse response) {
            return ResponseEntity.ok().header("X-Export", "lines").body(download(response));
        }

        @GetMapping("/ping")
        String ping() {
            return "pong";
        }

        @GetMapping("/other-failure")
        String otherFailure() {
            throw new IllegalStateException("Nothing to do with a view");
        }
    }

    @RestControllerAdvice
    @ConditionalOnProperty("test.catch-all")
    static class CatchAll {
        @ExceptionHandler(Exception.class)
        ResponseEntity<String> handle(Exception failure) {
            return ResponseEntity.internalServerError().body(HANDLER_TEXT);
        }
    }
}
