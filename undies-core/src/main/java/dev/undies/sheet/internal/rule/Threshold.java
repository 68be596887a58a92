package dev.undies.sheet.internal.rule;

import org.jspecify.annotations.Nullable;

/** A point on the span of a colour scale, a bar or an icon set. */
public record Threshold(Kind kind, @Nullable Double value) {
    public enum Kind {
        LOWEST,
        HIGHEST,
        NUMBER,
        PERCENT,
        PERCENTILE
    }

    public static final Threshold LOWEST = new Threshold(Kind.LOWEST, null);
    public static final Threshold MEDIAN = new Threshold(Kind.PERCENTILE, 50.0);
    public static final Threshold HIGHEST = new Threshold(Kind.HIGHEST, null);
}
