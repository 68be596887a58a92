package dev.undies.sheet.xlsx.internal.chart;

import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.DataLabel;
import dev.undies.sheet.choice.LabelPosition;
import dev.undies.sheet.internal.chart.ChartFamily;
import dev.undies.sheet.internal.chart.ChartText;
import dev.undies.sheet.internal.chart.LabelSpec;
import dev.undies.sheet.internal.chart.SeriesSpec;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import java.util.List;

/** The labels of a series and of its single points. */
final class ChartLabels {
    private final PartXml x;
    private final ChartLooks looks;
    private final ChartType type;

    ChartLabels(PartXml x, ChartLooks looks, ChartType type) {
        this.x = x;
        this.looks = looks;
        this.type = type;
    }

    void write(SeriesSpec series) {
        LabelSpec all = series.labels();
        if (all.isEmpty() && series.pointLabels().isEmpty()) {
            return;
        }
        x.element("c:dLbls", () -> {
            series.pointLabels()
                    .forEach((number, label) -> x.element("c:dLbl", () -> {
                        x.val("c:idx", number - 1);
                        if (label.isEmpty()) {
                            x.val("c:delete", true);
                        } else {
                            LabelSpec whole = label.over(all);
                            looks.writeLabelText(whole.text(), whole.look().font());
                            writeSettings(whole);
                        }
                    }));
            writeSettings(all);
            if (all.leaderLines() || series.pointLabels().values().stream().anyMatch(LabelSpec::leaderLines)) {
                writeLeaderLines();
            }
        });
    }

    private void writeSettings(LabelSpec label) {
        looks.writeFormat(label.format());
        looks.writeShape(label.look());
        if (!(label.text() instanceof ChartText.Own)) {
            looks.writeFont(label.look().font());
        }
        LabelPosition usual = type == ChartType.PIE
                ? LabelPosition.OUTSIDE_END
                : type == ChartType.LINE || type == ChartType.SCATTER ? LabelPosition.ABOVE : null;
        LabelPosition position = label.position() != null ? label.position() : usual;
        x.val("c:dLblPos", position == null ? null : ChartWords.of(position));
        List<DataLabel> shown = label.shown();
        x.val("c:showLegendKey", shown.contains(DataLabel.LEGEND_KEY));
        // Excel draws a label's own text only in place of something that it would show.
        x.val("c:showVal", shown.contains(DataLabel.VALUE) || label.text() != null);
        x.val("c:showCatName", shown.contains(DataLabel.CATEGORY));
        x.val("c:showSerName", shown.contains(DataLabel.SERIES_NAME));
        x.val("c:showPercent", shown.contains(DataLabel.PERCENT));
        x.val("c:showBubbleSize", false);
        x.element("c:separator", label.separator());
    }

    /** For other types than pies they came with Excel 2013, in an extension. */
    private void writeLeaderLines() {
        if (ChartFamily.of(type) == ChartFamily.SLICES) {
            x.val("c:showLeaderLines", true);
        } else {
            x.element(
                    "c:extLst",
                    () -> x.element("c:ext")
                            .attr("uri", "{CE6537A1-D6FC-4f65-9D91-7224C49458BB}")
                            .attr("xmlns:c15", "http://schemas.microsoft.com/office/drawing/2012/chart")
                            .with(() -> x.val("c15:showLeaderLines", true)));
        }
    }
}
