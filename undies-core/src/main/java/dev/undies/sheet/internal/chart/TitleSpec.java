package dev.undies.sheet.internal.chart;

import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.style.Look;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The title of a chart or an axis. Without a text, Excel makes one. */
@RecordBuilder
public record TitleSpec(
        @Nullable ChartText text, Look look, @Nullable Bounds place, boolean overlay) implements TitleSpecBuilder.With {

    public static TitleSpec of(@Nullable ChartText text) {
        return new TitleSpec(text, Look.USUAL, null, false);
    }

    static Stream<RangeSpec> rangeOf(@Nullable TitleSpec title) {
        return ChartText.rangeOf(title == null ? null : title.text);
    }
}
