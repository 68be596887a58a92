package dev.undies.sheet.internal.chart;

import dev.undies.sheet.choice.SparklinePoint;
import dev.undies.sheet.choice.SparklineType;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.option.Key;
import java.util.List;

/** The settings of a sparkline. */
public final class SparklineKeys {
    public static final Key<SparklineType> TYPE = Key.optional();
    public static final Key<RangeSpec> DATA = Key.optional();
    public static final Key<String> COLOR = Key.of("376092");
    public static final Key<String> HIGHLIGHT_COLOR = Key.of("D00000");
    public static final Key<List<SparklinePoint>> HIGHLIGHTS = Key.list();
    public static final Key<Boolean> AXIS = Key.flag();
    public static final Key<Double> MIN = Key.optional();
    public static final Key<Double> MAX = Key.optional();

    private SparklineKeys() {}
}
