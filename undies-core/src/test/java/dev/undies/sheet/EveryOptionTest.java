package dev.undies.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.undies.Action;
import dev.undies.data.Columns;
import dev.undies.data.Total;
import dev.undies.sheet.choice.BorderLine;
import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.DataLabel;
import dev.undies.sheet.choice.IconSet;
import dev.undies.sheet.choice.LegendPosition;
import dev.undies.sheet.choice.PageSection;
import dev.undies.sheet.choice.SparklineType;
import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.support.Books;
import dev.undies.support.Images;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Each option must change the file or give a notice, in each format and each place where its value can stand. Options are
 * found by reflection, so a new one is covered by itself. For an enum, no two constants may give the same.
 */
class EveryOptionTest {
    private static final DataRange VALUES = DataRange.of("Data", "A1:A3");
    private static final Columns<Integer> COLUMNS =
            Columns.<Integer>empty().add("B", n -> n).add("N", n -> n, column -> column.total(Total.SUM));
    private static final String FONT = "font.*|color|bold|italic|underline|strikeThrough|script";

    /** "place option format", where the option is documented to add nothing to what that format does anyway. */
    private static final Pattern NOTHING_TO_SAY = Pattern.compile(String.join(
            "|",
            "(rule|graphic rule) stopIfTrue (xmlss|xls)",
            "table name (xmlss|xls|csv)",
            "rule style named .*",
            "default style named .*",
            "view rowOutlineLevels xls",
            "formula (dynamic|array) csv"));

    /** "place option", where some constants are documented to mean the same. */
    private static final Pattern MAY_COINCIDE = Pattern.compile("shape text align|.* type");

    private record Place<T>(String name, T base, String options, BiConsumer<Workbook, T> use) {}

    private record Result(String file, List<String> notices) {}

    private static <T> Place<T> onSheet(String name, T base, String options, BiConsumer<Sheet, T> use) {
        return new Place<>(name, base, options, (book, value) -> {
            Sheet sheet = book.sheet("Data");
            use.accept(sheet, value);
            sheet.row().cell(1);
        });
    }

    private static Stream<Place<?>> partsOfCharts() {
        return Stream.of(ChartType.COLUMN, ChartType.LINE, ChartType.PIE, ChartType.SCATTER, ChartType.RADAR)
                .flatMap(type -> {
                    Chart chart = Chart.of(type).series(Series.of(VALUES));
                    return Stream.of(
                            onSheet(type + " chart", chart, ".*", (sheet, value) -> sheet.chart("B2", value)),
                            onSheet(
                                    type + " series",
                                    Series.of(VALUES),
                                    ".*",
                                    (sheet, value) -> sheet.chart("B2", chart.series(value))),
                            onSheet(
                                    type + " category axis",
                                    Axis.DEFAULT,
                                    ".*",
                                    (sheet, value) -> sheet.chart("B2", chart.categoryAxis(value))),
                            onSheet(
                                    type + " value axis",
                                    Axis.DEFAULT,
                                    ".*",
                                    (sheet, value) -> sheet.chart("B2", chart.valueAxis(value))));
                });
    }

    private static <T> Place<T> inSeries(String name, T base, String options, BiFunction<Series, T, Series> use) {
        return onSheet(
                name,
                base,
                options,
                (sheet, value) ->
                        sheet.chart("B2", Chart.of(ChartType.SCATTER).series(use.apply(Series.of(VALUES), value))));
    }

    private static Stream<Place<?>> smallValues() {
        Chart chart = Chart.of(ChartType.LINE).series(Series.of(VALUES));
        return Stream.of(
                inSeries("labels", Labels.of(DataLabel.VALUE), ".*", Series::labels),
                inSeries(
                        "point label",
                        Labels.text("a"),
                        "(?!leaderLines).*",
                        (series, value) -> series.pointLabel(1, value)),
                inSeries("trend", Trend.LINEAR, ".*", Series::trend),
                inSeries("error bars", ErrorBars.fixed(1), ".*", Series::errorBars),
                inSeries("series line", Line.DEFAULT, ".*", Series::line),
                onSheet("title", Title.of("a"), ".*", (sheet, value) -> sheet.chart("B2", chart.title(value))),
                onSheet(
                        "legend",
                        Legend.at(LegendPosition.TOP),
                        ".*",
                        (sheet, value) -> sheet.chart("B2", chart.legend(value))),
                onSheet("chart font", Style.DEFAULT, FONT, (sheet, value) -> sheet.chart("B2", chart.font(value))),
                onSheet(
                        "gradient",
                        Fill.gradient("#000000", "#FFFFFF"),
                        "(?!stops).*",
                        (sheet, value) -> sheet.chart("B2", chart.fill(value))),
                onSheet(
                        "shape line",
                        Line.DEFAULT,
                        ".*",
                        (sheet, value) -> sheet.shape("B2", Shape.textBox("a").line(value))),
                onSheet("button", Button.of("Run", "Run"), ".*", (sheet, value) -> sheet.button("B2", value)),
                onSheet(
                        "bar",
                        ConditionalFormat.dataBar("#00AA00"),
                        ".*[bB]ar.*|thresholds|hideValues",
                        (sheet, value) -> sheet.conditionalFormat("A1", value)),
                onSheet(
                        "average",
                        ConditionalFormat.aboveAverage(Style.DEFAULT.bold()),
                        "orEqual|deviations",
                        (sheet, value) -> sheet.conditionalFormat("A1", value)),
                new Place<>("theme", Theme.DEFAULT, ".*", (book, value) -> {
                    book.theme(value);
                    StyleId style = book.style(Style.DEFAULT.color("accent1").fill("text2"));
                    book.sheet("Data").row().cell(1, style);
                }),
                new Place<>("setup", WorkbookSetup.DEFAULT, ".*", (book, value) -> {
                    book.setup(value);
                    Stream.of("A", "B", "C")
                            .limit(book.format() == Csv.FORMAT ? 1 : 3)
                            .forEach(book::sheet);
                }));
    }

    private static Stream<Place<?>> places() {
        return Stream.of(partsOfCharts(), smallValues(), styles(), sheetValues())
                .flatMap(places -> places);
    }

    private static Stream<Place<?>> styles() {
        return Stream.of(
                new Place<>("style", Style.DEFAULT, "(?!borderWeight).*", (book, value) -> {
                    StyleId style = book.style(value);
                    book.sheet("Data").row().cell(1, style);
                }),
                new Place<>("default style", Style.DEFAULT, "(?!borderWeight|quotePrefix).*", Workbook::defaultStyle),
                new Place<>("border", Style.DEFAULT.border(BorderLine.THIN), "borderWeight", Workbook::defaultStyle),
                new Place<>("properties", DocumentProperties.DEFAULT, ".*", Workbook::properties),
                new Place<>(
                        "table",
                        TableOptions.DEFAULT,
                        ".*",
                        (book, value) -> book.table("Data", COLUMNS, List.of(1), value)),
                onSheet(
                        "rich text",
                        Style.DEFAULT,
                        FONT,
                        (sheet, value) -> sheet.row().cell(RichText.of("a").add("b", value))),
                onSheet(
                        "comment text",
                        Style.DEFAULT,
                        FONT,
                        (sheet, value) -> sheet.row().cell(Cell.of(1).comment(Comment.of(RichText.of("a", value))))),
                onSheet(
                        "header",
                        Style.DEFAULT,
                        FONT,
                        (sheet, value) -> sheet.pageSetup(PageSetup.DEFAULT.header(PageSection.LEFT, value, "a"))),
                onSheet(
                        "shape text",
                        Style.DEFAULT,
                        FONT + "|align|verticalAlign",
                        (sheet, value) -> sheet.shape("B2", Shape.textBox("a").textStyle(value))),
                onSheet(
                        "rule style",
                        Style.DEFAULT,
                        "(?!borderWeight).*",
                        (sheet, value) -> sheet.conditionalFormat("A1", ConditionalFormat.blanks(value))));
    }

    private static Stream<Place<?>> sheetValues() {
        return Stream.of(
                onSheet(
                        "rule",
                        ConditionalFormat.blanks(Style.DEFAULT.bold()),
                        "stopIfTrue",
                        (sheet, value) -> sheet.conditionalFormat("A1", value)),
                onSheet(
                        "graphic rule",
                        ConditionalFormat.icons(IconSet.ARROWS_3),
                        "thresholds|reversed|hideValues|stopIfTrue",
                        (sheet, value) -> sheet.conditionalFormat("A1", value)),
                onSheet(
                        "cell",
                        Cell.of("a").link("https://example.org"),
                        "merge|link|tip|comment",
                        (sheet, value) -> sheet.row().cell(value)),
                onSheet(
                        "formula",
                        Cell.formula("1+1"),
                        "result|array|dynamic",
                        (sheet, value) -> sheet.row().cell(value)),
                onSheet(
                        "comment",
                        Comment.of("a"),
                        ".*",
                        (sheet, value) -> sheet.row().cell(Cell.of(1).comment(value))),
                onSheet("view", SheetView.DEFAULT, "(?!visibility|selected).*", Sheet::view),
                onSheet("page", PageSetup.DEFAULT, ".*", Sheet::pageSetup),
                onSheet("protection", Protection.DEFAULT, "password|except", Sheet::protect),
                onSheet("filter", Filter.on("A1:C9"), ".*", Sheet::filter),
                onSheet("validation", Validation.list("a", "b"), ".*", (sheet, value) -> sheet.validation("A1", value)),
                onSheet(
                        "image",
                        Image.of(Images.png(8, 8, 1)).width(16),
                        ".*",
                        (sheet, value) -> sheet.image("B2", value)),
                onSheet("shape", Shape.textBox("a"), ".*", (sheet, value) -> sheet.shape("B2", value)),
                onSheet(
                        "sparkline",
                        Sparkline.of(SparklineType.LINE, VALUES),
                        ".*",
                        (sheet, value) -> sheet.sparkline("B2", value)));
    }

    @TestFactory
    Stream<DynamicTest> valuesOptions() {
        return places().flatMap(place -> ValuesTest.FORMATS.stream()
                .map(format -> DynamicTest.dynamicTest(place.name + " " + format, () -> check(place, format))));
    }

    @TestFactory
    Stream<DynamicTest> rowsAndColumnsOptions() {
        return ValuesTest.FORMATS.stream()
                .flatMap(format -> Stream.of(Row.class, SheetColumn.class)
                        .flatMap(type -> optionsOf(type, "height|width|autoFit|hidden|outline|collapsed"))
                        .map(option -> DynamicTest.dynamicTest(option + " " + format, () -> {
                            Function<Boolean, Result> result = called -> write(format, book -> {
                                Sheet sheet = book.sheet("Data");
                                sheet.view(SheetView.DEFAULT
                                        .rowOutlineLevels(format == Xmlss.FORMAT ? 0 : 3)
                                        .rowHeight(20));
                                Object line = option.getDeclaringClass() == Row.class ? sheet.row() : sheet.column();
                                if (called) {
                                    call(
                                            option,
                                            line,
                                            OptionArguments.of(option).get(0));
                                }
                            });
                            boolean reportedAlready = format == Csv.FORMAT
                                    || (format == Xmlss.FORMAT
                                            && option.getName().matches("outline|collapsed"));
                            assertThat(
                                            reportedAlready
                                                    ? !result.apply(true)
                                                            .notices
                                                            .isEmpty()
                                                    : !result.apply(true).equals(result.apply(false)))
                                    .isTrue();
                        })));
    }

    private static <T> void check(Place<T> place, Format format) {
        Result base = write(format, book -> place.use.accept(book, place.base));
        if (!base.notices.isEmpty()
                && base.notices.stream().noneMatch(notice -> notice.matches(".*(axes of pies|macro).*"))) {
            // The format has said that it holds nothing of the kind.
            assertThat(format).isNotSameAs(Xlsx.FORMAT);
            return;
        }
        List<String> silent = new ArrayList<>();
        optionsOf(place.base.getClass(), place.options).forEach(option -> {
            Map<List<Object>, Result> results = resultsOf(place, option, format);
            String name = place.name + " " + option.getName();
            boolean refusedByDesign =
                    results.size() <= 1 && option.getName().matches("stacking|secondary|type|trend|errorBars");
            boolean changes =
                    results.values().stream().anyMatch(result -> !result.equals(base) || !result.notices.isEmpty());
            if (!changes
                    && !refusedByDesign
                    && !NOTHING_TO_SAY.matcher(name + " " + format).matches()) {
                silent.add(name + (results.isEmpty() ? " takes none of the samples" : ""));
            } else if (option.getParameterCount() == 1
                    && option.getParameterTypes()[0].isEnum()
                    && !MAY_COINCIDE.matcher(name).matches()) {
                results.entrySet().stream()
                        .filter(each -> each.getValue().notices.isEmpty())
                        .collect(Collectors.groupingBy(
                                Map.Entry::getValue, Collectors.mapping(Map.Entry::getKey, Collectors.toList())))
                        .values()
                        .stream()
                        .filter(same -> same.size() > 1)
                        .forEach(same -> silent.add(name + " is the same for " + same));
            }
        });
        assertThat(silent).isEmpty();
    }

    /** Calls that are refused are left out. Beyond the constants of one enum, the first few that work are enough. */
    @SuppressWarnings("unchecked")
    private static <T> Map<List<Object>, Result> resultsOf(Place<T> place, Method option, Format format) {
        boolean oneEnum = option.getParameterCount() == 1 && option.getParameterTypes()[0].isEnum();
        Map<List<Object>, Result> results = new LinkedHashMap<>();
        for (List<Object> arguments : OptionArguments.of(option)) {
            if (oneEnum || results.values().stream().distinct().count() < 2) {
                catchThrowable(() -> results.put(
                        arguments,
                        write(format, book -> place.use.accept(book, (T) call(option, place.base, arguments)))));
            }
        }
        return results;
    }

    private static Stream<Method> optionsOf(Class<?> type, String names) {
        return Stream.of(type.getMethods())
                .filter(method -> method.getReturnType() == type
                        && !Modifier.isStatic(method.getModifiers())
                        && method.getName().matches(names));
    }

    private static Object call(Method option, Object target, List<Object> arguments) {
        return ReflectionSupport.invokeMethod(option, target, arguments.toArray());
    }

    private static Result write(Format format, Action<Workbook, RuntimeException> content) {
        List<String> notices = new ArrayList<>();
        byte[] file =
                Books.bytes(format, WorkbookOptions.DEFAULT.listener(notice -> notices.add(notice.message())), content);
        return new Result(new String(file, ISO_8859_1), notices);
    }
}
