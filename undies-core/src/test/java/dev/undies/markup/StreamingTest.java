package dev.undies.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.undies.Action;
import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.output.OutputException;
import dev.undies.support.Wire;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StreamingTest {
    private final Wire wire = new Wire();

    @Test
    void flushLeavesElementsOpenAndFinishEndsThem() {
        Html h = Html.to(wire);
        h.div().push();
        h.p("a");
        h.flush();
        assertThat(wire.flushedText()).isEqualTo("<div><p>a</p>");
        h.finish();
        assertThat(wire.flushedText()).isEqualTo("<div><p>a</p></div>");
        assertThat(wire.isClosed()).isFalse();
    }

    @Test
    void eachItemLeavesBeforeTheNextIsReadOnceTheIntervalHasPassed() {
        List<String> seenBySource = new ArrayList<>();
        Rows<Integer> rows = Rows.from(() -> Stream.of(1, 2, 3).peek(item -> seenBySource.add(wire.flushedText())));
        Html.write(wire, Options.DEFAULT.flushInterval(Duration.ZERO), h -> h.ul(() -> h.each(rows, h::li)));
        assertThat(seenBySource).containsExactly("", "<ul><li>1</li>", "<ul><li>1</li><li>2</li>");
    }

    @Test
    void nothingIsFlushedBeforeTheInterval() {
        Html.write(wire, Options.DEFAULT.flushInterval(Duration.ofDays(1)), h -> {
            h.each(Collections.nCopies(10_000, "row"), h::p);
            assertThat(wire.flushedBytes()).isEmpty();
            assertThat(wire.size()).as("full buffers are handed on").isGreaterThan(80_000);
        });
    }

    @Test
    void aFailedDocumentStaysUnfinishedAndCheckedExceptionsPassThrough() {
        SQLException failure = new SQLException();
        assertThatThrownBy(() -> Html.write(
                        wire,
                        h -> h.html(() -> h.body(() -> {
                            h.flush();
                            throw failure;
                        }))))
                .isSameAs(failure);
        assertThat(wire.toString(UTF_8)).isEqualTo("<html><body>");
    }

    @Test
    void aFlushAfterAFailureDoesNotCompleteTheDocument() {
        Xml x = Xml.to(wire);
        catchThrowable(() -> x.element("orders", () -> {
            x.element("order", 1);
            throw new IOException();
        }));
        x.flush();
        assertThat(wire.flushedText()).isEqualTo("<orders><order>1</order>");
    }

    @Test
    void aFailedFragmentFailsTheRenderAndNothingOutsideOneFlushes() {
        AtomicBoolean flushed = new AtomicBoolean();
        OutputStream out = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                flushed.set(true);
            }
        };
        assertThatIllegalStateException()
                .isThrownBy(() -> Html.write(out, Options.DEFAULT.fragment("a"), h -> {
                    h.flush();
                    catchThrowable(() -> h.fragment("a", () -> h.ul(() -> h.script("refused"))));
                }))
                .withMessageContaining("The fragment \"a\" failed");
        assertThat(flushed).isFalse();
    }

    @Test
    void aCaughtFailureLeavesTheDocumentWellFormed() {
        assertThat(Html.render(h -> h.main(() -> {
                    catchThrowable(() -> h.div(() -> {
                        h.ul().push();
                        h.li().attr("onclick", "refused");
                    }));
                    h.p("after");
                    catchThrowable(() -> h.script("refused"));
                })))
                .isEqualTo("<main><div><ul><li></li></ul></div><p>after</p><script></script></main>");
    }

    @Test
    void aFailingOutputHasItsOwnTypeAndClosesTheSource() {
        AtomicBoolean closed = new AtomicBoolean();
        Rows<String> endless = Rows.from(() -> Stream.generate(() -> "row").onClose(() -> closed.set(true)));
        assertThatThrownBy(() -> Html.write(Wire.broken(), h -> h.each(endless, h::p)))
                .isInstanceOf(OutputException.class);
        assertThat(closed).isTrue();
    }

    @Test
    void aFragmentIsWrittenAloneAndOtherSourcesStayClosed() {
        Rows<Integer> never = Rows.produce(sink -> {
            throw new AssertionError("opened");
        });
        Action<Html, RuntimeException> page = h -> h.div(() -> {
            h.fragment("other", () -> {
                h.each(never, h::p);
                h.table(Columns.<Integer>empty().add("n", n -> n), never);
                h.fragment("rows", () -> h.each(List.of(1, 2), n -> h.input().value(n)));
            });
            h.p("x".repeat(50_000));
        });
        assertThat(Html.render(Options.DEFAULT.fragment("rows"), page))
                .isEqualTo("<input value=\"1\" /><input value=\"2\" />");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Html.render(Options.DEFAULT.fragment("row"), page))
                .withMessageStartingWith("There is no fragment \"row\"; the template has [other, rows].");
        assertThat(Html.render(h -> h.fragment("a", () -> h.p("b")))).isEqualTo("<p>b</p>");
    }
}
