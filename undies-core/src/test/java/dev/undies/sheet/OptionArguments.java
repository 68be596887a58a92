package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.DataLabel;
import dev.undies.sheet.choice.LegendPosition;
import dev.undies.sheet.choice.TableStyle;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds calls of an option's method, for {@link EveryOptionTest}. */
final class OptionArguments {
    private static final Style STYLE = Style.DEFAULT.italic().color("#123456");
    private static final DataRange RANGE = DataRange.of("Data", "C1:C3");

    /** For each type, values of which a method is expected to take at least one. */
    private static final Map<Class<?>, List<?>> SAMPLES = Map.ofEntries(
            Map.entry(
                    String.class, List.of("#123456", "B", "B2", "B2:C3", "N", "0.000", "https://example.com", "Data")),
            Map.entry(int.class, List.of(3, 30, 300)),
            Map.entry(double.class, List.of(2.5, 42.5, 0.25)),
            Map.entry(boolean.class, List.of(true, false)),
            Map.entry(Object.class, List.of("Sample", 5)),
            Map.entry(Instant.class, List.of(Instant.EPOCH)),
            Map.entry(Style.class, List.of(STYLE)),
            Map.entry(RichText.class, List.of(RichText.of("Rich", STYLE))),
            Map.entry(Comment.class, List.of(Comment.of("Note"))),
            Map.entry(Condition.class, List.of(Condition.atLeast(1))),
            Map.entry(ConditionalFormat.class, List.of(ConditionalFormat.blanks(STYLE))),
            Map.entry(Validation.class, List.of(Validation.list("a"))),
            Map.entry(TableStyle.class, List.of(TableStyle.dark(2))),
            Map.entry(DataRange.class, List.of(RANGE, DataRange.of("Data", "C1"))),
            Map.entry(Series.class, List.of(Series.of(RANGE))),
            Map.entry(Axis.class, List.of(Axis.DEFAULT.title("Axis"))),
            Map.entry(LocalDate.class, List.of(LocalDate.of(2026, 3, 1))),
            Map.entry(Period.class, List.of(Period.ofMonths(2))),
            Map.entry(Threshold.class, List.of(Threshold.percentile(40))),
            Map.entry(Link.class, List.of(Link.to("https://example.com/other"))),
            Map.entry(Fill.class, List.of(Fill.of("#123456"))),
            Map.entry(Line.class, List.of(Line.of("#654321").width(3))),
            Map.entry(Title.class, List.of(Title.of("Title"))),
            Map.entry(Legend.class, List.of(Legend.at(LegendPosition.LEFT))),
            Map.entry(Labels.class, List.of(Labels.of(DataLabel.CATEGORY))),
            Map.entry(Trend.class, List.of(Trend.LINEAR)),
            Map.entry(ErrorBars.class, List.of(ErrorBars.STANDARD_ERROR)),
            Map.entry(Consumer.class, List.<Consumer<Sheet>>of(sheet -> sheet.freezeColumns(1))));

    private OptionArguments() {}

    /** Every combination of samples. An enum has all its constants, and an array up to six items. */
    static List<List<Object>> of(Method method) {
        List<List<Object>> calls = List.of(List.of());
        for (Class<?> type : method.getParameterTypes()) {
            calls = calls.stream()
                    .flatMap(call -> samplesOf(type).stream()
                            .map(next -> Stream.concat(call.stream(), Stream.of(next))
                                    .toList()))
                    .toList();
        }
        return calls;
    }

    private static List<?> samplesOf(Class<?> type) {
        if (type.isEnum()) {
            return List.of(type.getEnumConstants());
        } else if (!type.isArray()) {
            return requireNonNull(SAMPLES.get(type), () -> "Add samples of " + type);
        }
        List<Object> arrays = new ArrayList<>();
        for (Object sample : samplesOf(type.getComponentType())) {
            for (int length = 1; length <= (type == double[].class || type == String[].class ? 6 : 1); length++) {
                Object array = Array.newInstance(type.getComponentType(), length);
                IntStream.range(0, length).forEach(i -> Array.set(array, i, sample));
                arrays.add(array);
            }
        }
        return arrays;
    }
}
