package dev.undies.sheet.internal.chart;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.undies.sheet.choice.Blanks;
import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.DataTablePart;
import dev.undies.sheet.choice.LegendPosition;
import dev.undies.sheet.choice.Stacking;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.LineSpec;
import dev.undies.sheet.internal.style.Look;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A chart. An axis is null unless the caller has set it.
 *
 * @param plotsHidden null to plot hidden cells only if the program has hidden some of them itself
 * @param style the number of one of Excel's built-in looks, in place of ours
 */
@RecordBuilder
public record ChartSpec(
        ChartType type,
        @Nullable TitleSpec title,
        Stacking stacking,
        LegendSpec legend,
        List<SeriesSpec> series,
        @Nullable AxisSpec categoryAxis,
        @Nullable AxisSpec valueAxis,
        @Nullable AxisSpec secondaryAxis,
        @Nullable AxisSpec secondaryCategoryAxis,
        Look look,
        Look plotLook,
        @Nullable Bounds plotPlace,
        @Nullable Integer firstSliceAngle,
        @Nullable Integer holeSize,
        Blanks blanks,
        @Nullable Boolean plotsHidden,
        @Nullable LineSpec dropLines,
        @Nullable LineSpec highLowLines,
        @Nullable UpDownBars upDownBars,
        @Nullable DataTable dataTable,
        @Nullable Integer style)
        implements ChartSpecBuilder.With {

    public record UpDownBars(Look up, Look down) {}

    public record DataTable(Settings font, List<DataTablePart> parts) {}

    public static ChartSpec of(ChartType type) {
        return ChartSpecBuilder.builder()
                .type(requireNonNull(type, "type"))
                .stacking(Stacking.NONE)
                .legend(LegendSpec.at(LegendPosition.BOTTOM))
                .series(List.of())
                .look(Look.USUAL)
                .plotLook(Look.USUAL)
                .blanks(Blanks.GAP)
                .build();
    }

    public ChartType typeOf(SeriesSpec one) {
        return requireNonNullElse(one.type(), type);
    }

    public Stacking stackingOf(ChartType plot) {
        return plot == type ? stacking : Stacking.NONE;
    }

    /** The types of the series on the primary axes, or on the secondary. */
    public List<ChartType> typesOn(boolean secondary) {
        return series.stream()
                .filter(one -> one.secondary() == secondary)
                .map(this::typeOf)
                .toList();
    }

    public boolean hasAny(ChartType... types) {
        return series.stream().map(this::typeOf).anyMatch(List.of(types)::contains);
    }

    public Stream<AxisSpec> axes() {
        return Stream.of(categoryAxis, valueAxis, secondaryAxis, secondaryCategoryAxis)
                .filter(Objects::nonNull);
    }

    /** All that it reads. */
    public List<RangeSpec> ranges() {
        return Stream.of(
                        series.stream().flatMap(SeriesSpec::ranges),
                        TitleSpec.rangeOf(title),
                        axes().flatMap(axis -> TitleSpec.rangeOf(axis.title())))
                .flatMap(ranges -> ranges)
                .flatMap(range -> range.parts().stream())
                .distinct()
                .toList();
    }
}
