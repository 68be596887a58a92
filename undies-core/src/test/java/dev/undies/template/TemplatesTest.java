package dev.undies.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.undies.markup.Html;
import dev.undies.markup.Options;
import dev.undies.markup.Text;
import dev.undies.markup.Xml;
import org.junit.jupiter.api.Test;

class TemplatesTest {
    private static final Layout<Html, String> OUTER = (h, title, content) -> h.body(() -> {
        h.h1(title);
        content.run();
    });
    private static final Layout<Html, Object> INNER = (h, model, content) -> h.main(content);
    private static final HtmlTemplate<Integer> PARTIAL = (h, number) -> h.div(() -> h.p(number));
    private static final HtmlTemplate<String> PAGE = (h, title) -> PARTIAL.render(h, title.length());

    @Test
    void layoutsNestOutermostFirstAndPartialsContinueTheIndentation() throws Exception {
        String expected = "<body>\n <h1>abc</h1>\n <main>\n  <div>\n   <p>3</p>\n  </div>\n </main>\n</body>\n";
        Layout<Html, String> inner = INNER::render;
        assertThat(Html.render(
                        Options.DEFAULT.indent(1),
                        h -> PAGE.within(INNER).within(OUTER).render(h, "abc")))
                .isEqualTo(expected);
        assertThat(Html.render(
                        Options.DEFAULT.indent(1),
                        h -> PAGE.within(inner.within(OUTER)).render(h, "abc")))
                .isEqualTo(expected);
    }

    @Test
    void xmlAndTextHaveLayoutsToo() throws Exception {
        XmlTemplate<String> xml = (x, text) -> x.text(text);
        TextTemplate<String> plain = (t, text) -> t.line(text);
        assertThat(Xml.render(x -> xml.within((builder, model, content) -> builder.element("a", content))
                        .render(x, "b")))
                .isEqualTo("<a>b</a>");
        assertThat(Text.render(t -> plain.within((builder, model, content) -> builder.indent(content))
                        .render(t, "b")))
                .isEqualTo("  b\n");
    }

    @Test
    void aRegistryFindsSourcesByKindAndName() throws Exception {
        TextTemplate<String> plain = (t, text) -> t.text(text);
        Templates templates =
                new Templates().add("page", PAGE).add("page", plain).add("main", INNER);
        assertThat(Html.render(h -> templates
                        .<String>html("page")
                        .within(templates.layout("main"))
                        .render(h, "a")))
                .isEqualTo("<main><div><p>1</p></div></main>");
        assertThat(templates.text("page")).isSameAs(plain);
        assertThatExceptionOfType(TemplateException.class)
                .isThrownBy(() -> templates.html("pgae"))
                .withMessage("There is no HtmlTemplate \"pgae\"; the names are [page].");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> templates.add("page", PARTIAL))
                .withMessageContaining("already is a HtmlTemplate \"page\"");
        assertThatExceptionOfType(TemplateException.class).isThrownBy(() -> new Templates().html("page"));
    }
}
