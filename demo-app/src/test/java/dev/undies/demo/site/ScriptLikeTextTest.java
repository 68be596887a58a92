package dev.undies.demo.site;

import static dev.undies.markup.Tags.json;
import static dev.undies.markup.Tags.raw;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.undies.demo.support.Browser;
import dev.undies.markup.Html;
import dev.undies.markup.Tags;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Chromium runs no text as script. A bare server sends the pages, since the demo's CSP would hide a fault. */
@Tag("interop")
class ScriptLikeTextTest {
    private static final List<String> TEXTS = List.of(
            "'\">--></title></textarea></script></svg><script>top.ran++</script>",
            "<img src=missing onerror=top.ran++>",
            "\" onerror=\"top.ran++",
            "\"+top.ran+++\"",
            "javascript:void(top.ran++)",
            " JaVa\tScRiPt:void(top.ran++)");

    @AutoClose
    private static Browser browser;

    private static HttpServer server;
    private static volatile String page;

    @BeforeAll
    static void start() throws IOException {
        browser = new Browser();
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            // Frames and images take the texts for relative addresses, and get nothing.
            boolean isPage = exchange.getRequestURI().getPath().equals("/page");
            exchange.getResponseHeaders().set("Content-Type", "text/html;charset=UTF-8");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write((isPage ? page : "").getBytes(UTF_8));
            exchange.close();
        });
        server.start();
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.stop(0);
        }
    }

    static List<Named<BiConsumer<Html, String>>> contexts() {
        return List.of(
                Named.of("text", (h, text) -> h.p(text)),
                Named.of("captured text", (h, text) -> h.div(Tags.b(text))),
                Named.of("attribute", (h, text) -> h.img().src("missing").alt(text)),
                Named.of("class", (h, text) -> h.div().classes(text)),
                Named.of("link", (h, text) -> h.a().href(text).text("Link")),
                Named.of("frame address", (h, text) -> h.iframe().src(text)),
                Named.of("frame document", (h, text) -> h.iframe().attr("srcdoc", Tags.p(text))),
                Named.of("title", (h, text) -> h.title(text)),
                Named.of("textarea", (h, text) -> h.textarea(text)),
                Named.of("JSON in a script", (h, text) -> h.script(raw("var data = "), json(text))),
                Named.of(
                        "JSON in a handler",
                        (h, text) -> h.img().src("missing").attr("onerror", raw("void "), json(text))),
                Named.of("comment", (h, text) -> h.comment(text)),
                Named.of("SVG text", (h, text) -> h.element("svg", () -> h.element("text", text))),
                Named.of(
                        "SVG link",
                        (h, text) -> h.element("svg", () -> h.element("a").attr("href", text))));
    }

    @ParameterizedTest
    @MethodSource("contexts")
    void noneOfItRuns(BiConsumer<Html, String> context) {
        Function<String, String> escaped = text -> Html.render(h -> context.accept(h, text));
        assertThat(scriptsRunBy(escaped)).isZero();

        Function<String, String> pasted = text -> escaped.apply("PLACE").replace("PLACE", text);
        assertThat(scriptsRunBy(pasted))
                .as("the control, with the texts pasted in unescaped")
                .isPositive();
    }

    /** A link counts if a click would run it. */
    private static long scriptsRunBy(Function<String, String> markup) {
        page = "<!DOCTYPE html><script>var ran = 0</script><body>"
                + TEXTS.stream().map(markup).collect(Collectors.joining());
        browser.load("http://127.0.0.1:" + server.getAddress().getPort() + "/page?" + UUID.randomUUID());
        return (Long) browser.evaluate("ran + [...document.querySelectorAll('a[href]')]"
                + ".filter(a => URL.parse(a.getAttribute('href'))?.protocol === 'javascript:').length");
    }
}
