package dev.undies.markup;

import static dev.undies.markup.Tags.json;
import static dev.undies.markup.Tags.raw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.undies.Action;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlsTest {
    private static final String SVG = "http://www.w3.org/2000/svg";
    private static final Options STRICT = Options.DEFAULT.strict(true);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            img      | srcset | https://cdn.example/rs=w:365,h:365/a.jpg 1x, /b,c:d.jpg 2x | true
            img      | srcset | a.jpg 1x,javascript:f() 2x | false
            img      | srcset | a.jpg, app:x               | false
            img      | src    | cid:logo@example           | true
            td       | background | cid:paper              | true
            a        | href   | cid:logo@example           | false
            iframe   | src    | about:blank                | true
            iframe   | src    | about:config               | false
            link     | href   | data:,                     | true
            script   | src    | data:,alert(1)             | false
            my-chart | data   | Revenue: 5                 | true
            my-form  | action | Save: now                  | true
            my-form  | action | javascript:f()             | false
            my-link  | href   | javascript:f()             | false
            object   | data   | Revenue: 5                 | false
            """)
    void inHtml(String element, String attribute, String url, boolean kept) {
        assertThat(Html.render(h -> h.element(element).attr(attribute, url)))
                .contains('"' + (kept ? url : "about:invalid") + '"');
    }

    @ParameterizedTest
    @CsvSource({
        "cid:part1,true",
        "urn:isbn:1,true",
        "s3://b/k,true",
        "'data:application/pdf;base64,AA',true",
        "javascript:f(),false",
        "'data:text/html,x',false"
    })
    void inXmlThatNoBrowserFollows(String url, boolean kept) {
        String expected = "href=\"" + (kept ? url : "about:invalid");
        assertThat(Xml.render(x -> x.element("link").attr("href", url))).contains(expected);
        assertThat(Xml.render(x -> x.element("feed").attr("xmlns:s", SVG).with(() -> {
                    x.element("s:a").attr("href", url);
                    x.element("g").attr("xmlns", SVG).with(() -> x.element("a").attr("href", url));
                    x.element("link").attr("href", url);
                })))
                .contains("<s:a href=\"about:invalid", "<a href=\"about:invalid", "<link " + expected);
    }

    @Test
    void anApplicationAddsSchemesButNoneThatRunsCode() {
        assertThat(Html.render(Options.DEFAULT.urlSchemes("Geo:"), h -> h.a().href("GEO:1,2")))
                .contains("GEO:1,2");
        for (String scheme : List.of("javascript", "data", "", "a b", "geo://")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Options.DEFAULT.urlSchemes(scheme))
                    .withMessageContaining('"' + scheme + '"');
        }
    }

    @Test
    void aReplacedUrlIsLoggedOnce() {
        List<String> messages = new ArrayList<>();
        Logger log = Logger.getLogger("dev.undies.markup");
        log.setFilter(entry -> !messages.add(entry.getMessage()));
        try {
            Html.render(h -> h.each(List.of(1, 2), i -> h.a().href("logged:", i)));
        } finally {
            log.setFilter(null);
        }
        assertThat(messages).singleElement().asString().contains("\"logged:1\" in href of <a>", "urlSchemes");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@click",
                ":class",
                "x-on:click.prevent",
                "x-data",
                "X-HTML",
                "v-html",
                "v-bind:a",
                "#default",
                "data-on:click",
                "data-on-click",
                "data-signals",
                "data-text",
                "hx-vals",
                "data-hx-headers",
                "hx-vars",
                "hx-trigger",
                "_"
            })
    void whenStrictAnExpressionTakesOnlyTrustedValues(String name) {
        assertThat(Html.render(h -> h.p().attr(name, "a[b]"))).contains("a[b]");
        assertThat(Html.render(STRICT, h -> h.p().attr(name, raw("f("), json("a"), raw(")"))))
                .contains("f(&quot;a&quot;)");
        for (Action<Html, RuntimeException> page : List.<Action<Html, RuntimeException>>of(
                h -> h.p().attr(name, "a[b]"),
                h -> h.p().attr(name, raw("f"), "[b]"),
                h -> h.iframe().attr("srcdoc", Tags.p().attr(name, "a[b]")))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Html.render(STRICT, page))
                    .withMessageContaining(name + " of <p> holds code");
        }
    }

    @Test
    void whenStrictWhatIsNoCodeStaysPlain() {
        Action<Html, RuntimeException> page = h -> {
            h.p().attr("hx-trigger", "click delay:1s")
                    .attr("x-ref", "a")
                    .attr("x-data", "")
                    .data("text-color", "red")
                    .data("online", "y")
                    .attr("hx-get", "/a");
            h.script().src("/app.js?v=", 2);
            h.script().src(raw("https://cdn.example/"), "a.js");
            h.img().src("https://cdn.example/a.png");
            h.meta().httpEquiv("refresh").content("5; url=/next");
            h.meta().content("https://example.com/").name("url");
            h.meta().httpEquiv("refresh").content(raw("0;url=https://example.com/"), "next");
        };
        assertThat(Html.render(STRICT, page)).isEqualTo(Html.render(page));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://other.example/",
                "//other.example/",
                "/\\other.example/",
                " /\t/other.example/",
                "http:other.example/"
            })
    void whenStrictCodeComesFromNoOtherOrigin(String url) {
        for (Action<Html, RuntimeException> page : List.<Action<Html, RuntimeException>>of(
                h -> h.script().src(url),
                h -> h.script().src(url, 1),
                h -> h.base().href(url),
                h -> h.p().attr("hx-get", url),
                h -> h.svg(() -> h.script().attr("xlink:href", url)),
                h -> h.meta().httpEquiv("Refresh").content("0; URL = '" + url),
                h -> h.meta().content("0,", url).httpEquiv("refresh"))) {
            assertThat(Html.render(page)).contains("other.example");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Html.render(STRICT, page))
                    .withMessageContaining("another origin");
        }
    }
}
