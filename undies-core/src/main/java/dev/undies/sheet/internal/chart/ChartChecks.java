package dev.undies.sheet.internal.chart;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.Stacking;
import dev.undies.sheet.internal.notice.Reporter;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** Refuses charts that Excel would repair or draw empty. */
public final class ChartChecks {
    private static final Set<ChartType> COMBINABLE = EnumSet.of(ChartType.AREA, ChartType.COLUMN, ChartType.LINE);

    private ChartChecks() {}

    public static ChartSpec check(ChartSpec chart) {
        ChartType type = chart.type();
        List<SeriesSpec> series = chart.series();
        demand(!series.isEmpty(), "The chart has no series; add one with series(…).");
        demand(series.size() <= 255, "The chart has " + series.size() + " series; Excel takes 255.");
        demand(
                type != ChartType.STOCK || series.size() == 3 || series.size() == 4,
                "A stock chart takes three series (high, low, close) or four (open first), not " + series.size() + ".");
        demand(
                chart.stacking() == Stacking.NONE || COMBINABLE.contains(type) || type == ChartType.BAR,
                "A " + type + " chart cannot be stacked; use AREA, BAR, COLUMN or LINE.");
        demand(
                !series.stream().allMatch(SeriesSpec::secondary),
                "Every series is on the secondary axis; leave at least one on the primary.");
        for (SeriesSpec each : series) {
            ChartType own = each.type();
            demand(
                    own == null || own == type || (COMBINABLE.contains(type) && COMBINABLE.contains(own)),
                    "A " + own + " series cannot stand in a " + type + " chart; only AREA, COLUMN and LINE combine.");
            demand(
                    !each.secondary()
                            || COMBINABLE.contains(type)
                            || type == ChartType.BAR
                            || type == ChartType.SCATTER,
                    "A " + type + " chart has no secondary axis; keep its series on the primary.");
        }
        for (AxisSpec axis : Arrays.asList(chart.categoryAxis(), chart.valueAxis(), chart.secondaryAxis())) {
            Double min = AxisSpec.orAutomatic(axis).min();
            Double max = AxisSpec.orAutomatic(axis).max();
            demand(
                    min == null || max == null || min < max,
                    "An axis runs from " + min + " to " + max + "; put the smaller first.");
        }
        return chart;
    }

    /** Reports the settings that this chart has no place for. */
    public static void reportUnused(ChartSpec chart, Reporter reporter) {
        ChartType type = chart.type();
        BiConsumer<Boolean, String> report = (unused, things) -> {
            if (unused) {
                reporter.leftOut(things);
            }
        };
        List<SeriesSpec> all = chart.series();
        report.accept(
                ChartSpec.isRound(type) && (chart.categoryAxis() != null || chart.valueAxis() != null),
                "The axes of pies and doughnuts");
        report.accept(
                chart.secondaryAxis() != null && all.stream().noneMatch(SeriesSpec::secondary),
                "Secondary axes without a secondary series");
        report.accept(
                type != ChartType.SCATTER
                        && AxisSpec.orAutomatic(chart.categoryAxis()).hasScale(),
                "The bounds, steps and logarithms of an axis of categories");
        for (SeriesSpec series : all) {
            ChartType own = chart.typeOf(series);
            boolean filled =
                    ChartSpec.isRound(own) || own == ChartType.AREA || own == ChartType.BAR || own == ChartType.COLUMN;
            report.accept(
                    series.labelFormat() != null && series.labels().isEmpty(),
                    "Label formats of a series without labels");
            report.accept(
                    filled && (series.marker() != null || series.joined() != null),
                    "The markers and lines of bars, areas and slices");
            report.accept(own == ChartType.RADAR && series.smooth(), "Curves in radar charts");
        }
    }

    private static void demand(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
