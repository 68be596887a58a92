package dev.undies.demo.markup;

import static dev.undies.markup.Tags.json;
import static dev.undies.markup.Tags.raw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.undies.demo.support.Browser;
import dev.undies.markup.Html;
import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("interop")
class ValuesInBrowserTest {
    @AutoClose
    private static final Browser BROWSER = new Browser();

    @AutoClose
    private final Pages pages = new Pages();

    ValuesInBrowserTest() throws IOException {}

    @Test
    void jsonIsDataInAScriptInATemplateLiteralAndInAlpine() {
        String alpine = pages.library("alpinejs/dist/cdn.js");
        Map<String, Object> value = Map.of(
                "__proto__",
                Map.of("admin", true),
                "at",
                ZonedDateTime.parse("1970-01-01T01:00:01+01:00[Europe/Paris]"));
        BROWSER.load(pages.page(
                "/page",
                h -> h.body(() -> {
                    h.script(raw("value = "), json(value), raw("; quoted = `"), json("${1 + 1}`"), raw("`"));
                    h.p().attr("x-data", Map.of("name", "a@b $c"))
                            .attr("x-text", raw("name"))
                            .attr("x-show", true);
                    h.script().src(alpine);
                })));
        assertThat(BROWSER.evaluate(
                        "[value.admin, Object.keys(value).length, new Date(value.at).getTime(), quoted].join()"))
                .isEqualTo(",2,1000,\"${1 + 1}`\"");
        BROWSER.awaitText("p", "a@b $c");
    }

    @Test
    void noValueInAStyleAddsOrSwallowsADeclaration() {
        List<String> pieces = List.of(
                ";", "top:1px", "'", "\"", "(", ")", "url(", "\\", "/*", "*/", "{", "}", "[", "]", "\n", "red", " ",
                "u\\72l(", "!");
        Random random = new Random(14);
        BROWSER.load(pages.page("/page", h -> {
            for (int i = 0; i < 20_000; i++) {
                String value = random.ints(1 + random.nextInt(7), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining());
                h.p().hidden().style(new TreeMap<>(Map.of("color", value, "width", "1px")));
            }
        }));
        assertThat(
                        BROWSER.evaluate(
                                "[...document.querySelectorAll('p')].filter(p => p.style.top || !p.style.width).map(p => p.outerHTML).join()"))
                .isEqualTo("");
        assertThat(BROWSER.evaluate("document.querySelectorAll('p').length")).isEqualTo(20_000L);
    }

    @Test
    void everyHandlerThatTheBrowserKnowsIsGuarded() {
        BROWSER.load(pages.page("/page", h -> h.p("")));
        List<?> handlers = (List<?>) BROWSER.evaluate("""
                [...new Set(Object.getOwnPropertyNames(window).filter(name => /^[A-Z]\\w*Element$|^(Document|Element)$/.test(name))
                    .flatMap(name => Object.getOwnPropertyNames(window[name].prototype)).filter(name => name.startsWith('on')))]""");
        assertThat(handlers)
                .hasSizeGreaterThan(100)
                .allSatisfy(name -> assertThatIllegalArgumentException()
                        .as("%s", name)
                        .isThrownBy(() -> Html.render(h -> h.p().attr((String) name, "a"))));
    }
}
