package dev.undies.sheet.xlsx.internal.chart;

import static java.util.Objects.requireNonNullElse;

import dev.undies.data.internal.format.NamedFormats;
import dev.undies.sheet.choice.Align;
import dev.undies.sheet.choice.AxisLabels;
import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.DisplayUnit;
import dev.undies.sheet.choice.Stacking;
import dev.undies.sheet.choice.Tick;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.chart.AxisSpec;
import dev.undies.sheet.internal.chart.ChartFamily;
import dev.undies.sheet.internal.chart.ChartSpec;
import dev.undies.sheet.internal.chart.RangeData;
import dev.undies.sheet.internal.style.LineSpec;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pair of a chart's axes. The secondary pair's category axis is hidden unless the caller has set it. */
final class ChartAxes {
    private static final int FIRST_ID = 500_001;

    private enum Scale {
        CATEGORIES,
        DATES,
        NUMBERS
    }

    private final PartXml x;
    private final ChartLooks looks;
    private final ChartSpec chart;
    private final boolean secondary;
    private final List<ChartType> types;
    private final AxisSpec across;
    private final AxisSpec values;
    private final @Nullable RangeData categories;

    ChartAxes(PartXml x, ChartLooks looks, ChartData data, ChartSpec chart, boolean secondary) {
        this.x = x;
        this.looks = looks;
        this.chart = chart;
        this.secondary = secondary;
        types = chart.typesOn(secondary);
        AxisSpec first = AxisSpec.orAutomatic(chart.categoryAxis());
        across = !secondary
                ? first
                : requireNonNullElse(
                        chart.secondaryCategoryAxis(),
                        AxisSpec.AUTOMATIC
                                .withMin(first.min())
                                .withMax(first.max())
                                .withLogBase(first.logBase())
                                .withReversed(first.reversed())
                                .withDates(first.dates())
                                .withOnTicks(first.onTicks())
                                .withHidden(true));
        values = AxisSpec.orAutomatic(secondary ? chart.secondaryAxis() : chart.valueAxis());
        categories = chart.series().stream()
                .sorted(Comparator.comparing(series -> series.secondary() != secondary))
                .flatMap(series -> Stream.ofNullable(series.categories()))
                .findFirst()
                .map(data::of)
                .orElse(null);
    }

    static void writeIds(PartXml x, boolean secondary) {
        x.val("c:axId", idOf(false, secondary));
        x.val("c:axId", idOf(true, secondary));
    }

    void write() {
        writeAxis(across, values, scaleAcross(), false);
        writeAxis(values, across, Scale.NUMBERS, true);
    }

    private static int idOf(boolean ofValues, boolean secondary) {
        return FIRST_ID + (secondary ? 2 : 0) + (ofValues ? 1 : 0);
    }

    private Scale scaleAcross() {
        RangeData.Content content = categories == null ? RangeData.Content.TEXT : categories.content();
        if (types.stream().allMatch(ChartType.SCATTER::equals)) {
            return Scale.NUMBERS;
        }
        boolean dates = requireNonNullElse(
                across.dates(),
                content == RangeData.Content.DATES || (content == RangeData.Content.UNKNOWN && across.hasScale()));
        return dates && ChartFamily.of(chart.type()) != ChartFamily.RADAR ? Scale.DATES : Scale.CATEGORIES;
    }

    private void writeAxis(AxisSpec axis, AxisSpec other, Scale scale, boolean ofValues) {
        boolean upright = ofValues != types.contains(ChartType.BAR);
        boolean farSide = secondary && (ofValues || !axis.hidden());
        reportUnused(axis, scale, ofValues);
        x.element(
                switch (scale) {
                    case CATEGORIES -> "c:catAx";
                    case DATES -> "c:dateAx";
                    case NUMBERS -> "c:valAx";
                },
                () -> {
                    x.val("c:axId", idOf(ofValues, secondary));
                    x.element("c:scaling", () -> {
                        x.val("c:logBase", scale == Scale.NUMBERS ? axis.logBase() : null);
                        x.val("c:orientation", axis.reversed() ? "maxMin" : "minMax");
                        x.val("c:max", scale != Scale.CATEGORIES ? AttributeValues.compact(axis.max()) : null);
                        x.val("c:min", scale != Scale.CATEGORIES ? AttributeValues.compact(axis.min()) : null);
                    });
                    x.val("c:delete", axis.hidden());
                    x.val("c:axPos", upright ? (farSide ? "r" : "l") : (farSide ? "t" : "b"));
                    boolean usualGrid = (ofValues && !secondary) || ChartFamily.of(chart.type()) == ChartFamily.RADAR;
                    looks.writeLine(
                            "c:majorGridlines",
                            axis.gridLines() == null && usualGrid ? LineSpec.USUAL : axis.gridLines(),
                            ChartLooks.FAINT);
                    looks.writeLine("c:minorGridlines", axis.minorGridLines(), LineSpec.of("F2F2F2", 0.75));
                    looks.writeTitle(axis.title(), false, upright);
                    writeLabels(axis, ofValues);
                    x.val("c:crossAx", idOf(!ofValues, secondary));
                    writeCrossing(other.crossing(), farSide);
                    switch (scale) {
                        case CATEGORIES -> writeCategories(axis);
                        case DATES -> writeDates(axis);
                        case NUMBERS -> writeNumbers(axis);
                    }
                });
    }

    private void writeLabels(AxisSpec axis, boolean ofValues) {
        boolean percent = ofValues && !secondary && chart.stacking() == Stacking.PERCENT;
        String linked = !ofValues && categories != null ? categories.format() : "General";
        x.element("c:numFmt")
                .attr("formatCode", NamedFormats.codesOf(requireNonNullElse(axis.format(), percent ? "0%" : linked)))
                .attr("sourceLinked", axis.format() == null && !percent);
        x.val("c:majorTickMark", ChartWords.of(axis.majorTicks()));
        x.val("c:minorTickMark", ChartWords.of(axis.minorTicks()));
        // Low labels stay clear of negative bars.
        x.val(
                "c:tickLblPos",
                ChartWords.of(requireNonNullElse(
                        axis.labels(),
                        ofValues || secondary || values.crossing() != null
                                ? AxisLabels.NEXT_TO_AXIS
                                : AxisLabels.LOW)));
        boolean needsLine = !ofValues
                || axis.look().line() != null
                || axis.majorTicks() != Tick.NONE
                || axis.minorTicks() != Tick.NONE;
        looks.writeShape(axis.look().over(looks.usual(null, needsLine ? LineSpec.of("BFBFBF", 0.75) : LineSpec.NONE)));
        looks.writeFont(axis.look().font());
    }

    /** An axis states where it crosses the other, in the other's units. */
    private void writeCrossing(@Nullable Double at, boolean farSide) {
        if (at != null && Double.isFinite(at)) {
            x.val("c:crossesAt", AttributeValues.compact(at));
        } else {
            x.val("c:crosses", at == null ? (farSide ? "max" : "autoZero") : at > 0 ? "max" : "min");
        }
    }

    private void writeCategories(AxisSpec axis) {
        x.val(
                "c:auto",
                axis.dates() == null && (categories == null || categories.content() != RangeData.Content.NUMBERS));
        Align align = axis.look().font().get(StyleKeys.ALIGN);
        x.val("c:lblAlgn", align == Align.LEFT ? "l" : align == Align.RIGHT ? "r" : "ctr");
        x.val("c:lblOffset", 100);
        x.val("c:tickLblSkip", axis.labelInterval());
        x.val("c:tickMarkSkip", axis.tickInterval());
        x.val("c:noMultiLvlLbl", false);
    }

    private void writeDates(AxisSpec axis) {
        x.val("c:auto", axis.dates() == null);
        x.val("c:lblOffset", 100);
        // Left alone, Excel counts in months where no two dates share one, and then takes no step in days.
        boolean inDays = Stream.of(axis.step(), axis.minorStep())
                .anyMatch(step -> step != null && unitOf(step).equals("days"));
        x.val("c:baseTimeUnit", inDays ? "days" : null);
        writeDateStep("major", axis.step());
        writeDateStep("minor", axis.minorStep());
    }

    private void writeDateStep(String kind, AxisSpec.@Nullable Step step) {
        if (step != null) {
            x.val("c:" + kind + "Unit", AttributeValues.compact(step.size()));
            x.val("c:" + kind + "TimeUnit", unitOf(step));
        }
    }

    private static String unitOf(AxisSpec.Step step) {
        return step.unit() == ChronoUnit.YEARS ? "years" : step.unit() == ChronoUnit.MONTHS ? "months" : "days";
    }

    private void writeNumbers(AxisSpec axis) {
        // Columns on the plot's edges would be cut in half.
        boolean toEdges = scaleAcross() == Scale.NUMBERS
                || requireNonNullElse(
                        across.onTicks(), chart.type() == ChartType.AREA && !chart.hasAny(ChartType.COLUMN));
        x.val("c:crossBetween", toEdges ? "midCat" : "between");
        x.val("c:majorUnit", sizeOf(axis.step()));
        x.val("c:minorUnit", sizeOf(axis.minorStep()));
        DisplayUnit unit = axis.unit();
        if (unit != null) {
            x.element("c:dispUnits", () -> {
                x.val("c:builtInUnit", ChartWords.of(unit));
                if (axis.unitShown()) {
                    x.element("c:dispUnitsLbl");
                }
            });
        }
    }

    /** On a scatter chart, dates are numbers of days. */
    private static @Nullable Object sizeOf(AxisSpec.@Nullable Step step) {
        return step == null
                ? null
                : AttributeValues.compact(
                        step.unit() == null
                                ? step.size()
                                : step.size()
                                        * (double) step.unit().getDuration().toSeconds()
                                        / 86_400);
    }

    private void reportUnused(AxisSpec axis, Scale scale, boolean ofValues) {
        if (secondary && !ofValues && chart.secondaryCategoryAxis() == null) {
            return;
        }
        if ((scale == Scale.CATEGORIES && axis.hasScale())
                || (scale != Scale.NUMBERS && (axis.logBase() != null || axis.unit() != null))) {
            x.leftOut("The bounds, steps and logarithms of an axis of categories");
        }
        if ((scale != Scale.CATEGORIES && axis.labelInterval() != null)
                || (scale == Scale.NUMBERS && (axis.onTicks() != null || (axis.dates() != null && !axis.hasScale())))) {
            x.leftOut("The intervals and spacing of categories on an axis that has none");
        }
    }
}
