package dev.undies.markup;

import static dev.undies.markup.Tags.body;
import static dev.undies.markup.Tags.br;
import static dev.undies.markup.Tags.div;
import static dev.undies.markup.Tags.element;
import static dev.undies.markup.Tags.em;
import static dev.undies.markup.Tags.escape;
import static dev.undies.markup.Tags.h1;
import static dev.undies.markup.Tags.head;
import static dev.undies.markup.Tags.html;
import static dev.undies.markup.Tags.raw;
import static dev.undies.markup.Tags.span;
import static dev.undies.markup.Tags.title;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.output.Outputs;
import dev.undies.template.HtmlTemplate;
import java.io.StringWriter;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The cases that the manuals of the Ruby gem show, in Java. */
class GemManualTest {
    @Test
    void helloWorld() {
        assertThat(Html.render(Options.DEFAULT.indent(2), h -> {
                    h.doctype();
                    h.html(() -> {
                        h.head(() -> h.title("Hello World"));
                        h.body(() -> {
                            h.h1().classes("big").id("main").text("Hi There!");
                            h.p("this is a hello world & ", em("Undies"), " usage example.");
                        });
                    });
                }))
                .isEqualTo("""
                <!DOCTYPE html>
                <html>
                  <head>
                    <title>Hello World</title>
                  </head>
                  <body>
                    <h1 class="big" id="main">Hi There!</h1>
                    <p>this is a hello world &amp; <em>Undies</em> usage example.</p>
                  </body>
                </html>
                """);
    }

    @Test
    void capturedText() {
        assertThat(escape("ab&<>'\"/yz")).isEqualTo("ab&amp;&lt;&gt;&#x27;&quot;&#x2F;yz");
        assertThat(Tags.text("a<", raw("<b>"))).hasToString("a&lt;<b>");
        assertThat(raw("this will <em>not</em> be escaped")).hasToString("this will <em>not</em> be escaped");
    }

    @Test
    void capturedXml() {
        assertThat(element("thing")).hasToString("<thing />");
        assertThat(element("ns:thing")).hasToString("<ns:thing />");
        assertThat(element("thing", "some content")).hasToString("<thing>some content</thing>");
        assertThat(element("thing", "&<>")).hasToString("<thing>&amp;&lt;&gt;</thing>");
        assertThat(element("thing", raw("<raw>text</raw>"))).hasToString("<thing><raw>text</raw></thing>");
        assertThat(element("thing", "1 < 2", raw("<raw>text</raw>"), " & 4 > 3"))
                .hasToString("<thing>1 &lt; 2<raw>text</raw> &amp; 4 &gt; 3</thing>");
        assertThat(element("thing").attr("one", 1).attr("a", "Aye").text("some content"))
                .hasToString("<thing one=\"1\" a=\"Aye\">some content</thing>");
        assertThat(element("thing", element("Something", "Some Content"), element("AnotherThing", "more content")))
                .hasToString(
                        "<thing><Something>Some Content</Something><AnotherThing>more content</AnotherThing></thing>");
    }

    @Test
    void capturedHtml() {
        assertThat(br()).hasToString("<br />");
        assertThat(span("something")).hasToString("<span>something</span>");
        assertThat(div("contents")).hasToString("<div>contents</div>");
        assertThat(div().style("color: red").text("something"))
                .hasToString("<div style=\"color: red\">something</div>");
        assertThat(html(head(title("Hello World")), body(h1("Hi There!"))))
                .hasToString("<html><head><title>Hello World</title></head><body><h1>Hi There!</h1></body></html>");
    }

    @Test
    void idAndClassHelpers() {
        assertThat(h1().id("header")).hasToString("<h1 id=\"header\"></h1>");
        assertThat(h1().id("header").id("title")).hasToString("<h1 id=\"title\"></h1>");
        assertThat(h1().classes("header").classes("awesome")).hasToString("<h1 class=\"header awesome\"></h1>");
        assertThat(h1().classes("awesome").id("header")).hasToString("<h1 class=\"awesome\" id=\"header\"></h1>");
        assertThat(Html.render(
                        h -> h.h1().id("header").id("title").classes("header").classes("awesome")))
                .isEqualTo("<h1 id=\"title\" class=\"header awesome\"></h1>");
    }

    @Test
    void streamedText() {
        assertThat(Html.render(h -> h.text("this will be escaped & streamed")))
                .isEqualTo("this will be escaped &amp; streamed");
        assertThat(Html.render(h -> h.raw("this will <em>not</em> be escaped")))
                .isEqualTo("this will <em>not</em> be escaped");
    }

    @Test
    void streamedXml() {
        assertThat(Xml.render(x -> x.element("thing"))).isEqualTo("<thing />");
        assertThat(Xml.render(x -> x.element("thing").attr("one", 1).attr("a", "Aye")))
                .isEqualTo("<thing one=\"1\" a=\"Aye\" />");
        assertThat(Xml.render(x -> x.element("thing", () -> {
                    x.text("Some Content");
                    x.text("More Content");
                })))
                .isEqualTo("<thing>Some ContentMore Content</thing>");
        assertThat(Xml.render(x -> x.element("thing", () -> x.element("Something", "Some Content"))))
                .isEqualTo("<thing><Something>Some Content</Something></thing>");
    }

    @Test
    void declarationNamespacesAndComments() {
        assertThat(Xml.render(x -> {
                    x.declaration();
                    x.comment("a comment");
                    x.element("thing")
                            .attr("xmlns:ss", "urn:some-cool-namespace")
                            .with(() -> x.element("ss:Value")
                                    .attr("ss:some_attr", "some attr value")
                                    .text("Some Content"));
                }))
                .isEqualTo(
                        "<?xml version=\"1.0\" encoding=\"UTF-8\"?><!-- a comment --><thing xmlns:ss=\"urn:some-cool-namespace\">"
                                + "<ss:Value ss:some_attr=\"some attr value\">Some Content</ss:Value></thing>");
    }

    @Test
    void streamedHtml() {
        assertThat(Html.render(h -> {
                    h.br();
                    h.span("something");
                    h.div().style("border-top: 1px").with(() -> {
                        h.h1("Hello World");
                        h.p("blah blah");
                    });
                }))
                .isEqualTo(
                        "<br /><span>something</span><div style=\"border-top: 1px\"><h1>Hello World</h1><p>blah blah</p></div>");
    }

    @Test
    void aSourceWithLocalDataAndFourSpaces() throws Exception {
        HtmlTemplate<Map<String, Object>> source = (h, data) -> h.div(() -> h.p(data.get("content")));
        Map<String, Object> data = Map.of("content", "Some Content!!");
        assertThat(Html.render(h -> source.render(h, data))).isEqualTo("<div><p>Some Content!!</p></div>");
        assertThat(Html.render(Options.DEFAULT.indent(4), h -> source.render(h, data)))
                .isEqualTo("<div>\n    <p>Some Content!!</p>\n</div>\n");
    }

    @Test
    void theBuilderAndManualApproachesAgree() {
        String expected = "<div id=\"something\">Some Thing!</div><div><span>hi</span></div>";
        StringWriter built = new StringWriter();
        Html builder = Html.to(Outputs.of(built));
        builder.div().id("something").text("Some Thing!");
        builder.div(() -> builder.span("hi"));
        builder.finish();
        assertThat(built).hasToString(expected);

        StringBuilder pushed = new StringBuilder();
        Html manual = Html.to(Outputs.of(pushed));
        manual.div().id("something").push();
        manual.text("Some Thing!");
        manual.pop();
        manual.pop();
        manual.div().push();
        manual.span("hi");
        manual.finish();
        assertThat(pushed).hasToString(expected);
    }
}
