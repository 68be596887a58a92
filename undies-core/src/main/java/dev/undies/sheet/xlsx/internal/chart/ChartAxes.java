package dev.undies.sheet.xlsx.internal.chart;

import dev.undies.data.internal.format.NamedFormats;
import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.Stacking;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.chart.AxisSpec;
import dev.undies.sheet.internal.chart.ChartSpec;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.style.DrawingMl;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A chart's axes. They come in pairs, so a secondary value axis brings a hidden category axis. */
final class ChartAxes {
    static final String GRID_COLOR = "D9D9D9";

    private static final int FIRST_ID = 500_001;

    private final PartXml x;
    private final ChartSpec chart;
    private final ChartType type;
    private final Reporter reporter;

    ChartAxes(PartXml x, ChartSpec chart, Reporter reporter) {
        this.x = x;
        this.chart = chart;
        this.reporter = reporter;
        type = chart.type();
    }

    static void writeIds(PartXml x, boolean secondary) {
        x.val("c:axId", idOf(false, secondary));
        x.val("c:axId", idOf(true, secondary));
    }

    void write(boolean withSecondary) {
        AxisSpec categories = AxisSpec.orAutomatic(chart.categoryAxis());
        writeAxis(categories, false, false);
        writeAxis(AxisSpec.orAutomatic(chart.valueAxis()), true, false);
        if (withSecondary) {
            AxisSpec scale = AxisSpec.AUTOMATIC
                    .withMin(categories.min())
                    .withMax(categories.max())
                    .withLogBase(categories.logBase())
                    .withReversed(categories.reversed());
            writeAxis(scale.withHidden(true), false, true);
            writeAxis(AxisSpec.orAutomatic(chart.secondaryAxis()), true, true);
        }
    }

    private static int idOf(boolean values, boolean secondary) {
        return FIRST_ID + (secondary ? 2 : 0) + (values ? 1 : 0);
    }

    private void writeAxis(AxisSpec axis, boolean values, boolean secondary) {
        boolean numeric = values || type == ChartType.SCATTER;
        boolean upright = values != (type == ChartType.BAR);
        boolean farSide = values && secondary;
        x.element(numeric ? "c:valAx" : "c:catAx", () -> {
            x.val("c:axId", idOf(values, secondary));
            x.element("c:scaling", () -> {
                x.val("c:logBase", numeric ? axis.logBase() : null);
                x.val("c:orientation", axis.reversed() ? "maxMin" : "minMax");
                x.val("c:max", numeric ? AttributeValues.compact(axis.max()) : null);
                x.val("c:min", numeric ? AttributeValues.compact(axis.min()) : null);
            });
            x.val("c:delete", axis.hidden());
            x.val("c:axPos", upright ? (farSide ? "r" : "l") : (farSide ? "t" : "b"));
            if (Objects.requireNonNullElse(axis.gridLines(), (values && !secondary) || type == ChartType.RADAR)) {
                x.element("c:majorGridlines", () -> writeLine(GRID_COLOR));
            }
            ChartPart.writeTitle(x, axis.title(), ChartPart.LABEL_FONT, upright, reporter);
            writeLabels(axis, values && !secondary && chart.stacking() == Stacking.PERCENT, values);
            writeLine(values ? null : "BFBFBF");
            x.val("c:crossAx", idOf(!values, secondary));
            x.val("c:crosses", farSide ? "max" : "autoZero");
            if (numeric) {
                x.val("c:crossBetween", reachesTheEdges() ? "midCat" : "between");
                x.val("c:majorUnit", AttributeValues.compact(axis.step()));
            }
        });
    }

    /** Columns on the plot's edges would be cut in half. */
    private boolean reachesTheEdges() {
        return type == ChartType.SCATTER
                || (type == ChartType.AREA
                        && chart.series().stream().noneMatch(series -> series.type() == ChartType.COLUMN));
    }

    private void writeLabels(AxisSpec axis, boolean percent, boolean values) {
        String format = Objects.requireNonNullElse(axis.format(), percent ? "0%" : "General");
        x.element("c:numFmt")
                .attr("formatCode", NamedFormats.codesOf(format))
                .attr("sourceLinked", axis.format() == null && !percent);
        x.val("c:majorTickMark", "none");
        x.val("c:minorTickMark", "none");
        // "low" keeps the categories clear of negative bars.
        x.val("c:tickLblPos", values ? "nextTo" : "low");
    }

    private void writeLine(@Nullable String color) {
        x.element("c:spPr", () -> DrawingMl.line(x, color, 0.75));
    }
}
