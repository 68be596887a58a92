package dev.undies.output.internal.deflate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.Action;
import dev.undies.output.internal.Output;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.WorkbookOptions;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.support.Books;
import dev.undies.support.Fuzzer;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Our encoder against the JDK's {@link Inflater}. */
public class DeflateTest {
    @Property(seed = "1", tries = 300)
    void anyMixOfNoiseRunsAndRepeatsComesBack(@ForAll long seed) throws DataFormatException {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] data = new byte[random.nextInt(1 << random.nextInt(1, 20))];
        int alphabet = random.nextInt(1, 257);
        int at = 0;
        while (at < data.length) {
            int distance =
                    at == 0 || random.nextInt(3) == 0 ? 0 : 1 + random.nextInt(Math.min(at, 1 << random.nextInt(17)));
            for (int end = Math.min(data.length, at + 1 + random.nextInt(1 << random.nextInt(10))); at < end; at++) {
                data[at] = distance == 0 ? (byte) ('<' + random.nextInt(alphabet)) : data[at - distance];
            }
        }
        roundTrip(data, random);
    }

    @Example
    void countsThatWouldMakeTheTreeTooDeep() {
        HuffmanCode code = new HuffmanCode(30, 15);
        for (int i = 0; i < 30; i++) {
            code.counts[i] = i < 2 ? 1 : code.counts[i - 1] + code.counts[i - 2] + 1;
        }
        code.build();
        assertThat(Arrays.stream(code.lengths).max().orElseThrow()).isLessThanOrEqualTo(15);
        assertThat(Arrays.stream(code.lengths).map(length -> 1 << (15 - length)).sum())
                .as("the code is complete")
                .isEqualTo(1 << 15);
    }

    @Example
    void sheetXmlShrinksAsWellAsWithZlibsFastestLevel() {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> IntStream.range(0, 20_000)
                .forEach(i -> sheet.row().cells(i, "Name " + i % 97, i * 7919 % 10_000 / 100.0)));
        assertThat(Books.bytes(Xlsx.FORMAT, Books.QUIET, content).length)
                .isLessThan(Books.bytes(Xlsx.FORMAT.compressionLevel(1), Books.QUIET, content).length * 11 / 10);
    }

    @Example
    void fuzzing() throws Exception {
        Fuzzer.run(DeflateTest.class, 4000);
    }

    public static void fuzzerTestOneInput(byte[] input) throws DataFormatException {
        roundTrip(input, new SplittableRandom(input.length));
    }

    /** Two streams in a row, in random pieces. After each sync, all that was written must be readable. */
    private static void roundTrip(byte[] data, SplittableRandom random) throws DataFormatException {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        Output out = new Output(compressed);
        Compressor compressor = new FastCompressor(out);
        for (int stream = 0; stream < 2; stream++) {
            Inflater inflater = new Inflater(true);
            byte[] read = new byte[data.length + 1];
            int written = 0;
            while (!inflater.finished()) {
                int count = Math.min(data.length - written, 1 + random.nextInt(data.length + 1));
                compressor.write(data, written, count);
                written += count;
                if (written == data.length) {
                    compressor.end();
                } else {
                    compressor.sync();
                }
                out.flush();
                inflater.setInput(compressed.toByteArray());
                compressed.reset();
                int before = (int) inflater.getBytesWritten();
                if (before + inflater.inflate(read, before, read.length - before) != written
                        || inflater.getRemaining() != 0
                        || inflater.finished() != (written == data.length)) {
                    throw new AssertionError(
                            "After " + written + " bytes, the inflater has " + inflater.getBytesWritten());
                }
            }
            inflater.end();
            if (!Arrays.equals(data, 0, data.length, read, 0, data.length)) {
                throw new AssertionError("The bytes differ");
            }
        }
        compressor.release();
    }

    @Example
    void aLargeSheetIsTheSameFileWithAndWithoutAnIdleThread() throws Exception {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> IntStream.range(0, 30_000)
                .forEach(i -> sheet.row().cells(i, "Name " + i % 97, i % 7 == 0, i * 7919 % 10_000 / 100.0)));
        Set<Thread> writers = new HashSet<>();
        ByteArrayOutputStream helped = new ByteArrayOutputStream() {
            @Override
            public void write(byte[] bytes, int offset, int length) {
                writers.add(Thread.currentThread());
                super.write(bytes, offset, length);
            }
        };
        WorkbookOptions unflushed = Books.QUIET.flushInterval(Duration.ofDays(1));
        Workbook.write(Xlsx.FORMAT, helped, unflushed, content);

        int threads = ForkJoinPool.getCommonPoolParallelism();
        CountDownLatch blocked = new CountDownLatch(threads);
        CountDownLatch released = new CountDownLatch(1);
        try {
            for (int i = 0; i < threads; i++) {
                ForkJoinPool.commonPool().submit(() -> {
                    blocked.countDown();
                    return released.await(1, TimeUnit.MINUTES);
                });
            }
            assertThat(blocked.await(1, TimeUnit.MINUTES)).isTrue();

            assertThat(Books.bytes(Xlsx.FORMAT, unflushed, content)).isEqualTo(helped.toByteArray());
            assertThat(ForkJoinPool.commonPool().getQueuedSubmissionCount()).isLessThanOrEqualTo(1);
        } finally {
            released.countDown();
        }
        assertThat(writers).containsExactly(Thread.currentThread());

        List<Object> others =
                Stream.generate(Object::new).takeWhile(HelperSeats::take).toList();
        try {
            assertThat(Books.bytes(Xlsx.FORMAT, unflushed, content))
                    .as("with no seat")
                    .isEqualTo(helped.toByteArray());
        } finally {
            others.forEach(HelperSeats::giveBack);
        }
    }

    @Property(seed = "2", tries = 40)
    void cellsComeBackWhereverTheyAreCut(@ForAll long seed) throws DataFormatException {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> pieces = List.of(
                "<c r=\"B17",
                "7\"",
                "8\" t=\"inlineStr\"><is><t>",
                "</t></is></c>",
                "9\"><v>",
                "</v></c>",
                "Oslo",
                "0.25");
        String text = random.ints(random.nextInt(60_000), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
        roundTrip(text.getBytes(UTF_8), random);
    }
}
