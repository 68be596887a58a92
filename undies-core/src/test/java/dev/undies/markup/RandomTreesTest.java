package dev.undies.markup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.support.Dom;
import dev.undies.support.Texts;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.jsoup.Jsoup;
import org.jsoup.nodes.TextNode;

/** Random trees, with arbitrary strings in every position, read back by parsers that we did not write. */
class RandomTreesTest {
    /** Elements that HTML's parser leaves where they are, however they nest. */
    private static final List<String> BLOCKS = List.of("div", "section", "blockquote", "pre");

    private static final List<String> INLINE = List.of("span", "abbr", "x-a-very-long-custom-name");

    /** Text if it has no name. */
    record Node(String name, String text, List<Map.Entry<String, String>> attributes, List<Node> children) {
        void stream(MarkupBuilder builder) {
            if (name == null) {
                builder.text(text);
            } else {
                Element element = builder.element(name);
                attributes.forEach(attribute -> element.attr(attribute.getKey(), attribute.getValue()));
                element.with(() -> children.forEach(child -> child.stream(builder)));
            }
        }

        Object capture() {
            if (name == null) {
                return text;
            }
            Tag tag = Tags.element(name);
            for (Map.Entry<String, String> attribute : attributes) {
                tag = tag.attr(attribute.getKey(), attribute.getValue());
            }
            return tag.text(children.stream().map(Node::capture).toArray());
        }

        String describe(UnaryOperator<String> stored) {
            if (name == null) {
                return stored.apply(text);
            }
            Map<String, String> last = new TreeMap<>();
            attributes.forEach(attribute -> last.put(attribute.getKey(), stored.apply(attribute.getValue())));
            return shape(name, last, children.stream().map(child -> child.describe(stored)));
        }
    }

    @Property(seed = "1", tries = 500)
    void jsoupReadsTheSameTree(@ForAll("trees") Node tree, @ForAll @IntRange(min = 1, max = 400) int bufferSize) {
        String html = Html.render(Options.DEFAULT.bufferSize(bufferSize), tree::stream);
        // A browser turns CR into LF before anything else; jsoup does not, so that step is taken here.
        assertThat(newlines(
                        describe(Jsoup.parseBodyFragment(newlines(html)).body().child(0))))
                .isEqualTo(newlines(tree.describe(Texts::inHtml)));
        assertThat(html).isEqualTo(Html.render(tree::stream));
    }

    @Property(seed = "1", tries = 500)
    void theJdksXmlParserReadsTheSameTree(
            @ForAll("trees") Node tree, @ForAll @IntRange(min = 1, max = 400) int bufferSize) {
        assertThat(describe(Dom.parse(Xml.render(Options.DEFAULT.bufferSize(bufferSize), tree::stream))
                        .node()
                        .getFirstChild()))
                .isEqualTo(tree.describe(Texts::inXml));
    }

    @Property(seed = "1", tries = 500)
    void streamedEqualsCaptured(@ForAll("trees") Node tree) {
        assertThat(Html.render(h -> h.text(tree.capture()))).isEqualTo(Html.render(tree::stream));
        assertThat(tree.capture()).hasToString(Xml.render(tree::stream));
    }

    @Property(seed = "1", tries = 1000)
    void prettyPrintingLeavesTheVisibleTextUnchanged(@ForAll("trees") Node tree) {
        assertThat(visible(Html.render(Options.DEFAULT.indent(2), tree::stream)))
                .isEqualTo(visible(Html.render(tree::stream)));
        assertThat(words(Xml.render(Options.DEFAULT.indent(2), tree::stream)))
                .isEqualTo(words(Xml.render(tree::stream)));
    }

    @Property(seed = "1")
    void noTextEndsItsContext(@ForAll("texts") String text) {
        Dom xml = Dom.parse(Xml.render(x -> x.element("a", () -> {
            x.comment(text);
            x.instruction("p", text);
            x.cdata(text);
        })));
        assertThat(xml.text("/a")).isEqualTo(Texts.inXml(text));
        org.jsoup.nodes.Element body = Jsoup.parseBodyFragment(Html.render(h -> {
                    h.comment(text);
                    h.textarea(text);
                    h.script(Tags.json(text));
                    h.a().href(text).title(text).classes(text);
                }))
                .body();
        assertThat(body.childNodes())
                .extracting(org.jsoup.nodes.Node::nodeName)
                .containsExactly("#comment", "textarea", "script", "a");
        assertThat(body.select("a").attr("title")).isEqualTo(Texts.inHtml(text));
    }

    @Provide
    Arbitrary<String> texts() {
        // jsoup takes U+FFFF for the end of its input.
        return Texts.any().map(text -> text.replace('\uFFFF', '\uFFFE'));
    }

    @Provide
    Arbitrary<Node> trees() {
        return element(3);
    }

    private Arbitrary<Node> element(int depth) {
        Arbitrary<Node> text = texts().map(value -> new Node(null, value, null, null));
        Arbitrary<Map.Entry<String, String>> attribute = Combinators.combine(
                        Arbitraries.of("id", "title", "class", "data-a", "data-ab", "lang"), texts())
                .as(Map::entry);
        return Combinators.combine(
                        Arbitraries.oneOf(Arbitraries.of(BLOCKS), Arbitraries.of(INLINE)),
                        attribute.list().ofMaxSize(5),
                        (depth == 0 ? text : Arbitraries.oneOf(text, element(depth - 1), element(depth - 1)))
                                .list()
                                .ofMaxSize(4))
                .as((name, attributes, children) -> new Node(name, null, attributes, children));
    }

    private static String shape(String name, Map<String, String> attributes, Stream<String> children) {
        return "⟦" + name + attributes + children.collect(Collectors.joining()) + "⟧";
    }

    private static String describe(org.jsoup.nodes.Node node) {
        if (node instanceof TextNode text) {
            return text.getWholeText();
        }
        Map<String, String> attributes = new TreeMap<>();
        node.attributes().forEach(attribute -> attributes.put(attribute.getKey(), attribute.getValue()));
        return shape(node.nodeName(), attributes, node.childNodes().stream().map(RandomTreesTest::describe));
    }

    private static String describe(org.w3c.dom.Node node) {
        if (node.getNodeType() == org.w3c.dom.Node.TEXT_NODE) {
            return node.getNodeValue();
        }
        return shape(
                node.getNodeName(),
                new TreeMap<>(new Dom(node).attributes(".")),
                IntStream.range(0, node.getChildNodes().getLength())
                        .mapToObj(i -> describe(node.getChildNodes().item(i))));
    }

    private static String newlines(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** CSS's rule: whitespace collapses, and vanishes at the edge of a block, except inside pre. */
    private static String visible(String html) {
        return layOut(Jsoup.parseBodyFragment(html).body(), false)
                .replaceAll(" +", " ")
                .replaceAll(" ?¶[ ¶]*", "¶");
    }

    private static String layOut(org.jsoup.nodes.Node node, boolean preformatted) {
        if (node instanceof TextNode text) {
            return text.getWholeText().replaceAll("[ \\t\\r\\n]", preformatted ? "␣" : " ");
        }
        String edge = INLINE.contains(node.nodeName()) ? "" : "¶";
        return node.childNodes().stream()
                .map(child -> layOut(child, preformatted || node.nameIs("pre")))
                .collect(Collectors.joining("", edge, edge));
    }

    private static List<String> words(String xml) {
        return Dom.parse(xml).texts("//text()").stream()
                .filter(text -> !text.matches("[ \\n]*"))
                .toList();
    }
}
