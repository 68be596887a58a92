package dev.undies.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undies.Action;
import dev.undies.Block;
import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.markup.Html;
import dev.undies.markup.Text;
import dev.undies.markup.Xml;
import dev.undies.output.internal.live.LiveStream;
import dev.undies.sheet.DocumentProperties;
import dev.undies.sheet.Format;
import dev.undies.sheet.Sheet;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.support.Books;
import dev.undies.support.Client;
import dev.undies.support.Grids;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a client gets while the source is blocked. Each source waits for just that, so a wrong result is a timeout. */
class SilentSourceTest {
    private static final Duration SOON = Duration.ofMillis(20);
    private static final Columns<Integer> COLUMNS = Columns.<Integer>empty().add("Name", SilentSourceTest::label);

    private final Client client = new Client();

    interface Document {
        void write(OutputStream out, Rows<Integer> rows) throws Exception;
    }

    static String label(int row) {
        return "row " + row + ".";
    }

    static Stream<Named<Document>> documents() {
        Stream<Named<Document>> markup = Stream.of(
                Named.of("html table", (out, rows) -> Html.write(out, h -> h.body(() -> h.table(COLUMNS, rows)))),
                Named.of(
                        "html forEach",
                        (out, rows) -> Html.write(out, h -> h.ul(() -> rows.forEach(n -> h.li(label(n)))))),
                Named.of(
                        "xml",
                        (out, rows) -> Xml.write(
                                out, x -> x.element("rows", () -> x.each(rows, n -> x.element("row", label(n)))))),
                Named.of(
                        "text",
                        (out, rows) -> Text.write(out, t -> {
                            t.line("Rows");
                            t.each(rows, n -> t.line(label(n)));
                        })));
        return Stream.concat(
                markup,
                formats()
                        .flatMap(format -> Stream.of(
                                workbook(format + " table", format, (book, rows) -> book.table("Data", COLUMNS, rows)),
                                workbook(format + " by hand", format, (book, rows) -> {
                                    Sheet sheet = book.sheet("Data");
                                    rows.forEach(n -> sheet.row().cell(label(n)));
                                }))));
    }

    static Stream<Format> formats() {
        return Stream.of(Xlsx.FORMAT, Xlsx.FORMAT.compressionLevel(6), Xmlss.FORMAT, Csv.FORMAT);
    }

    private static Named<Document> workbook(String name, Format format, BiConsumer<Workbook, Rows<Integer>> content) {
        return Named.of(
                name, (out, rows) -> Workbook.write(format, out, Books.QUIET, book -> content.accept(book, rows)));
    }

    @ParameterizedTest
    @MethodSource("documents")
    void rowsLeaveThoughNoneFollows(Document document) throws Exception {
        Rows<Integer> rows = Rows.produce(sink -> {
            IntStream.rangeClosed(1, 5).forEach(sink::accept);
            client.awaitText(label(5));
            sink.accept(6);
            client.awaitText(label(6));
        });

        Outputs.writeLive(client, null, null, out -> document.write(out, rows));

        assertThat(client.text()).containsSubsequence(label(1), label(5), label(6));
    }

    @ParameterizedTest
    @MethodSource("documents")
    void theOpeningLeavesAfterTheGracePeriod(Document document) throws Exception {
        Rows<Integer> rows = Rows.produce(sink -> {
            synchronized (client) {
                client.awaitFlushes(client.bytes().length == 0 ? 1 : 0);
            }
            assertThat(client.text()).isNotEmpty();
            sink.accept(1);
        });

        Outputs.writeLive(client, SOON, SOON, out -> document.write(out, rows));

        assertThat(client.text()).contains(label(1));
    }

    /** A second stream shows that many flush intervals have passed. */
    @Test
    void withoutAGracePeriodNeitherAMenuNorATitleLeavesBeforeTheFirstRow() throws Exception {
        Rows<Integer> none = Rows.produce(sink -> {
            Client clock = new Client();
            Outputs.writeLive(
                    clock, Duration.ZERO, SOON, out -> Html.write(out, h -> h.body(() -> clock.awaitFlushes(8))));
            throw new IOException("No rows");
        });
        List<Action<OutputStream, ?>> documents = List.of(
                out -> Html.write(out, h -> {
                    h.each(List.of("Home", "Orders"), item -> h.a(item));
                    h.table(COLUMNS, none);
                }),
                out -> Workbook.write(Csv.FORMAT, out, Books.QUIET, Books.sheet(sheet -> {
                    sheet.row().cell("Title");
                    sheet.table(COLUMNS, none);
                })));

        for (Action<OutputStream, ?> document : documents) {
            assertThatThrownBy(() -> Outputs.writeLive(client, null, SOON, document))
                    .hasRootCauseMessage("No rows");
        }
        assertThat(client.bytes()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void keepingAliveChangesNoWorkbook(Format format) throws Exception {
        boolean grows = !(format instanceof Csv);
        Block<InterruptedException> silence = () -> {
            client.awaitFlushes(3);
            int before = client.bytes().length;
            client.awaitFlushes(2);
            assertThat(client.bytes().length > before).isEqualTo(grows);
        };

        Outputs.writeLive(
                client,
                SOON,
                SOON,
                out -> Workbook.write(format, out, Books.QUIET.flushInterval(SOON), book -> {
                    silence.run();
                    book.properties(DocumentProperties.DEFAULT.title("Late"));
                    book.table("Data", COLUMNS, Rows.<Integer>produce(sink -> {
                        silence.run();
                        sink.accept(1);
                        silence.run();
                        sink.accept(2);
                    }));
                    silence.run();
                }));

        assertThat(Grids.read(format, client.bytes()))
                .isEqualTo(Grids.read(
                        format, Books.bytes(format, Books.QUIET, book -> book.table("Data", COLUMNS, List.of(1, 2)))));
    }

    static Stream<Arguments> places() {
        BiConsumer<Html, Block<RuntimeException>> paragraph = (h, content) -> h.p(content);
        return Stream.of(
                Arguments.of(Named.of("p", paragraph), true),
                Arguments.of(
                        Named.of("after whole markup", rawAround("<b title='>'>a</b><script>1<2</script>", "")), true),
                Arguments.of(Named.of("textarea", inside("textarea")), false),
                Arguments.of(Named.of("title", inside("title")), false),
                Arguments.of(Named.of("script", inside("script")), false),
                Arguments.of(Named.of("noscript", inside("noscript")), false),
                Arguments.of(Named.of("start of pre", inside("pre")), false),
                Arguments.of(Named.of("raw attribute", rawAround("<a title=\"a>", "\">")), false),
                Arguments.of(Named.of("raw comment", rawAround("<!-- <b>", "-->")), false),
                Arguments.of(Named.of("raw script", rawAround("<SCRIPT>", "</SCRIPT>")), false));
    }

    private static BiConsumer<Html, Block<RuntimeException>> inside(String element) {
        return (h, content) -> h.element(element, content);
    }

    private static BiConsumer<Html, Block<RuntimeException>> rawAround(String start, String end) {
        return (h, content) -> {
            h.raw(start);
            content.run();
            h.raw(end);
        };
    }

    @ParameterizedTest
    @MethodSource("places")
    void aPageGetsCommentsOnlyWhereTheyAreHarmless(BiConsumer<Html, Block<RuntimeException>> place, boolean harmless) {
        Rows<Integer> silent = Rows.produce(sink -> client.awaitFlushes(3));

        Outputs.writeLive(
                client, SOON, SOON, out -> Html.write(out, h -> place.accept(h, () -> h.each(silent, n -> {}))));

        assertThat(client.text().contains("<!---->")).isEqualTo(harmless);
        assertThat(client.text().replace("<!---->", "")).isEqualTo(Html.render(h -> place.accept(h, () -> {})));
    }

    @ParameterizedTest
    @MethodSource("documents")
    void aClientThatLeftInTheSilenceAbortsTheSource(Document document) {
        CountDownLatch aborted = new CountDownLatch(1);
        Rows<Integer> rows = Rows.produce(sink -> {
            LiveStream.current().onFailure(aborted::countDown);
            sink.accept(1);
            client.awaitText(label(1));
            client.leave();
            assertThat(aborted.await(20, TimeUnit.SECONDS)).isTrue();
            throw new SQLException("Cancelled");
        });

        assertThatThrownBy(() -> Outputs.writeLive(client, SOON, SOON, out -> document.write(out, rows)))
                .isInstanceOf(OutputException.class);
    }

    @Test
    void stuckClientsDelayNoOther() throws Exception {
        int stuck = 2 * Runtime.getRuntime().availableProcessors() + 4;
        CountDownLatch allStuck = new CountDownLatch(stuck);
        Semaphore reads = new Semaphore(0);
        OutputStream neverReads = new OutputStream() {
            @Override
            public void write(int b) {
                allStuck.countDown();
                reads.acquireUninterruptibly();
            }
        };
        CountDownLatch done = new CountDownLatch(1);
        ExecutorService requests = Executors.newCachedThreadPool();
        try {
            for (int i = 0; i < stuck; i++) {
                requests.execute(() -> Outputs.writeLive(
                        neverReads,
                        Duration.ZERO,
                        null,
                        out -> Html.write(
                                out, h -> h.p(() -> h.each(Rows.produce(sink -> done.await()), item -> {})))));
            }
            assertThat(allStuck.await(20, TimeUnit.SECONDS)).isTrue();

            rowsLeaveThoughNoneFollows(documents().findFirst().orElseThrow().getPayload());
        } finally {
            reads.release(100_000);
            done.countDown();
            requests.shutdown();
        }
    }

    @Test
    void withoutOptingInOnlyTheCallerTouchesTheStream() {
        Rows<Integer> rows =
                Rows.produce(sink -> assertThat(LiveStream.current()).isNull());
        Outputs.writeLive(client, SOON, SOON, out -> {});

        assertThat(Html.render(h -> h.each(rows, n -> h.p(n)))).isEmpty();
    }
}
