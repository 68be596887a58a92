package dev.undies.sheet.internal.chart;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.LabelPosition;
import dev.undies.sheet.choice.Stacking;
import java.util.List;

/** What Excel allows for each type of chart. */
public enum ChartFamily {
    AREAS,
    BARS,
    LINES,
    SLICES,
    RADAR;

    public static ChartFamily of(ChartType type) {
        return switch (type) {
            case AREA -> AREAS;
            case BAR, COLUMN -> BARS;
            case LINE, SCATTER, STOCK -> LINES;
            case PIE, DOUGHNUT -> SLICES;
            case RADAR, FILLED_RADAR -> RADAR;
        };
    }

    /** Whether its series are lines with markers, and not filled. */
    public static boolean hasMarkers(ChartType type) {
        return of(type) == LINES || type == ChartType.RADAR;
    }

    /** For any other, Excel refuses the file. */
    static List<LabelPosition> labelPositions(ChartType type, Stacking stacking) {
        return switch (of(type)) {
            case BARS ->
                stacking == Stacking.NONE
                        ? List.of(
                                LabelPosition.CENTER,
                                LabelPosition.INSIDE_BASE,
                                LabelPosition.INSIDE_END,
                                LabelPosition.OUTSIDE_END)
                        : List.of(LabelPosition.CENTER, LabelPosition.INSIDE_BASE, LabelPosition.INSIDE_END);
            case LINES ->
                List.of(
                        LabelPosition.CENTER,
                        LabelPosition.LEFT,
                        LabelPosition.RIGHT,
                        LabelPosition.ABOVE,
                        LabelPosition.BELOW);
            case SLICES ->
                type == ChartType.PIE
                        ? List.of(
                                LabelPosition.CENTER,
                                LabelPosition.INSIDE_END,
                                LabelPosition.OUTSIDE_END,
                                LabelPosition.BEST_FIT)
                        : List.of();
            case AREAS, RADAR -> List.of();
        };
    }

    /** Whether it stands between two straight axes. */
    boolean isCartesian() {
        return this == AREAS || this == BARS || this == LINES;
    }
}
