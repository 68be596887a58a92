package dev.undies.markup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class PrettyPrintingTest {
    private static final Options PRETTY = Options.DEFAULT.indent(2);

    @Test
    void levelIsTheStartingDepth() {
        assertThat(Xml.render(
                        PRETTY.level(1),
                        x -> x.element("a", () -> {
                            x.comment("c");
                            x.element("b");
                            x.element("c", () -> {});
                        })))
                .isEqualTo("  <a>\n    <!-- c -->\n    <b />\n    <c></c>\n  </a>\n");
    }

    @Test
    void nothingIsAddedNextToTextOrBetweenInlineSiblings() {
        assertThat(Html.render(
                        PRETTY,
                        h -> h.div(() -> {
                            h.b("a");
                            h.script();
                            h.span(() -> h.i("b"));
                            h.p(() -> {
                                h.text("c");
                                h.em("d");
                            });
                        })))
                .isEqualTo("<div>\n  <b>a</b><script></script><span><i>b</i></span>\n  <p>c<em>d</em></p>\n</div>\n");
    }

    @Test
    void nothingIsAddedWhereWhitespaceCounts() {
        assertThat(Html.render(PRETTY, h -> h.pre(() -> h.div(() -> h.p("a")))))
                .isEqualTo("<pre><div><p>a</p></div></pre>\n");
        assertThat(Xml.render(
                        PRETTY,
                        x -> x.element("a").attr("xml:space", "preserve").with(() -> x.element("b"))))
                .isEqualTo("<a xml:space=\"preserve\"><b /></a>\n");
    }

    @Test
    void capturedMarkupIsNeverPrettyPrinted() {
        assertThat(Html.render(PRETTY, h -> h.div(Tags.ul(Tags.li("a")))))
                .isEqualTo("<div><ul><li>a</li></ul></div>\n");
    }

    @Test
    void theDeclarationStaysFirst() {
        assertThat(Xml.render(PRETTY.level(1), x -> {
                    x.declaration();
                    x.element("a");
                }))
                .isEqualTo("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n  <a />\n");
    }

    @Test
    void badOptionsAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Options.DEFAULT.indent(-1))
                .withMessage("The indent is -1; give 0 to 64.");
    }
}
