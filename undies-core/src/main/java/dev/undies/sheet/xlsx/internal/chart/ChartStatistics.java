package dev.undies.sheet.xlsx.internal.chart;

import static java.util.Objects.requireNonNullElse;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.chart.ChartFamily;
import dev.undies.sheet.internal.chart.ErrorBarSpec;
import dev.undies.sheet.internal.chart.LabelSpec;
import dev.undies.sheet.internal.chart.TrendSpec;
import dev.undies.sheet.internal.style.LineSpec;
import dev.undies.sheet.internal.style.Look;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import org.jspecify.annotations.Nullable;

/** The trend lines and error bars of a series. */
final class ChartStatistics {
    private final PartXml x;
    private final ChartLooks looks;
    private final ChartData data;

    ChartStatistics(PartXml x, ChartLooks looks, ChartData data) {
        this.x = x;
        this.looks = looks;
        this.data = data;
    }

    void write(TrendSpec trend, @Nullable String seriesColor) {
        x.element("c:trendline", () -> {
            x.element("c:name", trend.name());
            looks.writeShape(Look.of(null, trend.line())
                    .over(looks.usual(
                            null, LineSpec.USUAL.withColor(seriesColor).withWidth(1.25))));
            x.val("c:trendlineType", ChartWords.of(trend.kind()));
            x.val("c:order", trend.kind() == TrendSpec.Kind.POLYNOMIAL ? trend.degree() : null);
            x.val("c:period", trend.kind() == TrendSpec.Kind.MOVING_AVERAGE ? trend.degree() : null);
            x.val("c:forward", trend.forward() > 0 ? AttributeValues.compact(trend.forward()) : null);
            x.val("c:backward", trend.backward() > 0 ? AttributeValues.compact(trend.backward()) : null);
            x.val("c:intercept", AttributeValues.compact(trend.intercept()));
            x.val("c:dispRSqr", trend.rSquared());
            x.val("c:dispEq", trend.equation());
            if (trend.rSquared() || trend.equation()) {
                x.element("c:trendlineLbl", () -> {
                    looks.writeFormat(requireNonNullElse(trend.label().format(), "General"));
                    looks.writeShape(trend.label().look());
                    looks.writeFont(trend.label().look().font());
                });
            } else if (!trend.label().equals(LabelSpec.NONE)) {
                x.leftOut("The labels of trend lines that show no equation and no R²");
            }
        });
    }

    void write(ErrorBarSpec bars, ChartType type) {
        x.element("c:errBars", () -> {
            x.val("c:errDir", ChartFamily.of(type) == ChartFamily.BARS ? null : bars.horizontal() ? "x" : "y");
            x.val("c:errBarType", ChartWords.of(bars.side()));
            x.val("c:errValType", ChartWords.of(bars.kind()));
            x.val("c:noEndCap", bars.withoutCaps());
            if (bars.plus() != null && bars.minus() != null) {
                data.writeNumbers("c:plus", bars.plus());
                data.writeNumbers("c:minus", bars.minus());
            }
            x.val("c:val", bars.amount() > 0 ? AttributeValues.compact(bars.amount()) : null);
            looks.writeShape(Look.of(null, bars.line()).over(looks.usual(null, ChartLooks.DARK)));
        });
    }
}
