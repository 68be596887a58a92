package dev.undies.sheet.xlsx.internal.chart;

import dev.undies.data.internal.format.NamedFormats;
import dev.undies.markup.Xml;
import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.Stacking;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.chart.ChartKeys;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.style.DrawingMl;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A chart's axes. They come in pairs, so a secondary value axis brings a hidden category axis. */
final class ChartAxes {
    static final String GRID_COLOR = "D9D9D9";

    private static final int FIRST_ID = 500_001;

    private final Xml x;
    private final Settings chart;
    private final ChartType type;
    private final Reporter reporter;

    ChartAxes(Xml x, Settings chart, Reporter reporter) {
        this.x = x;
        this.chart = chart;
        this.reporter = reporter;
        type = chart.get(ChartKeys.TYPE);
    }

    static void writeIds(Xml x, boolean secondary) {
        Ooxml.val(x, "c:axId", idOf(false, secondary));
        Ooxml.val(x, "c:axId", idOf(true, secondary));
    }

    void write(boolean withSecondary) {
        Settings categories = chart.get(ChartKeys.X_AXIS);
        writeAxis(categories, false, false);
        writeAxis(chart.get(ChartKeys.Y_AXIS), true, false);
        if (withSecondary) {
            Settings scale =
                    categories.only(List.of(ChartKeys.MIN, ChartKeys.MAX, ChartKeys.LOG_BASE, ChartKeys.REVERSED));
            writeAxis(scale.with(ChartKeys.HIDDEN), false, true);
            writeAxis(chart.get(ChartKeys.SECONDARY_AXIS), true, true);
        }
    }

    private static int idOf(boolean values, boolean secondary) {
        return FIRST_ID + (secondary ? 2 : 0) + (values ? 1 : 0);
    }

    private void writeAxis(Settings axis, boolean values, boolean secondary) {
        boolean numeric = values || type == ChartType.SCATTER;
        boolean upright = values != (type == ChartType.BAR);
        boolean farSide = values && secondary;
        x.element(numeric ? "c:valAx" : "c:catAx", () -> {
            Ooxml.val(x, "c:axId", idOf(values, secondary));
            x.element("c:scaling", () -> {
                Ooxml.val(x, "c:logBase", numeric ? axis.find(ChartKeys.LOG_BASE) : null);
                Ooxml.val(x, "c:orientation", axis.is(ChartKeys.REVERSED) ? "maxMin" : "minMax");
                Ooxml.val(x, "c:max", numeric ? AttributeValues.compact(axis.find(ChartKeys.MAX)) : null);
                Ooxml.val(x, "c:min", numeric ? AttributeValues.compact(axis.find(ChartKeys.MIN)) : null);
            });
            Ooxml.val(x, "c:delete", axis.is(ChartKeys.HIDDEN));
            Ooxml.val(x, "c:axPos", upright ? (farSide ? "r" : "l") : (farSide ? "t" : "b"));
            if (Objects.requireNonNullElse(
                    axis.find(ChartKeys.GRID_LINES), (values && !secondary) || type == ChartType.RADAR)) {
                x.element("c:majorGridlines", () -> writeLine(GRID_COLOR));
            }
            ChartPart.writeTitle(x, axis.find(ChartKeys.TITLE), ChartPart.LABEL_FONT, upright, reporter);
            writeLabels(axis, values && !secondary && chart.get(ChartKeys.STACKING) == Stacking.PERCENT, values);
            writeLine(values ? null : "BFBFBF");
            Ooxml.val(x, "c:crossAx", idOf(!values, secondary));
            Ooxml.val(x, "c:crosses", farSide ? "max" : "autoZero");
            if (numeric) {
                Ooxml.val(x, "c:crossBetween", reachesTheEdges() ? "midCat" : "between");
                Ooxml.val(x, "c:majorUnit", AttributeValues.compact(axis.find(ChartKeys.STEP)));
            }
        });
    }

    /** Columns on the plot's edges would be cut in half. */
    private boolean reachesTheEdges() {
        return type == ChartType.SCATTER
                || (type == ChartType.AREA
                        && chart.get(ChartKeys.SERIES).stream()
                                .noneMatch(series -> series.find(ChartKeys.TYPE) == ChartType.COLUMN));
    }

    private void writeLabels(Settings axis, boolean percent, boolean values) {
        String format = Objects.requireNonNullElse(axis.find(ChartKeys.FORMAT), percent ? "0%" : "General");
        x.element("c:numFmt")
                .attr("formatCode", Ooxml.text(NamedFormats.codesOf(format)))
                .attr("sourceLinked", AttributeValues.bit(!axis.has(ChartKeys.FORMAT) && !percent));
        Ooxml.val(x, "c:majorTickMark", "none");
        Ooxml.val(x, "c:minorTickMark", "none");
        // "low" keeps the categories clear of negative bars.
        Ooxml.val(x, "c:tickLblPos", values ? "nextTo" : "low");
    }

    private void writeLine(@Nullable String color) {
        x.element("c:spPr", () -> DrawingMl.line(x, color, 0.75));
    }
}
