package dev.undies.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Output;
import dev.undies.support.Texts;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

/** Each encoder against the JDK's. */
class OutputTest {
    @Property(seed = "1")
    void wholeNumbers(@ForAll long value, @ForAll @IntRange(max = 63) int shift) {
        assertThat(written(out -> out.write(value >> shift))).isEqualTo(Long.toString(value >> shift));
    }

    @Property(seed = "1")
    void anyDouble(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits);
        assertThat(written(out -> out.write(value))).isEqualTo(Double.toString(value));
    }

    @Property(seed = "1", tries = 20_000)
    void decimalsAndDoublesWithFewDigits(
            @ForAll @LongRange(min = -(1L << 58), max = 1L << 58) long digits,
            @ForAll @IntRange(max = 57) int shift,
            @ForAll @IntRange(min = -2, max = 12) int scale) {
        BigDecimal decimal = BigDecimal.valueOf(digits >> shift, scale);
        assertThat(written(out -> out.write(decimal))).isEqualTo(decimal.toPlainString());
        double value = decimal.doubleValue();
        assertThat(written(out -> out.write(value))).isEqualTo(Double.toString(value));
    }

    @Example
    void digitsAreCountedRightAroundEachPowerOfTwoAndTen() {
        LongStream.concat(
                        LongStream.iterate(1, n -> n * 2).limit(40),
                        LongStream.iterate(1, n -> n * 10).limit(13))
                .flatMap(n -> LongStream.of(n - 1, n, n + 1, -n))
                .forEach(n -> {
                    BigDecimal money = BigDecimal.valueOf(n, 2);
                    assertThat(written(out -> out.write(n))).isEqualTo(Long.toString(n));
                    assertThat(written(out -> out.write(money))).isEqualTo(money.toPlainString());
                    assertThat(written(out -> out.write(n / 100.0))).isEqualTo(Double.toString(n / 100.0));
                });
    }

    @Example
    void edgesOfTheShortPaths() {
        for (double value : new double[] {
            0, -0.0, 0.001, 0.000999, 9_999_999.99, 1e7, 0.1 + 0.2, 100, Double.NaN, Double.NEGATIVE_INFINITY
        }) {
            assertThat(written(out -> out.write(value))).isEqualTo(Double.toString(value));
        }
        assertThat(written(out -> out.write(Long.MIN_VALUE))).isEqualTo("-9223372036854775808");
        assertThat(written(out -> out.write(new BigDecimal("1E+999999999")))).isEqualTo("1E+999999999");
    }

    @Property(seed = "1")
    void dates(@ForAll @IntRange(min = -800_000, max = 3_100_000) int day) {
        assertThat(written(out -> out.write(LocalDate.ofEpochDay(day))))
                .isEqualTo(LocalDate.ofEpochDay(day).toString());
    }

    @Property(seed = "1")
    void utf8IsTheSameWhereverBuffersAndChunksEnd(
            @ForAll("texts") String piece,
            @ForAll @IntRange(min = 1, max = 300) int times,
            @ForAll @IntRange(min = 1, max = 5000) int bufferSize) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Output out = new Output(bytes, bufferSize);
        out.write(piece.repeat(times), Escaping.NONE);
        out.flush();
        assertThat(bytes.toByteArray())
                .isEqualTo(Texts.replacing(piece.repeat(times), c -> false).getBytes(UTF_8));
    }

    @Property(seed = "1")
    void anAppendableGetsWholeCharactersFromSingleBytes(@ForAll("texts") String text) throws IOException {
        StringBuilder target = new StringBuilder();
        OutputStream stream = Outputs.of(target);
        for (byte b : Texts.inHtml(text).getBytes(UTF_8)) {
            stream.write(b);
        }
        assertThat(target.toString()).isEqualTo(Texts.inHtml(text));
    }

    @Example
    void afterOneFailedWriteNoLaterOneSucceeds() {
        AtomicBoolean failedOnce = new AtomicBoolean();
        Output out = new Output(new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                if (failedOnce.compareAndSet(false, true)) {
                    throw new IOException("timeout");
                }
            }
        });
        out.write('a');
        assertThatThrownBy(out::flush).isInstanceOf(OutputException.class).hasRootCauseMessage("timeout");
        assertThatThrownBy(out::flush).isInstanceOf(OutputException.class);
    }

    @Provide
    Arbitrary<String> texts() {
        return Texts.any();
    }

    private static String written(Consumer<Output> content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Output out = new Output(bytes, 64);
        content.accept(out);
        out.flush();
        return bytes.toString(UTF_8);
    }
}
