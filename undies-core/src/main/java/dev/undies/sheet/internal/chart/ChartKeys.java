package dev.undies.sheet.internal.chart;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.DataLabel;
import dev.undies.sheet.choice.LegendPosition;
import dev.undies.sheet.choice.Marker;
import dev.undies.sheet.choice.Stacking;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import java.util.List;

/** The settings of a chart, of its series and of its axes. */
public final class ChartKeys {
    public static final Key<ChartType> TYPE = Key.optional();
    public static final Key<String> TITLE = Key.optional();
    public static final Key<Stacking> STACKING = Key.of(Stacking.NONE);
    public static final Key<LegendPosition> LEGEND = Key.of(LegendPosition.BOTTOM);
    public static final Key<List<Settings>> SERIES = Key.list();
    public static final Key<Settings> X_AXIS = Key.of(Settings.NONE);
    public static final Key<Settings> Y_AXIS = Key.of(Settings.NONE);
    public static final Key<Settings> SECONDARY_AXIS = Key.of(Settings.NONE);

    public static final Key<RangeSpec> VALUES = Key.optional();
    public static final Key<RangeSpec> CATEGORIES = Key.optional();
    public static final Key<String> NAME = Key.optional();
    public static final Key<String> COLOR = Key.optional();
    public static final Key<List<String>> POINT_COLORS = Key.list();
    public static final Key<List<DataLabel>> LABELS = Key.list();
    public static final Key<Marker> MARKER = Key.optional();
    public static final Key<Boolean> LINE = Key.optional();
    public static final Key<Boolean> SMOOTH = Key.flag();
    public static final Key<Boolean> SECONDARY = Key.flag();

    /** The number format of an axis, or of a series' labels. */
    public static final Key<String> FORMAT = Key.optional();

    public static final Key<Double> MIN = Key.optional();
    public static final Key<Double> MAX = Key.optional();
    public static final Key<Double> STEP = Key.optional();
    public static final Key<Integer> LOG_BASE = Key.optional();
    public static final Key<Boolean> REVERSED = Key.flag();
    public static final Key<Boolean> HIDDEN = Key.flag();
    public static final Key<Boolean> GRID_LINES = Key.optional();

    private ChartKeys() {}

    public static boolean isRound(ChartType type) {
        return type == ChartType.PIE || type == ChartType.DOUGHNUT;
    }
}
