package dev.undies.sheet.xlsx.internal.chart;

import dev.undies.sheet.choice.AxisLabels;
import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.DisplayUnit;
import dev.undies.sheet.choice.LabelPosition;
import dev.undies.sheet.choice.LegendPosition;
import dev.undies.sheet.choice.Marker;
import dev.undies.sheet.choice.Tick;
import dev.undies.sheet.internal.chart.ErrorBarSpec;
import dev.undies.sheet.internal.chart.TrendSpec;
import org.jspecify.annotations.Nullable;

/** The format's words for the choices in a chart. */
final class ChartWords {
    private ChartWords() {}

    static String of(ChartType type) {
        return switch (type) {
            case AREA -> "areaChart";
            case BAR, COLUMN -> "barChart";
            case LINE -> "lineChart";
            case PIE -> "pieChart";
            case DOUGHNUT -> "doughnutChart";
            case SCATTER -> "scatterChart";
            case RADAR, FILLED_RADAR -> "radarChart";
            case STOCK -> "stockChart";
        };
    }

    /** Plots are drawn in this order, so that areas lie behind columns, and those behind lines. */
    static int layerOf(ChartType type) {
        return switch (type) {
            case AREA -> 0;
            case BAR -> 1;
            case COLUMN -> 2;
            case LINE -> 3;
            case PIE -> 4;
            case DOUGHNUT -> 5;
            case SCATTER -> 6;
            case RADAR -> 7;
            case STOCK -> 8;
            case FILLED_RADAR -> 9;
        };
    }

    static @Nullable String of(LegendPosition position) {
        return switch (position) {
            case NONE -> null;
            case RIGHT -> "r";
            case LEFT -> "l";
            case TOP -> "t";
            case BOTTOM -> "b";
            case TOP_RIGHT -> "tr";
        };
    }

    static @Nullable String of(Marker marker) {
        return switch (marker) {
            case NONE -> "none";
            case CIRCLE -> "circle";
            case SQUARE -> "square";
            case DIAMOND -> "diamond";
            case TRIANGLE -> "triangle";
            case X -> "x";
            case PLUS -> "plus";
            case STAR -> "star";
            case DASH -> "dash";
            case DOT -> "dot";
            case AUTOMATIC -> null;
        };
    }

    static String of(LabelPosition position) {
        return switch (position) {
            case CENTER -> "ctr";
            case LEFT -> "l";
            case RIGHT -> "r";
            case ABOVE -> "t";
            case BELOW -> "b";
            case INSIDE_BASE -> "inBase";
            case INSIDE_END -> "inEnd";
            case OUTSIDE_END -> "outEnd";
            case BEST_FIT -> "bestFit";
        };
    }

    static String of(AxisLabels labels) {
        return switch (labels) {
            case NEXT_TO_AXIS -> "nextTo";
            case LOW -> "low";
            case HIGH -> "high";
            case NONE -> "none";
        };
    }

    static String of(Tick tick) {
        return switch (tick) {
            case NONE -> "none";
            case INSIDE -> "in";
            case OUTSIDE -> "out";
            case ACROSS -> "cross";
        };
    }

    static String of(DisplayUnit unit) {
        return switch (unit) {
            case HUNDREDS -> "hundreds";
            case THOUSANDS -> "thousands";
            case TEN_THOUSANDS -> "tenThousands";
            case HUNDRED_THOUSANDS -> "hundredThousands";
            case MILLIONS -> "millions";
            case TEN_MILLIONS -> "tenMillions";
            case HUNDRED_MILLIONS -> "hundredMillions";
            case BILLIONS -> "billions";
            case TRILLIONS -> "trillions";
        };
    }

    static String of(TrendSpec.Kind kind) {
        return switch (kind) {
            case LINEAR -> "linear";
            case EXPONENTIAL -> "exp";
            case LOGARITHMIC -> "log";
            case POWER -> "power";
            case POLYNOMIAL -> "poly";
            case MOVING_AVERAGE -> "movingAvg";
        };
    }

    static String of(ErrorBarSpec.Kind kind) {
        return switch (kind) {
            case FIXED -> "fixedVal";
            case PERCENT -> "percentage";
            case STANDARD_DEVIATION -> "stdDev";
            case STANDARD_ERROR -> "stdErr";
            case CUSTOM -> "cust";
        };
    }

    static String of(ErrorBarSpec.Side side) {
        return switch (side) {
            case BOTH -> "both";
            case PLUS -> "plus";
            case MINUS -> "minus";
        };
    }
}
