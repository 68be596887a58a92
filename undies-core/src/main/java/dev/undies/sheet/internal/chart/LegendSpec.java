package dev.undies.sheet.internal.chart;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.LegendPosition;
import dev.undies.sheet.internal.style.Look;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chart's legend. The entries that it leaves out count from 1. */
@RecordBuilder
public record LegendSpec(
        LegendPosition position, Look look, @Nullable Bounds place, boolean overlay, List<Integer> without)
        implements LegendSpecBuilder.With {

    public static LegendSpec at(LegendPosition position) {
        return new LegendSpec(requireNonNull(position, "position"), Look.USUAL, null, false, List.of());
    }
}
