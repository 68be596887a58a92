package dev.undies.demo.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.undies.demo.support.EmbeddedDemo;
import dev.undies.markup.Html;
import dev.undies.template.HtmlTemplate;
import dev.undies.template.TemplateFolder;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConverterTest extends EmbeddedDemo {
    @TempDir
    Path folder;

    @Test
    void theCodeIsWhatOneWouldWrite() {
        assertThat(HtmlToJava.convert("""
<ul class="menu">
  <li><a href="/a" data-id="7">One</a></li>
  <li><b>Two</b> <i>words</i></li>
</ul>
<input required onclick="go()">""", "Menu")).contains("""
        h.ul().classes("menu").with(() -> {
            h.li(() -> h.a().href("/a").data("id", "7").text("One"));
            h.li(() -> {
                h.b("Two");
                h.text(" ");
                h.i("words");
            });
        });
        h.input().required().attr("onclick", raw("go()"));
""");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!--[if IE]><b>old</b><![endif]-->",
                "<tr><td>a</td>\n<td>b</td></tr>",
                "<pre>\n\n  a  \n\tb \"\"\" \\u0041 \\</pre><textarea>\n\n x </textarea>",
                "<script>\n  if (a < b && c) { s = \"\\n\"; }\r\n  // end \"</script><style>a>b { top: 0 }</style>",
                "<svg viewBox='0 0 1 1'><linearGradient id=a /><text>a <tspan>b</tspan></text><style>a&gt;b{}</style><use xlink:href='#a'/></svg>",
                "<a href='javascript:go()'>a</a> <!-- c --> <a href='geo:1,2'>b</a>&nbsp;\u200b<img src='data:image/svg+xml,x' alt>",
                "<my-tag @click='a' :b='c' th:text='${d}' text=e with=f classes=g hidden=until-found>x</my-tag><meta http-equiv=refresh content='1;url=https://example.com'>",
                "<iframe srcdoc='<b>x</b>'>a <b></iframe><noscript><img src=a></noscript><template><td>a</td></template><label for=a>A</label>",
                "<!DOCTYPE html PUBLIC \"-//W3C//DTD HTML 4.01//EN\"><title>a &amp; b</title><p>one<p>two <font color=red>x</font>",
                ""
            })
    void awkwardPiecesComeBackTheSame(String html) throws Exception {
        assertSameTree(html);
    }

    @Test
    void longAndDeepPagesStillCompile() throws Exception {
        assertSameTree("<div class=a><p>x</p>".repeat(150) + "<br class=b>".repeat(9000) + "é".repeat(70_000));
    }

    @Test
    void theJdksOwnPagesComeBackTheSame() throws Exception {
        Path site = folder.resolve("site");
        assertThat(java.util.spi.ToolProvider.findFirst("javadoc")
                        .orElseThrow()
                        .run(
                                new PrintWriter(new StringWriter()),
                                new PrintWriter(new StringWriter()),
                                "-d",
                                site.toString(),
                                "-Xdoclint:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                "../undies-core/src/main/java/dev/undies/data/Rows.java"))
                .isZero();
        for (String page : List.of("dev/undies/data/Rows.html", "help-doc.html", "index.html", "index-all.html")) {
            assertSameTree(Files.readString(site.resolve(page)));
        }
    }

    @Test
    void theDemosPagesComeBackTheSame() throws Exception {
        for (String path : List.of("/", "/orders?page=1", "/orders/new", "/convert")) {
            assertSameTree(client.get(path).body());
        }
    }

    @Test
    void tooMuchIsRefused() throws Exception {
        Map.of("x".repeat(500_001), "500,000", "<b>".repeat(5000), "deep", "<br>".repeat(30_000), "one Java class")
                .forEach((html, message) -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> HtmlToJava.convert(html, "Page"))
                        .withMessageContaining(message));
        assertThat(client.submit("/convert", Map.of("html", "<b>".repeat(5000))).statusCode())
                .isEqualTo(400);
    }

    @Test
    void thePageShowsTheCodeAsText() throws Exception {
        Document page = Jsoup.parse(client.submit("/convert", Map.of("html", "<script>alert('</textarea>')</script>"))
                .body());
        assertThat(page.select("script")).isEmpty();
        assertThat(page.select("code").text()).contains("h.script(raw(\"alert('</textarea>')\"));");
    }

    @Test
    void theCommandConvertsFiles() throws Exception {
        Path file = Files.writeString(folder.resolve("order-list.html"), "<p>Zoë</p>");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PrintStream stream = new PrintStream(out, true, ISO_8859_1);
        assertThat(ConvertCommand.run(List.of(file.toString(), "missing.html"), stream, stream))
                .isOne();
        assertThat(out.toString(UTF_8))
                .contains("class OrderListPage", "h.p(\"Zoë\");", "missing.html: cannot be read");
    }

    private void assertSameTree(String html) throws Exception {
        Files.writeString(folder.resolve("page.java"), HtmlToJava.convert(html, "Page"));
        HtmlTemplate<Void> template = TemplateFolder.of(folder).html("page");
        Element written = HtmlToJava.parse(Html.render(h -> template.render(h, null)));
        Element original = HtmlToJava.parse(html);
        assertThat(outline(written)).isEqualTo(outline(original));
        // jsoup has its own idea of where a space shows.
        assertThat(written.text()).isEqualTo(original.text());
    }

    /** Every node, with the white space that only code and preformatted text must keep. */
    private static List<String> outline(Element root) {
        List<String> lines = new ArrayList<>();
        root.traverse((node, depth) -> {
            if (node instanceof Element element) {
                lines.add(depth + " " + element.tagName()
                        + element.attributes().asList().stream()
                                .map(attribute -> attribute.getKey() + "="
                                        + (attribute.getKey().equals("class")
                                                ? element.classNames()
                                                : attribute.getValue().equals(attribute.getKey())
                                                        ? ""
                                                        : attribute.getValue()))
                                .toList());
            } else if (node instanceof TextNode text) {
                boolean exact = ((Element) text.parent()).closest("pre, textarea") != null;
                if (exact || !text.isBlank()) {
                    lines.add(exact ? text.getWholeText() : text.text().strip());
                }
            } else {
                lines.add(node instanceof Comment comment ? comment.getData().strip() : node.outerHtml());
            }
        });
        return lines;
    }
}
