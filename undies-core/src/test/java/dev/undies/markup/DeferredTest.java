package dev.undies.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undies.data.SourceException;
import dev.undies.support.Wire;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeferredTest {
    private final CompletableFuture<String> first = new CompletableFuture<>();
    private final CompletableFuture<String> second = new CompletableFuture<>();

    @Test
    void partsAreWrittenInTheOrderOfTheirArrivalBeforeTheBodyEnds() {
        Wire wire = new Wire();
        Html.write(
                wire,
                Options.DEFAULT.nonce("n0nce"),
                h -> h.body(() -> {
                    h.defer(first).placeholder(() -> h.i("wait")).with(h::p);
                    h.defer(second).with(text -> {
                        assertThat(sketch(wire.flushedText())).isEqualTo("<body>[1s]<i>wait</i>[1e][2s][2e]<hr />");
                        h.p(text);
                        first.complete("one");
                    });
                    h.hr();
                    second.complete("two");
                }));
        assertThat(sketch(wire.flushedText()))
                .endsWith(
                        "<hr /><template id=\"2t\"><p>two</p></template><script nonce=\"n0nce\">undiesPart(\"2\",0,0)</script>"
                                + "<template id=\"1t\"><p>one</p></template><script nonce=\"n0nce\">undiesPart(\"1\",0,0)</script></body>");
    }

    @Test
    void aPartThatIsAlreadyThereNeedsNoScript() {
        first.complete("now");
        assertThat(Html.render(
                        h -> h.defer(first).placeholder(() -> h.i("wait")).with(h::p)))
                .isEqualTo("<p>now</p>");
    }

    @Test
    void inOrderFlushesAndThenWaitsInPlace() {
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                first.complete("flushed after " + size());
            }
        };
        Html.write(
                out,
                Options.DEFAULT.inOrder(true),
                h -> h.div(() -> {
                    h.defer(first).placeholder(() -> h.i("wait")).with(h::p);
                    h.hr();
                }));
        assertThat(out.toString(UTF_8)).isEqualTo("<div><p>flushed after 5</p><hr /></div>");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void failuresAndTimeoutsShowTheFallback(boolean inOrder) {
        first.completeExceptionally(new IOException());
        assertThat(Html.render(Options.DEFAULT.inOrder(inOrder), h -> {
                    h.defer(first.thenApply(text -> text))
                            .fallback(failure -> h.p(failure.getClass().getSimpleName()))
                            .with(h::b);
                    h.defer(second)
                            .timeout(Duration.ZERO)
                            .fallback(failure -> h.p(failure.getClass().getSimpleName()))
                            .with(h::b);
                }))
                .contains("<p>IOException</p>", "<p>TimeoutException</p>")
                .doesNotContain("<b>");
    }

    @Test
    void whereAScriptCouldNotMoveItThePartIsAwaited() {
        assertThat(Html.render(h -> h.svg(() -> h.defer(first)
                        .timeout(Duration.ZERO)
                        .fallback(failure -> h.element("g"))
                        .with(h::text))))
                .isEqualTo("<svg><g></g></svg>");
    }

    @Test
    void withoutAFallbackThePageFails() {
        Wire wire = new Wire();
        assertThatThrownBy(() -> Html.write(
                        wire,
                        h -> h.body(() -> {
                            h.defer(first).with(h::p);
                            first.completeExceptionally(new SQLException());
                        })))
                .isInstanceOf(SourceException.class)
                .hasCauseInstanceOf(SQLException.class);
        assertThat(wire.toString(UTF_8)).startsWith("<body>").doesNotContain("</body>");
    }

    @Test
    void aNestedPartHoldsUpNeitherItsParentNorOthers() {
        CompletableFuture<String> inner = new CompletableFuture<>();
        String page = Html.render(h -> h.body(() -> {
            h.defer(first).with(text -> {
                h.p(text);
                h.defer(inner).with(h::i);
                second.complete("two");
            });
            h.defer(second).with(text -> {
                h.b(text);
                inner.complete("inner");
            });
            first.complete("one");
        }));
        assertThat(page).containsSubsequence("<p>one</p>", "<b>two</b>", "<i>inner</i>");
    }

    @Test
    void aPartInAReplacedPlaceholderIsNotAwaited() {
        String page = Html.render(h -> {
            h.defer(first).placeholder(() -> h.defer(second).with(h::i)).with(h::p);
            first.complete("one");
        });
        assertThat(page).contains("<p>one</p>").doesNotContain("<i>");
    }

    @Test
    void prettyPrintingAddsNothingToALatePart() {
        assertThat(Html.render(
                        Options.DEFAULT.indent(2),
                        h -> h.body(() -> {
                            h.pre(() -> h.defer(first).with(text -> {
                                h.div(text);
                                h.div(text);
                            }));
                            first.complete("a");
                        })))
                .contains("t\"><div>a</div><div>a</div></template>");
    }

    /** Shortens the markers, and drops the script's definition and the ids' random prefix. */
    private static String sketch(String page) {
        return page.replace(PartScript.DEFINITION, "")
                .replaceAll("\"u\\w+-", "\"")
                .replaceAll("<template id=\"(\\d+[se])\"></template>", "[$1]");
    }
}
