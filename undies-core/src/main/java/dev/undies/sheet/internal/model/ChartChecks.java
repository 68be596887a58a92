package dev.undies.sheet.internal.model;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.Stacking;
import dev.undies.sheet.internal.spec.ChartKeys;
import dev.undies.sheet.internal.spec.Key;
import dev.undies.sheet.internal.spec.RangeSpec;
import dev.undies.sheet.internal.spec.Settings;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Refuses charts that Excel would repair or draw empty. */
final class ChartChecks {
    private static final Set<ChartType> COMBINABLE = EnumSet.of(ChartType.AREA, ChartType.COLUMN, ChartType.LINE);

    private ChartChecks() {}

    static Settings check(Settings chart) {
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

    static List<RangeSpec> ranges(Settings chart) {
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
