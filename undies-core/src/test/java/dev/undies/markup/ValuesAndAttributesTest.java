package dev.undies.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ValuesAndAttributesTest {
    @Test
    void escaping() {
        assertThat(Xml.render(x -> x.text("ab&<>'\"/yz\t\r\n")))
                .isEqualTo("ab&amp;&lt;&gt;&#x27;&quot;&#x2F;yz\t&#13;\n");
        assertThat(Xml.render(x -> x.element("a").attr("b", "&<>'\"/\t\r\n")))
                .isEqualTo("<a b=\"&amp;&lt;&gt;&#x27;&quot;/&#9;&#13;&#10;\" />");
        assertThat(tag(p -> p.title("&<>'\"/\n"))).isEqualTo(" title=\"&amp;&lt;&gt;&#x27;&quot;/\n\"");
    }

    @Test
    void forbiddenCharacters() {
        assertThat(Html.render(h -> h.text("\0\u0001\uD800|\uDC00😀"))).isEqualTo("\uFFFD\u0001\uFFFD|\uFFFD😀");
        assertThat(Xml.render(x -> x.text("\0\u0001\uFFFE\uFFFF"))).isEqualTo("\uFFFD".repeat(4));
    }

    @Test
    void emptyElements() {
        assertThat(Html.render(h -> {
                    h.h1();
                    h.script().src("a.js");
                    h.br();
                    h.element("IMG");
                    h.element("my-widget");
                    h.text(Tags.element("my-widget"));
                }))
                .isEqualTo(
                        "<h1></h1><script src=\"a.js\"></script><br /><IMG /><my-widget></my-widget><my-widget></my-widget>");
    }

    @Test
    void valuesKeepTheirTypeInAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            assertThat(Html.render(h -> {
                        h.i(1234567);
                        h.i(1234.5);
                        h.i(0.1f);
                        h.i('x');
                        h.i(new BigDecimal("1E+3"));
                        h.i(LocalDate.of(2026, 2, 3));
                        h.i(true);
                        h.i((Object) null);
                        h.i(Optional.of("<"), Optional.empty(), List.of(1, Tags.b(2)));
                        h.a().href("/a/", 'b').id("n", -5).text('c');
                    }))
                    .isEqualTo(
                            "<i>1234567</i><i>1234.5</i><i>0.1</i><i>x</i><i>1000</i><i>2026-02-03</i><i>true</i><i></i><i>&lt;1<b>2</b></i><a href=\"/a/b\" id=\"n-5\">c</a>");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void nullAndEmpty() {
        assertThat(tag(p -> p.title((Object) null)
                        .lang(Optional.empty())
                        .value("")
                        .classes((String) null)
                        .classes("")))
                .isEqualTo(" value=\"\"");
        assertThat(tag(p -> p.title("a", null, "b").classes("x", null, "y"))).isEqualTo(" title=\"ab\" class=\"x y\"");
    }

    @Test
    void booleans() {
        assertThat(tag(p -> p.hidden().checked(false).attr("required", true))).isEqualTo(" hidden required");
        assertThat(tag(p -> p.aria("busy", false)
                        .data("on", true)
                        .draggable(false)
                        .contenteditable(true)
                        .spellcheck(false)
                        .attr("hx-boost", true)))
                .isEqualTo(
                        " aria-busy=\"false\" data-on=\"true\" draggable=\"false\" contenteditable=\"true\" spellcheck=\"false\" hx-boost=\"true\"");
        assertThat(Xml.render(x -> x.element("a").attr("checked", false))).isEqualTo("<a checked=\"false\" />");
    }

    @Test
    void listsAndMaps() {
        assertThat(tag(p -> p.rel(List.of("a", "b"))
                        .attr("data", new TreeMap<>(Map.of("a", 1, "b", Map.of("c", "<"))))
                        .attrs(Map.of("x", 1))))
                .isEqualTo(" rel=\"a b\" data-a=\"1\" data-b-c=\"&lt;\" x=\"1\"");
    }

    @Test
    void theLastWinsInThePlaceOfTheFirst() {
        assertThat(tag(p -> p.id("a")
                        .title("t")
                        .attr("ID", "longer")
                        .hidden()
                        .lang("en")
                        .hidden(false)
                        .title((Object) null)))
                .isEqualTo(" ID=\"longer\" lang=\"en\"");
        assertThat(tag(p ->
                        p.classes("a").id("i").classes("b").attr("class", "c").classes("d")))
                .isEqualTo(" class=\"c d\" id=\"i\"");
        assertThat(tag(p -> p.href("/a/", 1).href("/a/", 2))).isEqualTo(" href=\"/a/2\"");
        assertThat(Xml.render(x -> x.element("a").attr("b", 1).attr("B", 2))).isEqualTo("<a b=\"1\" B=\"2\" />");
    }

    @Test
    void customNamesAndInlineSvg() {
        assertThat(Html.render(h -> h.element("x-rather-long-custom-name")
                        .attr("hx-get", "/a")
                        .attr("@click", "n++")
                        .attr("x-on:a.b", "c")
                        .attr("ns:name", 1)
                        .with(() -> h.svg().attr("viewBox", "0 0 1 1").with(() -> h.element("linearGradient")))))
                .isEqualTo(
                        "<x-rather-long-custom-name hx-get=\"/a\" @click=\"n++\" x-on:a.b=\"c\" ns:name=\"1\"><svg viewBox=\"0 0 1 1\">"
                                + "<linearGradient></linearGradient></svg></x-rather-long-custom-name>");
    }

    @Test
    void everyElementOfTheStandardHasItsMethods() throws Exception {
        String names =
                "a abbr address area article aside audio b base bdi bdo blockquote body br button canvas caption cite code col colgroup data datalist dd del "
                        + "details dfn dialog div dl dt em embed fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe img input ins "
                        + "kbd label legend li link main map mark math menu meta meter nav noscript object ol optgroup option output p picture pre progress q rp rt ruby s "
                        + "samp script search section select selectedcontent slot small source span strong style sub summary sup svg table tbody td template textarea "
                        + "tfoot th thead time title tr track u ul var video wbr";
        for (String name : names.split(" ")) {
            String expected =
                    org.jsoup.parser.Tag.valueOf(name).isEmpty() ? "<" + name + " />" : "<" + name + "></" + name + ">";
            assertThat(Html.render(h -> Html.class.getMethod(name).invoke(h))).isEqualTo(expected);
            assertThat(Tags.class.getMethod(name).invoke(null)).hasToString(expected);
        }
    }

    @Test
    void capturedMarkupIsImmutable() {
        StringBuilder text = new StringBuilder("a");
        Tag base = Tags.p().classes("x");
        Markup captured = base.classes("y").text(text);
        text.append("b");
        assertThat(captured).hasToString("<p class=\"x y\">a</p>");
        assertThat(base).hasToString("<p class=\"x\"></p>");
    }

    @Test
    void staticPartsCanBeRenderedOnce() {
        Markup part = Html.capture(h -> h.p("é&".repeat(5000)));
        assertThat(Html.render(h -> h.div(part, "x"))).isEqualTo("<div><p>" + "é&amp;".repeat(5000) + "</p>x</div>");
    }

    @Test
    void doctypeAndInstructions() {
        assertThat(Xml.render(x -> {
                    x.doctype("svg", "-//W3C//DTD SVG 1.1//EN", "svg11.dtd");
                    x.doctype("a", null, "a.dtd");
                    x.instruction("xml-stylesheet", "href=\"a.xsl\"");
                }))
                .isEqualTo(
                        "<!DOCTYPE svg PUBLIC \"-//W3C//DTD SVG 1.1//EN\" \"svg11.dtd\"><!DOCTYPE a SYSTEM \"a.dtd\"><?xml-stylesheet href=\"a.xsl\"?>");
    }

    /** Twice, since constant values take another path once they are known. */
    private static String tag(Consumer<Element> attributes) {
        String first = Html.render(h -> attributes.accept(h.p()));
        assertThat(Html.render(h -> attributes.accept(h.p()))).isEqualTo(first);
        return first.substring("<p".length(), first.length() - "></p>".length());
    }
}
