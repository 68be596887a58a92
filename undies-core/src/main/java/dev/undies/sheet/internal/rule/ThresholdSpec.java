package dev.undies.sheet.internal.rule;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A point on the span of a colour scale, a bar or an icon set.
 *
 * @param formula set for the kind {@code FORMULA}
 * @param exclusive whether an icon starts above the point, and not at it
 */
public record ThresholdSpec(
        Kind kind, @Nullable Double value, @Nullable String formula, boolean exclusive) {
    public enum Kind {
        LOWEST,
        HIGHEST,
        NUMBER,
        PERCENT,
        PERCENTILE,
        FORMULA
    }

    public static final ThresholdSpec LOWEST = new ThresholdSpec(Kind.LOWEST, null);
    public static final ThresholdSpec MEDIAN = new ThresholdSpec(Kind.PERCENTILE, 50.0);
    public static final ThresholdSpec HIGHEST = new ThresholdSpec(Kind.HIGHEST, null);

    public ThresholdSpec(Kind kind, @Nullable Double value) {
        this(kind, value, null, false);
    }

    public static List<ThresholdSpec> checked(List<ThresholdSpec> points, FormatRule.Graphic graphic) {
        boolean icons = graphic instanceof Icons;
        if (points.size() != graphic.thresholds().size()) {
            throw new IllegalArgumentException("There are " + points.size() + " thresholds; this format takes "
                    + graphic.thresholds().size() + ".");
        }
        for (int i = 0; i < points.size(); i++) {
            ThresholdSpec point = points.get(i);
            boolean misplaced = point.kind == Kind.LOWEST
                    ? icons || i > 0
                    : point.kind == Kind.HIGHEST && (icons || i < points.size() - 1);
            if (misplaced || (point.exclusive && !icons)) {
                throw new IllegalArgumentException(
                        "Threshold " + (i + 1)
                                + " has no meaning there. The lowest and the highest value are the ends of a scale or a bar, and only icons start above a point.");
            }
        }
        return points;
    }
}
