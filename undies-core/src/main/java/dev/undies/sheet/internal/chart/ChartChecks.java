package dev.undies.sheet.internal.chart;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.Stacking;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Refuses charts that Excel would repair or draw empty. */
public final class ChartChecks {
    private static final Set<ChartType> COMBINABLE = EnumSet.of(ChartType.AREA, ChartType.COLUMN, ChartType.LINE);

    private ChartChecks() {}

    public static Settings check(Settings chart) {
        ChartType type = chart.get(ChartKeys.TYPE);
        List<Settings> series = chart.get(ChartKeys.SERIES);
        demand(!series.isEmpty(), "The chart has no series; add one with series(…).");
        demand(series.size() <= 255, "The chart has " + series.size() + " series; Excel takes 255.");
        demand(
                type != ChartType.STOCK || series.size() == 3 || series.size() == 4,
                "A stock chart takes three series (high, low, close) or four (open first), not " + series.size() + ".");
        demand(
                chart.get(ChartKeys.STACKING) == Stacking.NONE || COMBINABLE.contains(type) || type == ChartType.BAR,
                "A " + type + " chart cannot be stacked; use AREA, BAR, COLUMN or LINE.");
        demand(
                !series.stream().allMatch(each -> each.is(ChartKeys.SECONDARY)),
                "Every series is on the secondary axis; leave at least one on the primary.");
        for (Settings each : series) {
            ChartType own = each.find(ChartKeys.TYPE);
            demand(
                    own == null || own == type || (COMBINABLE.contains(type) && COMBINABLE.contains(own)),
                    "A " + own + " series cannot stand in a " + type + " chart; only AREA, COLUMN and LINE combine.");
            demand(
                    !each.is(ChartKeys.SECONDARY)
                            || COMBINABLE.contains(type)
                            || type == ChartType.BAR
                            || type == ChartType.SCATTER,
                    "A " + type + " chart has no secondary axis; keep its series on the primary.");
        }
        for (Key<Settings> key : List.of(ChartKeys.X_AXIS, ChartKeys.Y_AXIS, ChartKeys.SECONDARY_AXIS)) {
            Double min = chart.get(key).find(ChartKeys.MIN);
            Double max = chart.get(key).find(ChartKeys.MAX);
            demand(
                    min == null || max == null || min < max,
                    "An axis runs from " + min + " to " + max + "; put the smaller first.");
        }
        return chart;
    }

    /** Reports the settings that this chart has no place for. */
    public static void reportUnused(Settings chart, Reporter reporter) {
        ChartType type = chart.get(ChartKeys.TYPE);
        BiConsumer<Boolean, String> report = (unused, things) -> {
            if (unused) {
                reporter.leftOut(things);
            }
        };
        List<Settings> all = chart.get(ChartKeys.SERIES);
        report.accept(
                ChartKeys.isRound(type) && chart.hasAny(List.of(ChartKeys.X_AXIS, ChartKeys.Y_AXIS)),
                "The axes of pies and doughnuts");
        report.accept(
                chart.has(ChartKeys.SECONDARY_AXIS) && all.stream().noneMatch(series -> series.is(ChartKeys.SECONDARY)),
                "Secondary axes without a secondary series");
        report.accept(
                type != ChartType.SCATTER
                        && chart.get(ChartKeys.X_AXIS)
                                .hasAny(List.of(ChartKeys.MIN, ChartKeys.MAX, ChartKeys.STEP, ChartKeys.LOG_BASE)),
                "The bounds, steps and logarithms of an axis of categories");
        for (Settings series : all) {
            ChartType own = Objects.requireNonNullElse(series.find(ChartKeys.TYPE), type);
            boolean filled =
                    ChartKeys.isRound(own) || own == ChartType.AREA || own == ChartType.BAR || own == ChartType.COLUMN;
            report.accept(
                    series.has(ChartKeys.FORMAT) && series.get(ChartKeys.LABELS).isEmpty(),
                    "Label formats of a series without labels");
            report.accept(
                    filled && series.hasAny(List.of(ChartKeys.MARKER, ChartKeys.LINE)),
                    "The markers and lines of bars, areas and slices");
            report.accept(own == ChartType.RADAR && series.is(ChartKeys.SMOOTH), "Curves in radar charts");
        }
    }

    public static List<RangeSpec> ranges(Settings chart) {
        return chart.get(ChartKeys.SERIES).stream()
                .flatMap(series -> Stream.of(ChartKeys.VALUES, ChartKeys.CATEGORIES)
                        .filter(series::has)
                        .map(series::get))
                .toList();
    }

    private static void demand(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
