package dev.undies.sheet.internal.chart;

import dev.undies.sheet.internal.style.LineSpec;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/**
 * A trend line.
 *
 * @param degree a polynomial's order, or a moving average's period
 */
@RecordBuilder
public record TrendSpec(
        Kind kind,
        int degree,
        @Nullable String name,
        double backward,
        double forward,
        @Nullable Double intercept,
        boolean equation,
        boolean rSquared,
        LineSpec line,
        LabelSpec label)
        implements TrendSpecBuilder.With {

    public enum Kind {
        LINEAR,
        EXPONENTIAL,
        LOGARITHMIC,
        POWER,
        POLYNOMIAL,
        MOVING_AVERAGE
    }

    public TrendSpec {
        if (kind == Kind.MOVING_AVERAGE && (backward + forward > 0 || equation || rSquared)) {
            throw new IllegalStateException("A moving average has no forecast, equation or R²; use another trend.");
        }
        if (intercept != null
                && !(kind == Kind.LINEAR || kind == Kind.POLYNOMIAL || (kind == Kind.EXPONENTIAL && intercept > 0))) {
            throw new IllegalStateException("The intercept " + intercept
                    + " needs a linear or polynomial trend, or if it is positive an exponential one.");
        }
    }

    public static TrendSpec of(Kind kind, int degree) {
        return TrendSpecBuilder.builder()
                .kind(kind)
                .degree(degree)
                .line(LineSpec.USUAL)
                .label(LabelSpec.NONE)
                .build();
    }
}
