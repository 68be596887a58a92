package dev.undies.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undies.output.OutputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Tapes write what the full rules do, and keep nothing of users. */
class TapeTest {
    private static final int OFTEN = 5_000;

    /** Only so many replaced URLs are ever logged, and other tests look for theirs. */
    @AfterAll
    static void forgetReplacedUrls() throws ReflectiveOperationException {
        Field logged = UrlRules.class.getDeclaredField("LOGGED");
        logged.setAccessible(true);
        ((Set<?>) logged.get(null)).clear();
    }

    @Test
    void threadsShareTapesWhileTheyRecord() {
        List<String> expected = IntStream.range(0, 2000)
                .mapToObj(i -> outcome(5000 + i / 50, i, null))
                .toList();

        assertThat(IntStream.range(0, 2000)
                        .parallel()
                        .mapToObj(i -> outcome(5000 + i / 50, i, new int[2]))
                        .toList())
                .isEqualTo(expected);
    }

    @Test
    void randomTemplatesComeOutAsUnderTheFullRules() {
        int[] calls = new int[2];
        for (int seed = 0; seed < 1500; seed++) {
            for (int data = 0; data < 12; data++) {
                assertThat(outcome(seed, data, calls))
                        .as("template %d, data %d", seed, data)
                        .isEqualTo(outcome(seed, data, null));
            }
        }
        assertThat(calls[1]).as("calls made on a tape, of %d", calls[0]).isGreaterThan(calls[0] / 3);
    }

    @Test
    void literalsThatAreUsedOftenAreNotWrittenOneByOne() {
        Html h = Html.to(OutputStream.nullOutputStream());
        long[] written = new long[1];
        Runnable item = () -> h.element("x-y").data("k", "a & b").classes("c").with(() -> {
            h.b("1 < 2");
            h.raw("<hr>");
        });
        h.each(Collections.nCopies(OFTEN, 0), unused -> {
            long before = h.writer.out.size();
            item.run();
            written[0] = h.writer.out.size() - before;
        });

        assertThat(written[0]).isZero();
        assertThat(h.writer.out.size())
                .isEqualTo(OFTEN * "<x-y data-k=\"a &amp; b\" class=\"c\"><b>1 &lt; 2</b><hr></x-y>".length());
    }

    @Test
    void usersDataIsNeverKept() {
        String secret = "card " + UUID.randomUUID();
        Html h = Html.to(OutputStream.nullOutputStream());
        h.each(
                Collections.nCopies(OFTEN, 0),
                unused -> h.p().classes(secret).title(secret, secret).text(secret));

        assertThat(h.player.steps)
                .extracting(step -> step.value)
                .contains(Step.VARYING)
                .doesNotContain(secret);
        assertThat(h.player.steps)
                .allSatisfy(
                        step -> assertThat(step.lead.bytes()).asString(UTF_8).doesNotContain(secret));
        assertThat(new String(secret).intern()).as("it was not interned either").isNotSameAs(secret);
    }

    @Test
    void tapesTakeAFixedAmountOfMemory() {
        Html h = Html.to(OutputStream.nullOutputStream());
        for (int i = 0; i < 4000; i++) {
            h.player.deck.missesToSkip = 0;
            h.text(("text " + i + " ".repeat(2000)).intern());
            h.flush();
        }

        assertThat(Tapes.weight()).isBetween(7 << 20, 8 << 20);
    }

    @Test
    void aKnownUrlIsNoSafeStartUnlessItFixesTheScheme() {
        String page =
                Html.render(h -> h.each(IntStream.rangeClosed(0, OFTEN).boxed().toList(), i -> {
                    if (i < OFTEN) {
                        h.a().href("java");
                    } else {
                        h.a().href("java", "script:alert(1)");
                    }
                }));

        assertThat(page).endsWith("<a href=\"java\"></a><a href=\"about:invalid\"></a>");
    }

    @Test
    void classesAreJoinedAcrossAnAttributeThatIsLeftOut() {
        String page = Html.render(h -> IntStream.range(0, OFTEN).forEach(i -> {
            Element div = h.div().classes("a");
            h.writer.stopTape();
            div.hidden(false).classes("b");
        }));

        assertThat(page).isEqualTo("<div class=\"a b\"></div>".repeat(OFTEN));
    }

    @Test
    void theWriterKnowsItsDepthWhileATapePlays() {
        Html h = Html.to(OutputStream.nullOutputStream());
        IntStream.range(0, OFTEN)
                .forEach(i -> h.div(() -> h.p(() -> assertThat(h.writer.depth()).isEqualTo(2))));
    }

    @Test
    void theLimitOfDepthHoldsOnATape() {
        for (int round = 0; round < 20; round++) {
            assertThatThrownBy(() -> Html.render(
                            h -> IntStream.range(0, 513).forEach(i -> h.div().push())))
                    .hasMessageStartingWith("<div> is nested deeper than 512 elements.");
        }
    }

    @Test
    void textMayStandBelowTheDeepestElement() {
        String page = Html.render(h -> {
            IntStream.range(0, 512).forEach(i -> h.div().push());
            h.b("x");
            h.i().id("y").text("z", 1);
        });

        assertThat(page).contains("<div><b>x</b><i id=\"y\">z1</i></div>");
    }

    @Test
    void aTagWithAnEnormousNameIsNotRecorded() {
        Html h = Html.to(OutputStream.nullOutputStream());
        Element element = h.element("a".repeat(100_000));
        h.player.deck.missesToSkip = 0;
        element.id("b");

        assertThat(h.writer.state).isNotEqualTo(MarkupWriter.ON_TAPE);
    }

    @Test
    void classesWithoutEndLeaveTheBufferSmall() {
        Html h = Html.to(OutputStream.nullOutputStream());
        String name = new String("name");
        for (int round = 0; round < 20; round++) {
            Element div = h.div();
            for (int i = 0; i < 20_000; i++) {
                h.player.deck.missesToSkip = 0;
                div.classes(name);
            }
            assertThat(h.writer.out.position - Math.max(0, h.writer.out.pinned()))
                    .isLessThan(16 * 1024);
            h.flush();
        }
    }

    @Test
    void aStreamThatFailsAtTheEndOfABlockKeepsItsFailure() {
        OutputStream broken = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("gone");
            }
        };
        for (int length = 980; length < 1030; length++) {
            Html h = Html.to(broken, Options.DEFAULT.bufferSize(1024));
            Markup filling = capturedText(1030);
            Markup nearlyFull = capturedText(length);
            assertThatThrownBy(() -> {
                        h.div(() -> h.text(nearlyFull));
                        h.text(filling);
                    })
                    .isInstanceOf(OutputException.class);
            assertThatThrownBy(h::finish).as("after %d bytes", length).isInstanceOf(OutputException.class);
        }
    }

    @Test
    void aVoidElementThatRefusedContentStillTakesAttributes() {
        assertThat(Html.render(h -> {
                    Element br = h.br();
                    assertThatThrownBy(() -> br.text("x")).hasMessageContaining("void element");
                    br.id("a");
                }))
                .isEqualTo("<br id=\"a\" />");
    }

    @Test
    void anEnumWhoseTextFailsLeavesTheRootOpen() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Xml x = Xml.to(bytes);
        assertThatThrownBy(() -> x.element("root").text(Faulty.ONE)).hasMessage("No text");
        x.flush();

        assertThat(bytes.toString(UTF_8)).isEqualTo("<root>");
    }

    private enum Faulty {
        ONE;

        @Override
        public String toString() {
            throw new IllegalStateException("No text");
        }
    }

    private static Markup capturedText(int length) {
        return Html.capture(h -> h.text("x".repeat(length)));
    }

    /** Counts all calls, and those on a tape; with nothing to count in, no tape plays. */
    private static String outcome(int seed, int data, int[] calls) {
        Options options = Options.DEFAULT.strict(seed % 3 == 0).bufferSize(seed % 2 == 0 ? 1024 : 16 * 1024);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        MarkupBuilder builder = seed % 5 == 0 ? Xml.to(bytes, options) : Html.to(bytes, options);
        Random hurry = new Random(seed * 31L + data);
        Runnable beforeCall = () -> {
            builder.player.deck.missesToSkip = calls == null || hurry.nextInt(3) == 0 ? Integer.MAX_VALUE : 0;
            if (calls != null) {
                calls[0]++;
                calls[1] += builder.writer.state == MarkupWriter.ON_TAPE ? 1 : 0;
            }
        };
        if (calls == null) {
            matchNoTape(builder);
        }
        beforeCall.run();
        if (builder instanceof Xml) {
            builder.element(seed % 2 == 0 ? "svg" : "feed").push();
        }
        List<String> mistakes = new RandomTemplate(builder, seed * 100L + data, beforeCall).write(seed);
        builder.finish();
        return mistakes + bytes.toString(UTF_8);
    }

    /** Gives the document a caution that no rule looks at, and no tape has. */
    private static void matchNoTape(MarkupBuilder builder) {
        try {
            Field cautions = StartTag.class.getDeclaredField("cautions");
            cautions.setAccessible(true);
            cautions.setInt(builder.writer.startTag, builder.writer.startTag.cautions | 1 << 27);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
