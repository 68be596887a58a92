package dev.undies.sheet;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.support.Books;
import dev.undies.support.Dom;
import dev.undies.support.Images;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.LocalDate;
import java.time.Period;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.platform.commons.support.ReflectionSupport;

/** Random options on random charts and drawings. The workbooks are samples, so the SDK's validator sees them too. */
class RandomDrawingsTest {
    private static final int OBJECTS = 60;
    private static final List<String> TEXTS = List.of(
            "#C00000", "accent3-25", "text1+50", "0.0%", "<a & \"b\">", "_x0041_\u0001", "", "two\nlines", "日本語");
    private static final List<DataRange> RANGES = List.of(
            DataRange.of("Data", "A1:A4"),
            DataRange.of("Data", "B1:B4"),
            DataRange.of("Data", "C1:C4"),
            DataRange.of("Data", "B1"),
            DataRange.of("Data", "B1:B90000"),
            DataRange.block("Data", "A1:B4"),
            DataRange.named("Cells"),
            DataRange.values(1, -2.5),
            DataRange.texts("a", "<"),
            DataRange.of("Data", "B1:B2").and(DataRange.of("Data", "B4")));

    private Random random;

    @Property(seed = "1", generation = GenerationMode.EXHAUSTIVE, shrinking = ShrinkingMode.OFF)
    void whateverIsAcceptedIsValid(@ForAll @IntRange(min = 1, max = 12) int seed) throws Exception {
        random = new Random(seed);
        List<Consumer<Sheet>> accepted = Stream.generate(this::placement)
                .filter(RandomDrawingsTest::isAccepted)
                .limit(OBJECTS)
                .toList();
        byte[] file = write(accepted);
        Books.sample(Xlsx.FORMAT, "random-drawings-" + seed, file);
        XSSFDrawing drawing =
                ((XSSFWorkbook) Books.open(file)).getSheet("Objects").getDrawingPatriarch();
        assertThat(drawing.getShapes()).hasSize(OBJECTS);
        assertThat(drawing.getCharts())
                .isNotEmpty()
                .allMatch(chart -> !Dom.parse(chart.getCTChartSpace().xmlText())
                        .all("//ser")
                        .isEmpty());
    }

    private static boolean isAccepted(Consumer<Sheet> placement) {
        Throwable refusal = catchThrowable(() -> write(List.of(placement)));
        if (refusal != null) {
            assertThat(refusal)
                    .isInstanceOfAny(IllegalArgumentException.class, IllegalStateException.class)
                    .hasMessageContaining("Sheet \"Objects\"");
        }
        return refusal == null;
    }

    private static byte[] write(List<Consumer<Sheet>> placements) {
        return Books.bytes(Xlsx.FORMAT, Books.QUIET, book -> {
            book.define("Cells", "Data!$B$1:$B$4");
            book.sheet(
                    "Data",
                    sheet -> IntStream.rangeClosed(1, 4)
                            .forEach(n -> sheet.row().cells("<" + n, n * n, LocalDate.of(2026, n, 1))));
            book.sheet("Objects", sheet -> placements.forEach(placement -> placement.accept(sheet)));
        });
    }

    private Consumer<Sheet> placement() {
        String address = Sheet.address(1 + random.nextInt(300), 1 + random.nextInt(30));
        Object object = varied(
                pick(List.<Object>of(Image.of(Images.png(8, 8, 1)), make(Shape.class), chart(), chart(), chart())), 8);
        return sheet -> {
            if (object instanceof Chart chart) {
                sheet.chart(address, chart);
            } else if (object instanceof Shape shape) {
                sheet.shape(address, shape);
            } else {
                sheet.image(address, (Image) object);
            }
        };
    }

    private Chart chart() {
        Chart chart = (Chart) make(Chart.class);
        for (int count = pick(List.of(1, 1, 2, 3)); count > 0; count--) {
            chart = chart.series((Series) valueOf(Series.class));
        }
        return chart;
    }

    private Object valueOf(Class<?> type) {
        Map<Class<?>, List<?>> plain = Map.of(
                String.class,
                TEXTS,
                int.class,
                List.of(0, 1, 2, 5, 40, 90, -45, 100, 360, 500),
                double.class,
                List.of(0.0, 0.25, 0.5, 1.0, 2.5, -3.0, 1e-9, 1e9, Double.POSITIVE_INFINITY, Double.NaN),
                boolean.class,
                List.of(true, false),
                DataRange.class,
                RANGES,
                LocalDate.class,
                List.of(LocalDate.of(2026, 2, 1)),
                Period.class,
                List.of(Period.ofDays(7), Period.ofYears(1)),
                Link.class,
                List.of(Link.to("https://example.com/?a&b").tip("<"), Link.toName("Cells")));
        if (plain.containsKey(type)) {
            return pick(plain.get(type));
        } else if (type.isEnum()) {
            return pick(List.of(type.getEnumConstants()));
        } else if (type.isArray()) {
            Object array = Array.newInstance(type.getComponentType(), random.nextInt(4));
            IntStream.range(0, Array.getLength(array))
                    .forEach(i -> Array.set(array, i, valueOf(type.getComponentType())));
            return array;
        }
        return varied(make(type), 4);
    }

    /** One of the class's constants, or what one of its factories gives. */
    private Object make(Class<?> type) {
        List<Member> sources = Stream.<Member>concat(Stream.of(type.getFields()), Stream.of(type.getMethods()))
                .filter(member -> Modifier.isStatic(member.getModifiers()))
                .sorted(Comparator.comparing(Object::toString))
                .toList();
        Object made = null;
        while (made == null) {
            Member source = pick(sources);
            made = source instanceof Method method
                    ? call(method, null)
                    : ReflectionSupport.tryToReadFieldValue((Field) source, null)
                            .toOptional()
                            .orElseThrow();
        }
        return made;
    }

    private Object varied(Object start, int most) {
        List<Method> options = Stream.of(start.getClass().getMethods())
                .filter(method ->
                        method.getReturnType() == start.getClass() && !Modifier.isStatic(method.getModifiers()))
                .sorted(Comparator.comparing(Method::toString))
                .toList();
        Object value = start;
        for (int count = random.nextInt(most + 1); count > 0; count--) {
            Method option = pick(options);
            value = requireNonNullElse(call(option, value), value);
        }
        return value;
    }

    /** Returns null if the arguments are refused. */
    private Object call(Method method, Object target) {
        Object[] arguments =
                Stream.of(method.getParameterTypes()).map(this::valueOf).toArray();
        try {
            return ReflectionSupport.invokeMethod(method, target, arguments);
        } catch (IllegalArgumentException | IllegalStateException refused) {
            return null;
        }
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
