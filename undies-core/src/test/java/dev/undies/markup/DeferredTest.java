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
                        assertThat(wire.flushedText())
                                .isEqualTo(
                                        "<body><!--part<1--><i>wait</i><!--part>1--><!--part<2--><!--part>2--><hr />");
                        h.p(text);
                        first.complete("one");
                    });
                    h.hr();
                    second.complete("two");
                }));
        assertThat(wire.flushedText().replaceAll("\\(function.*?}\\)\\(", "move("))
                .endsWith("<hr /><template><p>two</p></template>"
                        + "<script nonce=\"n0nce\">move(2,document.currentScript)</script><template><p>one</p></template>"
                        + "<script nonce=\"n0nce\">move(1,document.currentScript)</script></body>");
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
}
