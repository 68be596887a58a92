package dev.undies.sheet.internal.chart;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.LabelPosition;
import dev.undies.sheet.choice.Stacking;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.notice.Reporter;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Refuses charts that Excel would repair or draw empty. */
public final class ChartChecks {
    private static final Set<ChartType> STACKABLE =
            EnumSet.of(ChartType.AREA, ChartType.BAR, ChartType.COLUMN, ChartType.LINE);

    private ChartChecks() {}

    public static ChartSpec check(ChartSpec chart) {
        ChartType type = chart.type();
        List<SeriesSpec> series = chart.series();
        demand(!series.isEmpty(), "The chart has no series; add one with series(…).");
        demand(series.size() <= 255, "The chart has " + series.size() + " series; Excel takes 255.");
        demand(
                chart.stacking() == Stacking.NONE || STACKABLE.contains(type),
                "A " + type + " chart cannot be stacked; use AREA, BAR, COLUMN or LINE.");
        demand(
                !chart.typesOn(false).isEmpty(),
                "Every series is on the secondary axis; leave at least one on the primary.");
        series.forEach(each -> check(chart, each));
        checkShared(chart.typesOn(false));
        checkShared(chart.typesOn(true));
        chart.axes().forEach(ChartChecks::check);
        return chart;
    }

    /** Reports the settings that this chart has no place for. Those of axes depend on the data, and are reported with it. */
    public static void reportUnused(ChartSpec chart, Reporter reporter) {
        ChartFamily family = ChartFamily.of(chart.type());
        BiConsumer<Boolean, String> report = (unused, things) -> {
            if (unused) {
                reporter.leftOut(things);
            }
        };
        report.accept(
                family == ChartFamily.SLICES && (chart.categoryAxis() != null || chart.valueAxis() != null),
                "The axes of pies and doughnuts");
        report.accept(
                (chart.secondaryAxis() != null || chart.secondaryCategoryAxis() != null)
                        && chart.typesOn(true).isEmpty(),
                "Secondary axes without a secondary series");
        report.accept(
                (chart.firstSliceAngle() != null && family != ChartFamily.SLICES)
                        || (chart.holeSize() != null && !chart.hasAny(ChartType.DOUGHNUT)),
                "Angles without slices, and holes without a doughnut,");
        report.accept(
                chart.dropLines() != null && !chart.hasAny(ChartType.LINE, ChartType.AREA, ChartType.STOCK),
                "Drop lines without a line, area or stock series");
        report.accept(
                (chart.highLowLines() != null || chart.upDownBars() != null)
                        && !chart.hasAny(ChartType.LINE, ChartType.STOCK),
                "High-low lines and up-down bars without a line or stock series");
        report.accept(
                chart.dataTable() != null && !takesDataTable(chart),
                "The data tables of scatter, radar and round charts");
        for (SeriesSpec series : chart.series()) {
            ChartType own = chart.typeOf(series);
            report.accept(
                    series.labels().isEmpty()
                            && !series.labels().equals(LabelSpec.NONE)
                            && series.pointLabels().isEmpty(),
                    "Label formats of a series without labels");
            report.accept(
                    !ChartFamily.hasMarkers(own) && (series.marker() != null || series.joined() != null),
                    "The markers and lines of bars, areas and slices");
            report.accept(own == ChartType.RADAR && series.smooth(), "Curves in radar charts");
            report.accept(
                    ChartFamily.of(own) != ChartFamily.BARS
                            && (series.gap() != null || series.overlap() != null || series.negativeColor() != null),
                    "The gaps, overlaps and negative colours of series other than bars and columns");
        }
    }

    public static boolean takesDataTable(ChartSpec chart) {
        return ChartFamily.of(chart.type()).isCartesian() && !chart.hasAny(ChartType.SCATTER);
    }

    private static void check(ChartSpec chart, SeriesSpec series) {
        ChartType own = chart.typeOf(series);
        ChartFamily family = ChartFamily.of(own);
        ChartFamily home = ChartFamily.of(chart.type());
        demand(
                own == chart.type()
                        || (family.isCartesian() && home.isCartesian())
                        || (family == ChartFamily.SLICES && home == family),
                "A " + own + " series cannot stand in a " + chart.type()
                        + " chart; pies and doughnuts combine only with each other, and radar charts not at all.");
        demand(
                !series.secondary() || family.isCartesian(),
                "A " + own + " chart has no secondary axis; keep its series on the primary.");
        demand(!series.values().isBlock(), "The values of a series are a block of cells; give one row or one column.");
        demand(
                !(series.values() instanceof RangeSpec.Literal literal
                        && literal.values().get(0) instanceof String),
                "The values of a series are texts; give numbers.");
        demand(
                series.trends().isEmpty() || (family.isCartesian() && chart.stackingOf(own) == Stacking.NONE),
                "A stacked, round or radar series has no trend line; leave it out.");
        demand(
                series.errorBars().isEmpty() || family.isCartesian(),
                "A " + own + " series has no error bars; leave them out.");
        demand(
                own == ChartType.SCATTER || series.errorBars().stream().noneMatch(ErrorBarSpec::horizontal),
                "Only a scatter series has error bars for its x values; those of a " + own
                        + " series follow its values.");
        demand(
                series.errorBars().stream()
                                .map(ErrorBarSpec::horizontal)
                                .distinct()
                                .count()
                        == series.errorBars().size(),
                "A series has two error bars in one direction; keep one.");
        demand(series.labels().text() == null, "A label with a text is for one point; pass it to pointLabel(…).");
        List<LabelPosition> allowed = ChartFamily.labelPositions(own, chart.stackingOf(own));
        Stream.concat(Stream.of(series.labels()), series.pointLabels().values().stream())
                .map(LabelSpec::position)
                .forEach(position -> demand(
                        position == null || allowed.contains(position),
                        "The labels of this " + own + " series cannot stand at " + position + "; "
                                + (allowed.isEmpty() ? "it has no choice." : "use one of " + allowed + ".")));
    }

    /** The series on one pair of axes. */
    private static void checkShared(List<ChartType> types) {
        int prices = Collections.frequency(types, ChartType.STOCK);
        demand(
                prices == 0 || prices == 3 || prices == 4,
                "A stock chart takes three series (high, low, close) or four (open first), not " + prices + ".");
        demand(
                !types.contains(ChartType.BAR) || Set.copyOf(types).size() == 1,
                "Bars lie on their side, so other types cannot share their axes; make one of them secondary().");
    }

    private static void check(AxisSpec axis) {
        demand(
                axis.min() == null || axis.max() == null || axis.min() < axis.max(),
                "An axis runs from " + axis.min() + " to " + axis.max() + "; put the smaller first.");
    }

    private static void demand(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
