package dev.undies.sheet.internal.chart;

import dev.undies.sheet.choice.AxisLabels;
import dev.undies.sheet.choice.DisplayUnit;
import dev.undies.sheet.choice.Tick;
import dev.undies.sheet.internal.style.LineSpec;
import dev.undies.sheet.internal.style.Look;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * One axis of a chart. What is null is left to Excel.
 *
 * @param crossing where the other axis crosses this one; infinite for an end
 * @param dates whether its categories are dates
 */
@RecordBuilder
public record AxisSpec(
        @Nullable TitleSpec title,
        @Nullable String format,
        @Nullable Double min,
        @Nullable Double max,
        @Nullable Step step,
        @Nullable Step minorStep,
        @Nullable Integer logBase,
        boolean reversed,
        boolean hidden,
        @Nullable LineSpec gridLines,
        @Nullable LineSpec minorGridLines,
        Look look,
        Tick majorTicks,
        Tick minorTicks,
        @Nullable AxisLabels labels,
        @Nullable Integer labelInterval,
        @Nullable Integer tickInterval,
        @Nullable Double crossing,
        @Nullable Boolean onTicks,
        @Nullable DisplayUnit unit,
        boolean unitShown,
        @Nullable Boolean dates)
        implements AxisSpecBuilder.With {

    /** The unit is null for a number, which on an axis of dates counts days. */
    public record Step(double size, @Nullable ChronoUnit unit) {
        public static Step of(Period period) {
            long months = period.toTotalMonths();
            long days = period.get(ChronoUnit.DAYS);
            if (period.isNegative() || (months == 0) == (days == 0)) {
                throw new IllegalArgumentException(
                        "The step is " + period + "; give some days, or some months or years.");
            }
            return months == 0
                    ? new Step((double) days, ChronoUnit.DAYS)
                    : months % 12 == 0
                            ? new Step(months / 12.0, ChronoUnit.YEARS)
                            : new Step((double) months, ChronoUnit.MONTHS);
        }
    }

    public static final AxisSpec AUTOMATIC = AxisSpecBuilder.builder()
            .look(Look.USUAL)
            .majorTicks(Tick.NONE)
            .minorTicks(Tick.NONE)
            .build();

    public static AxisSpec orAutomatic(@Nullable AxisSpec axis) {
        return axis != null ? axis : AUTOMATIC;
    }

    public boolean hasScale() {
        return min != null || max != null || step != null || minorStep != null;
    }
}
