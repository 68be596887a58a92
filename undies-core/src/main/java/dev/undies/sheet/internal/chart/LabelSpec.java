package dev.undies.sheet.internal.chart;

import dev.undies.sheet.choice.DataLabel;
import dev.undies.sheet.choice.LabelPosition;
import dev.undies.sheet.internal.style.Look;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The labels of a series, or the label of one point. */
@RecordBuilder
public record LabelSpec(
        List<DataLabel> shown,
        @Nullable ChartText text,
        @Nullable LabelPosition position,
        @Nullable String format,
        @Nullable String separator,
        boolean leaderLines,
        Look look)
        implements LabelSpecBuilder.With {

    public static final LabelSpec NONE =
            LabelSpecBuilder.builder().shown(List.of()).look(Look.USUAL).build();

    public boolean isEmpty() {
        return shown.isEmpty() && text == null;
    }

    /** A point's label, with what it does not set from its series. */
    public LabelSpec over(LabelSpec series) {
        return withPosition(position != null ? position : series.position)
                .withFormat(format != null ? format : series.format)
                .withSeparator(separator != null ? separator : series.separator)
                .withLook(look.over(series.look));
    }
}
