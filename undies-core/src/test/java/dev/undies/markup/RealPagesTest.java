package dev.undies.markup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.undies.Action;
import dev.undies.output.internal.Output;
import dev.undies.template.HtmlTemplate;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Attributes and content as libraries and other vocabularies need them. */
class RealPagesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hx-disable      | hx-disable="true"      |
            data-hx-preserve | data-hx-preserve="true" |
            hx-boost        | hx-boost="true"        | hx-boost="false"
            translate       | translate="yes"        | translate="no"
            autocomplete    | autocomplete="on"      | autocomplete="off"
            focusable       | focusable="true"       | focusable="false"
            stretchy        | stretchy="true"        | stretchy="false"
            displaystyle    | displaystyle="true"    | displaystyle="false"
            x-show          | x-show="true"          | x-show="false"
            :open           | :open="true"           | :open="false"
            x-cloak         | x-cloak                |
            """)
    void booleans(String name, String whenTrue, String whenFalse) {
        assertThat(Html.render(h -> h.p().attr(name, true))).isEqualTo("<p " + whenTrue + "></p>");
        assertThat(Html.render(h -> h.p().attr(name, false)))
                .isEqualTo(whenFalse == null ? "<p></p>" : "<p " + whenFalse + "></p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"only", "online", "once", "one", "on", "on-sale", "onboarding", "ontology"})
    void aWordThatStartsWithOnIsNoHandler(String name) {
        assertThat(Html.render(h -> h.p().attr(name, "a"))).isEqualTo("<p " + name + "=\"a\"></p>");
    }

    @Test
    void mapsGiveDeclarationsAndJson() {
        Map<String, Object> style = new TreeMap<>(Map.of(
                "--gap",
                2,
                "background",
                "url(data:image/png;base64,AA)",
                "color",
                Optional.empty(),
                "font-family",
                "'A;B', serif"));
        String expected =
                "<p style=\"--gap: 2; background: url(data:image/png;base64,AA); font-family: &#x27;A;B&#x27;, serif\" hx-vals=\"{&quot;ids&quot;:[1,2]}\"></p>";
        Map<String, Object> htmx = Map.of("vals", Map.of("ids", List.of(1, 2)));
        assertThat(Html.render(h -> h.p().style(style).attr("hx", htmx))).isEqualTo(expected);
        assertThat(Tags.p().style(style).attr("hx", htmx)).hasToString(expected);
        assertThat(Tags.p().style(Map.of("color", "red;top:0"))).hasToString("<p style=\"color: red\\3b top:0\"></p>");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Html.render(h -> h.p().style(Map.of("a:b;c", 1))))
                .withMessageContaining("\"a:b;c\"");
    }

    @Test
    void aTemplateScriptTakesElementsButNoScript() {
        assertThat(Html.render(h -> h.script().type("text/template").with(() -> h.li("</script>"))))
                .isEqualTo("<script type=\"text/template\"><li>&lt;&#x2F;script&gt;</li></script>");
        assertThatIllegalStateException()
                .isThrownBy(() ->
                        Html.render(h -> h.script().type("text/template").with(() -> h.p(() -> h.script()))));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Html.render(h -> h.script().type("text/template").text(Html.capture(inner -> inner.script()))));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Html.render(h ->
                        h.script().type("text/template").type(Optional.empty()).text("a")));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Html.render(h -> h.script().type("text/babel").text("a")));
    }

    @Test
    void anSvgScriptTakesCdata() {
        assertThat(Xml.render(x -> x.element("svg", () -> x.element("script", () -> x.cdata("a<b")))))
                .isEqualTo("<svg><script><![CDATA[a<b]]></script></svg>");
    }

    @Test
    void arraysAndIterablesGiveTheirItems() {
        Iterable<String> letters = () -> List.of("a", "b").iterator();
        Object[] content = {new int[] {1, 2}, letters, OptionalInt.of(3), new char[] {'c', 'd'}, Path.of("e")};
        assertThat(Html.render(h -> h.p().title(content).text(content)))
                .isEqualTo("<p title=\"1 2a b3cde\">12ab3cde</p>");
        assertThat(Tags.p().title(content).text(content)).hasToString("<p title=\"1 2a b3cde\">12ab3cde</p>");
        assertThat(Text.render(t -> t.text(content))).isEqualTo("12ab3cde");
    }

    @Test
    void noIdentityIsPrinted() {
        record Card() implements HtmlTemplate<String> {
            @Override
            public void render(Html h, String model) {
                h.p(model);
            }
        }
        List<Object> cycle = new ArrayList<>();
        Map<String, Object> inCycle = Map.of("a", cycle);
        cycle.add(List.of("x", inCycle));
        List<Object> self = new ArrayList<>();
        self.add(new Object[] {self});
        for (Object value : List.of(
                new Object(),
                new byte[1],
                (Runnable) () -> {},
                (Supplier<String>) () -> "",
                new Card(),
                new CompletableFuture<>(),
                List.of(Map.of("a", new Object())),
                cycle,
                self,
                inCycle)) {
            assertThatIllegalArgumentException().isThrownBy(() -> Html.render(h -> h.p(value)));
            assertThatIllegalArgumentException().isThrownBy(() -> Html.render(h -> h.p().title(value)));
            assertThatIllegalArgumentException().isThrownBy(() -> Tags.p(value));
            assertThatIllegalArgumentException().isThrownBy(() -> Text.render(t -> t.text(value)));
        }
    }

    @Test
    void aDeclaredDocumentHasOneRootAndNothingElse() {
        Map<String, Action<Xml, RuntimeException>> faults = Map.of(
                "<b> would be a second root after <a>", x -> x.element("b", 1),
                "\"tail\" stands outside the root", x -> x.text("tail"),
                "\"7\" stands outside the root", x -> x.text(7),
                "<![CDATA[", x -> x.cdata(" "),
                "one doctype, before its root", x -> x.doctype("a", null, null));
        faults.forEach((message, fault) -> {
            Action<Xml, RuntimeException> body = x -> {
                x.element("a", () -> x.element("c", 1));
                x.text("\n");
                x.comment("end");
                fault.accept(x);
            };
            assertThat(Xml.render(body)).startsWith("<a><c>1</c></a>");
            assertThatIllegalStateException()
                    .isThrownBy(() -> Xml.render(x -> {
                        x.declaration();
                        body.accept(x);
                    }))
                    .withMessageContaining(message);
        });
        assertThat(Xml.render(x -> {
                    x.declaration();
                    x.raw("<list>");
                    x.element("a");
                    x.element("a");
                    x.raw("</list>");
                }))
                .endsWith("<list><a /><a /></list>");
    }

    @Test
    void prettyXmlAddsNothingWhereABrowserWouldShowIt() {
        assertThat(Xml.render(
                        Options.DEFAULT.indent(1),
                        x -> x.element(
                                "entry",
                                () -> x.element("div")
                                        .attr("xmlns", "http://www.w3.org/1999/xhtml")
                                        .with(() -> {
                                            x.element("pre", () -> x.element("code", "a"));
                                            x.element("b", "b");
                                            x.element("i", "c");
                                            x.element("svg")
                                                    .attr("xmlns", "http://www.w3.org/2000/svg")
                                                    .with(() -> x.element("text", () -> {
                                                        x.element("tspan", "d");
                                                        x.element("tspan", "e");
                                                    }));
                                        }))))
                .isEqualTo("""
                <entry>
                 <div xmlns="http://www.w3.org/1999/xhtml">
                  <pre><code>a</code></pre>
                  <b>b</b><i>c</i><svg xmlns="http://www.w3.org/2000/svg">
                   <text><tspan>d</tspan><tspan>e</tspan></text>
                  </svg>
                 </div>
                </entry>
                """);
    }

    @Test
    void longChainsNeedNoStack() {
        Markup chain = Tags.text();
        Tag tag = Tags.p();
        for (int i = 0; i < 100_000; i++) {
            chain = Tags.text(chain, "x");
            tag = tag.attr("a" + i, i).classes("c");
        }
        assertThat(Tags.p().title(chain).text(chain).toString()).hasSize(200_016);
        assertThat(tag.toString()).startsWith("<p a0=\"0\" class=\"c c ").endsWith(" a99999=\"99999\"></p>");
    }

    @Property(tries = 200, seed = "14")
    void aLargeTagIsEditedAsASmallOneIs(
            @ForAll @Size(max = 12) List<@IntRange(min = 0, max = 7) Integer> calls,
            @ForAll @IntRange(min = 0, max = 12) int place) {
        Function<String, String> render = filler -> Html.render(h -> {
            Element p = h.p();
            for (int i = 0; i <= calls.size(); i++) {
                if (i == Math.min(place, calls.size())) {
                    p.attr("filler", filler);
                }
                switch (i < calls.size() ? calls.get(i) : -1) {
                    case 0 -> p.classes("c" + i);
                    case 1 -> p.attr("class", "");
                    case 2 -> p.attr("CLASS", true);
                    case 3 -> p.attr("class", (Object) null);
                    case 4 -> p.title("<", i);
                    case 5 -> p.attr("TITLE", false);
                    case 6 -> p.hidden();
                    default -> p.attr("é", i);
                }
            }
        });
        String large = "x".repeat(5000);
        assertThat(render.apply(large).replace(large, "x")).isEqualTo(render.apply("x"));
    }

    @Test
    void aHugeAttributeIsNotHeldInTheBuffer() {
        int[] largestWrite = {0};
        OutputStream out = new ByteArrayOutputStream() {
            @Override
            public void write(byte[] bytes, int offset, int length) {
                largestWrite[0] = Math.max(largestWrite[0], length);
            }
        };
        Html.write(
                out,
                h -> h.img()
                        .alt("a")
                        .src("data:image/png;base64,", "A".repeat(2_000_000))
                        .alt("b"));
        assertThat(largestWrite[0]).isBetween(1000, Output.DEFAULT_SIZE);
    }
}
