package dev.undies.sheet.internal.chart;

import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.style.LineSpec;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/** Error bars. Only those of the kind {@code CUSTOM} have ranges. */
@RecordBuilder
public record ErrorBarSpec(
        Kind kind,
        double amount,
        @Nullable RangeSpec plus,
        @Nullable RangeSpec minus,
        Side side,
        boolean horizontal,
        boolean withoutCaps,
        LineSpec line)
        implements ErrorBarSpecBuilder.With {

    public enum Kind {
        FIXED,
        PERCENT,
        STANDARD_DEVIATION,
        STANDARD_ERROR,
        CUSTOM
    }

    public enum Side {
        BOTH,
        PLUS,
        MINUS
    }

    public static ErrorBarSpec of(Kind kind, double amount) {
        return ErrorBarSpecBuilder.builder()
                .kind(kind)
                .amount(amount)
                .side(Side.BOTH)
                .line(LineSpec.USUAL)
                .build();
    }
}
