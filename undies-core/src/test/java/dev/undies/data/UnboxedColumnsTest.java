package dev.undies.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undies.markup.Html;
import dev.undies.sheet.Format;
import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.support.Books;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Columns of primitives give what boxed ones do. */
class UnboxedColumnsTest {
    record Sample(long id, int count, double share) {}

    private static final Columns<Sample> BOXED = Columns.<Sample>empty()
            .add("Id", Sample::id)
            .add("Count", Sample::count)
            .add("Share", Sample::share);
    private static final Columns<Sample> UNBOXED = Columns.<Sample>empty()
            .addLong("Id", Sample::id)
            .addLong("Count", Sample::count)
            .addDouble("Share", Sample::share);

    /** More than a table holds back to fit its columns. */
    private static final List<Sample> SAMPLES = Stream.concat(
                    new Random(1).longs(300).mapToObj(bits -> new Sample(bits >> bits, (int) bits, bits % 1000 / 8.0)),
                    Stream.of(
                            new Sample(Long.MIN_VALUE, Integer.MIN_VALUE, Double.NaN),
                            new Sample(0, 0, Double.NEGATIVE_INFINITY),
                            new Sample(999_999_999_999_999L, -1, -0.0)))
            .toList();

    @Test
    void everyFormatWritesTheSameBytes() {
        for (Columns<Sample> columns : List.of(UNBOXED, Columns.visible(Sample.class))) {
            for (Format format : List.of(Xlsx.FORMAT, Xmlss.FORMAT, Csv.FORMAT)) {
                assertThat(bytes(format, columns)).as(format.toString()).isEqualTo(bytes(format, BOXED));
                assertThat(bytes(format, summed(columns))).isEqualTo(bytes(format, summed(BOXED)));
            }
            assertThat(Html.render(h -> h.table(columns, SAMPLES)))
                    .isEqualTo(Html.render(h -> h.table(BOXED, SAMPLES)));
        }
    }

    @Test
    void aPropertysValueKeepsItsType() {
        assertThat(Columns.of(Sample.class).list())
                .extracting(column -> (Object) column.value(new Sample(1, 2, 3)))
                .containsExactly(1L, 2, 3.0);
    }

    @Test
    void aFailingGetterIsPlaced() {
        Columns<Sample> failing =
                Columns.<Sample>empty().addLong("Per id", sample -> 1 / (sample.count() == 0 ? sample.id() : 1));

        assertThatThrownBy(() -> bytes(Csv.FORMAT, failing))
                .isInstanceOf(ArithmeticException.class)
                .hasStackTraceContaining("row 303, column \"Per id\"");
    }

    private static Columns<Sample> summed(Columns<Sample> columns) {
        return columns.adjust("Count", column -> column.total(Total.SUM));
    }

    private static byte[] bytes(Format format, Columns<Sample> columns) {
        return Books.bytes(
                format, Books.QUIET.flushInterval(Duration.ofDays(1)), book -> book.table("Samples", columns, SAMPLES));
    }
}
