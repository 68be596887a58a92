package dev.undies.markup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.undies.Action;
import dev.undies.support.Wire;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MisuseTest {
    private static final String STALE = "<p> can take nothing more: its content or the next element has begun. "
            + "Set its attributes first, then call one of text(…), with(…) or push().";

    @Test
    void anAttributeAfterContent() {
        refused(STALE, h -> {
            Element p = h.p();
            p.text("a");
            p.id("late");
        });
        refused(STALE, h -> {
            Element p = h.p();
            p.with(() -> p.classes("late"));
        });
    }

    @Test
    void aHandleUsedAfterTheNextElementBegan() {
        refused(STALE, h -> {
            Element p = h.p();
            h.p();
            p.text("a");
        });
    }

    @Test
    void contentInAVoidElement() {
        refused("<br> is a void element and cannot have content. Give it attributes only.", h -> h.br().text("a"));
        refused(
                "<img> is a void element and cannot have content. Give it attributes only.",
                h -> h.img().push());
    }

    @Test
    void writingAfterFinish() {
        Html h = Html.to(new Wire());
        h.finish();
        h.finish();
        assertThatIllegalStateException()
                .isThrownBy(() -> h.p("a"))
                .withMessage("<p> comes after the document is finished; write it before finish().");
        assertThatIllegalStateException().isThrownBy(() -> h.text("a")).withMessageContaining("finished");
    }

    @Test
    void unbalancedPushes() {
        refused(
                "The block of <div> ends while <p> is still pushed. Call pop() before the block ends.",
                h -> h.div(() -> h.p().push()));
        refused(
                "pop() would end <div>, which ends with its block. Pair each pop() with a push() in the same block.",
                h -> h.div(h::pop));
        refused(
                "finish() was called inside the block of <div>; call it after the outermost block.",
                h -> h.div(h::finish));
    }

    @Test
    void nestingDeeperThan512() {
        assertThat(Html.render(h -> IntStream.range(0, 512).forEach(i -> h.b().push())))
                .isEqualTo("<b>".repeat(512) + "</b>".repeat(512));
        refused(
                "<b> is nested deeper than 512 elements. Look for a push() without pop(), or a template that renders itself.",
                h -> IntStream.range(0, 513).forEach(i -> h.b().push()));
    }

    @Test
    void thingsThatAreNotContent() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Html.render(h -> h.p(h.em())))
                .withMessageContaining("Use the static method of Tags");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Html.render(h -> h.p(Stream.of(1))))
                .withMessageContaining("each(…)");
    }

    @Test
    void aDeclarationThatIsNotFirst() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Xml.render(x -> {
                    x.element("a");
                    x.declaration();
                }))
                .withMessageContaining("must be the first thing");
    }

    private static void refused(String message, Action<Html, RuntimeException> source) {
        assertThatIllegalStateException().isThrownBy(() -> Html.render(source)).withMessage(message);
    }
}
