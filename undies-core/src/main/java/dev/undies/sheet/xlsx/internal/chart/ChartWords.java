package dev.undies.sheet.xlsx.internal.chart;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.LegendPosition;
import dev.undies.sheet.choice.Marker;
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
            case RADAR -> "radarChart";
            case STOCK -> "stockChart";
        };
    }

    static @Nullable String of(LegendPosition position) {
        return switch (position) {
            case NONE -> null;
            case RIGHT -> "r";
            case LEFT -> "l";
            case TOP -> "t";
            case BOTTOM -> "b";
        };
    }

    static String of(Marker marker) {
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
        };
    }
}
