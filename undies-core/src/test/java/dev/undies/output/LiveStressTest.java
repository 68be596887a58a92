package dev.undies.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.markup.Html;
import dev.undies.markup.Options;
import dev.undies.sheet.Format;
import dev.undies.sheet.Style;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.support.Books;
import dev.undies.support.Client;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Many writers that stall at random, inside and between rows, while the background flushes whenever it can. */
class LiveStressTest {
    private static final int WRITERS = 48;
    private static final int ROWS = 1500;
    private static final Duration AT_ONCE = Duration.ofMillis(1);

    @Test
    void noByteIsTornOrReorderedAndNoneFollowsTheEnd() throws Exception {
        ExecutorService writers = Executors.newFixedThreadPool(WRITERS / 2);
        try {
            List<Callable<Client>> jobs = IntStream.range(0, WRITERS)
                    .<Callable<Client>>mapToObj(seed -> () -> writeAndCompare(seed))
                    .toList();
            List<Client> clients = new ArrayList<>();
            for (Future<Client> job : writers.invokeAll(jobs)) {
                clients.add(job.get());
            }

            assertThat(clients).flatMap(Client::faults).isEmpty();
            assertThat(clients).anyMatch(client -> client.text().contains("<!---->"));
        } finally {
            writers.shutdownNow();
        }
    }

    private static Client writeAndCompare(int seed) {
        Client client = new Client();
        Format format = seed % 4 == 0
                ? null
                : List.of(Xlsx.FORMAT, Xmlss.FORMAT, Csv.FORMAT).get(seed % 4 - 1);
        ByteArrayOutputStream calm = new ByteArrayOutputStream();
        write(format, calm, seed, false);

        Outputs.writeLive(client, Duration.ZERO, AT_ONCE, out -> write(format, out, seed, true));
        client.end();

        if (format == null) {
            assertThat(client.text().replace("<!---->", "")).isEqualTo(calm.toString(UTF_8));
        } else if (format instanceof Xlsx) {
            assertThat(Books.parts(client.bytes())).containsExactlyEntriesOf(Books.parts(calm.toByteArray()));
        } else {
            assertThat(client.text().replaceAll(">\n+<", "><")).isEqualTo(calm.toString(UTF_8));
        }
        return client;
    }

    /** The source and the getters also use the builder, as if they had never left it. */
    private static void write(Format format, OutputStream out, int seed, boolean stalls) {
        SplittableRandom random = new SplittableRandom(seed);
        IntConsumer stall = row -> {
            if (stalls && random.nextInt(row < 100 ? 25 : 250) == 0) {
                LockSupport.parkNanos(random.nextLong(45_000_000));
            }
        };
        AtomicReference<Runnable> meddle = new AtomicReference<>();
        Columns<Integer> columns = Columns.<Integer>empty()
                .add("Number", n -> n, column -> column.width(9))
                .add(
                        "Text",
                        n -> {
                            stall.accept(n);
                            return "<é" + n + ">" + "x".repeat(n % 97 == 0 ? 20_000 : n % 50);
                        },
                        column -> column.width(9));
        Rows<Integer> rows = Rows.produce(sink -> IntStream.range(0, ROWS).forEach(n -> {
            stall.accept(n);
            sink.accept(n);
            if (n % 37 == seed % 37) {
                meddle.get().run();
            }
        }));
        Duration interval = Duration.ofMillis(seed % 3 * 15);
        if (format == null) {
            Html.write(out, Options.DEFAULT.flushInterval(interval), h -> {
                meddle.set(() -> h.comment("note"));
                h.table(columns, rows);
            });
        } else {
            Workbook.write(format, out, Books.QUIET.flushInterval(interval), book -> {
                meddle.set(seed % 8 < 4 ? book::flush : () -> book.style(Style.DEFAULT));
                book.table("Data", columns, rows);
            });
        }
    }
}
