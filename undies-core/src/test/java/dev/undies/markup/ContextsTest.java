package dev.undies.markup;

import static dev.undies.markup.Tags.json;
import static dev.undies.markup.Tags.raw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.undies.Action;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' text stays text. */
class ContextsTest {
    record Point(int x, String label) {}

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/a",
                "a/b:c",
                "?q=a:b",
                "#x",
                "",
                "//host/a",
                "http://a",
                "HTTPS://a",
                "mailto:a@b",
                "tel:1",
                "sms:1",
                "ftp://a",
                "1a:b"
            })
    void safeUrlsPass(String url) {
        assertThat(attribute(h -> h.a().href(url), "href")).isEqualTo(url);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "javascript:f()",
                "JaVaScRiPt:f()",
                " \u0001javascript:f()",
                "java\tscr\nipt:f()//",
                "vbscript:x",
                "data:text/html,x",
                "data:image/png;base64,AA",
                "app:x"
            })
    void otherUrlsBecomeInvalid(String url) {
        for (String name : List.of(
                "href", "SRC", "action", "formaction", "poster", "cite", "data", "srcset", "xlink:href", "ping")) {
            if (!(url.contains("\t") && List.of("srcset", "ping").contains(name))) {
                assertThat(attribute(h -> h.element("A").attr(name, url), name.toLowerCase(Locale.ROOT)))
                        .as(name)
                        .isEqualTo("about:invalid");
            }
        }
        assertThat(Tags.a().href(url)).hasToString("<a href=\"about:invalid\"></a>");
    }

    @Test
    void theSchemeIsReadOverAllParts() {
        assertThat(attribute(h -> h.a().href("", "java", "script", ':', "f()"), "href"))
                .isEqualTo("about:invalid");
        assertThat(attribute(h -> h.a().href("javascript:", 1), "href")).isEqualTo("about:invalid");
        assertThat(attribute(h -> h.a().href(raw("java"), "script:f()"), "href"))
                .isEqualTo("about:invalid");
        assertThat(attribute(h -> h.a().href(raw("javascript:f("), json("%22"), raw(")")), "href"))
                .isEqualTo("about:invalid");
        assertThat(attribute(h -> h.img().srcset("a.png 1x,javascript:f() 2x"), "srcset"))
                .isEqualTo("about:invalid");
        assertThat(attribute(h -> h.element("animate").attr("values", "a;javascript:f()"), "values"))
                .isEqualTo("about:invalid");
    }

    @Test
    void rawLiftsTheUrlRule() {
        assertThat(attribute(h -> h.a().href(raw("javascript:f(\"a\")")), "href"))
                .isEqualTo("javascript:f(\"a\")");
        assertThat(attribute(h -> h.a().href(raw("app:open/"), "user text"), "href"))
                .isEqualTo("app:open/user text");
    }

    @Test
    void onlyRasterDataPassesOnImages() {
        assertThat(attribute(h -> h.img().src("data:image/png;base64,AA"), "src"))
                .isEqualTo("data:image/png;base64,AA");
        assertThat(attribute(h -> h.img().srcset("data:image/gif;base64,AA 2x"), "srcset"))
                .isEqualTo("data:image/gif;base64,AA 2x");
        assertThat(attribute(h -> h.img().src("data:image/svg+xml,x"), "src")).isEqualTo("about:invalid");
    }

    @ParameterizedTest
    @ValueSource(strings = {"onclick", "ONLOAD", "hx-on:click", "data-hx-on-click", "srcdoc"})
    void handlersTakeOnlyTrustedValues(String name) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Html.render(h -> h.div().attr(name, raw("f("), "user", raw(")"))))
                .withMessage(
                        "The attribute " + name
                                + " of <div> holds code, so it takes only trusted values. Wrap your own code in raw(…), and pass data as json(…).");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Tags.div().attr(name, "f()").toString());
        assertThat(attribute(
                        h -> h.div().attr(name, raw("f("), json("\"'"), raw(") && 1")), name.toLowerCase(Locale.ROOT)))
                .isEqualTo("f(\"\\\"\\u0027\") && 1");
    }

    @Test
    void capturedMarkupInSrcdocIsEscapedOnceMore() {
        assertThat(attribute(h -> h.iframe().attr("srcdoc", Tags.p("<script>")), "srcdoc"))
                .isEqualTo("<p>&lt;script&gt;</p>");
    }

    @Test
    void anElementOfAnyNameInSrcdocFollowsTheRulesOfHtml() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Html.render(h -> h.iframe().attr("srcdoc", Tags.element("script", "f()"))));
    }

    @Test
    void capturedTextInAnAttributeIsEscapedOnce() {
        assertThat(attribute(h -> h.a().href(Tags.text("/x?a=1&b=", 2)), "href"))
                .isEqualTo("/x?a=1&b=2");
        assertThat(attribute(h -> h.a().href("/x/", (Long) null), "href")).isEqualTo("/x/");
    }

    @Test
    void aBrowserNamespaceHoldsForItsElementOnlyAndInAnyOrderOfAttributes() {
        String xhtml = "http://www.w3.org/1999/xhtml";
        assertThatIllegalStateException()
                .isThrownBy(() ->
                        Xml.render(x -> x.element("img").attr("onerror", "f()").attr("xmlns", xhtml)))
                .withMessageContaining("Declare the namespace first");
        assertThat(Xml.render(x -> x.element("feed", () -> {
                    x.element("div")
                            .attr("xmlns", xhtml)
                            .with(() -> x.element("form").attr("action", "urn:a"));
                    x.element("job").attr("action", "urn:a");
                })))
                .endsWith("<form action=\"about:invalid\" /></div><job action=\"urn:a\" /></feed>");
    }

    @Test
    void scriptsAndStylesTakeOnlyCode() {
        assertThat(Html.render(h -> h.script(raw("if (a < b && c) f("), json("</script><!--"), raw(", "), 5, raw(")"))))
                .isEqualTo("<script>if (a < b && c) f(\"\\u003c/script\\u003e\\u003c!--\", 5)</script>");
        assertThat(Html.render(h -> h.style(() -> h.raw("a > b {}")))).isEqualTo("<style>a > b {}</style>");
        List<Action<Html, RuntimeException>> plainText = List.of(
                h -> h.script("f()"),
                h -> h.element("SCRIPT").text("f()"),
                h -> h.style(() -> h.text("a")),
                h -> h.style(json("a")),
                h -> h.text(Tags.script("f()")),
                h -> h.script(Html.capture(inner -> inner.text("f()"))),
                h -> h.script(Tags.text("f()")));
        plainText.forEach(source -> assertThatIllegalArgumentException()
                .isThrownBy(() -> Html.render(source))
                .withMessageContaining("holds code"));
        assertThatIllegalStateException()
                .isThrownBy(() -> Html.render(h -> h.script(() -> h.b("x"))))
                .withMessageContaining("<b> cannot stand inside <script>");
    }

    @Test
    void jsonLiterals() {
        assertThat(json(Arrays.asList(
                        null,
                        true,
                        1.5,
                        new int[] {1},
                        Map.of("k", Optional.empty()),
                        new Point(1, "\u2028\n\\"),
                        LocalDate.EPOCH)))
                .hasToString(
                        "[null,true,1.5,[1],{\"k\":null},{\"x\":1,\"label\":\"\\u2028\\u000a\\\\\"},\"1970-01-01\"]");
        assertThatIllegalArgumentException().isThrownBy(() -> json(Double.NaN)).withMessageContaining("no number NaN");
    }

    @Test
    void browserRulesHoldInXmlOnlyWhereABrowserWouldRunIt() {
        assertThat(Xml.render(x -> x.element("job")
                        .attr("online", "yes")
                        .attr("action", "urn:run")
                        .with(() -> x.element("script", "a<b"))))
                .isEqualTo("<job online=\"yes\" action=\"urn:run\"><script>a&lt;b</script></job>");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Xml.render(x -> x.element("svg").attr("onload", "f()")));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Xml.render(x -> x.element("a")
                        .attr("xmlns:h", "http://www.w3.org/1999/xhtml")
                        .with(() -> x.element("h:script", "f()"))));
    }

    @Test
    void contentCannotEndCommentsCdataOrInstructions() {
        assertThat(Html.render(h -> h.comment("--></noscript>--"))).isEqualTo("<!-- - -&gt;&lt;/noscript&gt;- -  -->");
        assertThat(Xml.render(x -> x.comment("a--->"))).isEqualTo("<!-- a- - -> -->");
        assertThat(Xml.render(x -> x.cdata("a]]>b"))).isEqualTo("<![CDATA[a]]]]><![CDATA[>b]]>");
        assertThat(Xml.render(x -> x.instruction("p", "a?>b"))).isEqualTo("<?p a? >b?>");
    }

    @Test
    void aLeadingNewlineSurvivesTheParser() {
        assertThat(Html.render(h -> {
                    h.pre("\na");
                    h.textarea(() -> h.text("", null, "\nb", "\nc"));
                    h.pre(Tags.b("\nd"));
                    h.pre("e\n");
                    h.pre(Html.capture(inner -> inner.text("\nf")));
                }))
                .isEqualTo(
                        "<pre>\n\na</pre><textarea>\n\nb\nc</textarea><pre><b>\nd</b></pre><pre>e\n</pre><pre>\n\nf</pre>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a b", "a>", "a\"", "a/", "a=b", "a\0"})
    void illegalNames(String name) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Html.render(h -> h.element(name)))
                .withMessageContaining("not a legal element name");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Tags.element(name))
                .withMessageContaining("not a legal element name");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Html.render(h -> h.p().attr(name, 1)))
                .withMessageContaining("not a legal attribute name");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Xml.render(x -> x.element("a").attr(name, 1)));
    }

    @Test
    void xmlNamesAreStricter() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Xml.render(x -> x.element("a").attr("@click", "x")))
                .withMessageContaining("\"@click\" on <a>");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Html.render(h -> h.p().attr("data", Map.of("a onload", "x"))));
    }

    private static String attribute(Action<Html, RuntimeException> source, String name) {
        return Jsoup.parse(Html.render(source)).body().child(0).attr(name);
    }
}
