package dev.undies.sheet.xlsx.internal.chart;

import dev.undies.data.internal.format.NamedFormats;
import dev.undies.sheet.internal.chart.Bounds;
import dev.undies.sheet.internal.chart.ChartSpec;
import dev.undies.sheet.internal.chart.ChartText;
import dev.undies.sheet.internal.chart.TitleSpec;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.FillSpec;
import dev.undies.sheet.internal.style.LineSpec;
import dev.undies.sheet.internal.style.Look;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.internal.style.StyleList;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.style.DrawingMl;
import dev.undies.sheet.xlsx.internal.style.DrawingText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the fills, lines, fonts and places of a chart's parts. Under a built-in style, Undies adds no look of its own. */
final class ChartLooks {
    static final LineSpec FAINT = LineSpec.of("D9D9D9", 0.75);
    static final LineSpec DARK = LineSpec.of("404040", 0.75);

    private static final Settings TEXT =
            Settings.NONE.with(StyleKeys.SIZE, 9.0).with(StyleKeys.BOLD, false).with(StyleKeys.COLOR, "595959");
    private static final Settings HEADING =
            TEXT.with(StyleKeys.SIZE, 13.0).with(StyleKeys.BOLD).with(StyleKeys.COLOR, "404040");
    private static final List<String> SERIES_COLORS = List.of(
            "4472C4", "ED7D31", "A5A5A5", "FFC000", "5B9BD5", "70AD47", "264478", "9E480E", "636363", "997300",
            "255E91", "43682B");
    private static final int ACCENTS = 6;

    private final PartXml x;
    private final ChartData data;
    private final boolean builtIn;
    private final boolean themed;
    private final Settings chartFont;

    ChartLooks(PartXml x, ChartSpec chart, ChartData data, StyleList styles) {
        this.x = x;
        this.data = data;
        builtIn = chart.style() != null;
        themed = styles.theme() != null;
        chartFont = chart.look().font().over(Settings.NONE.with(StyleKeys.FONT, themed ? "+mn-lt" : "Calibri"));
    }

    /** Null under a built-in style. */
    @Nullable
    String seriesColor(int index) {
        int turn = index % SERIES_COLORS.size();
        return builtIn
                ? null
                : themed ? "accent" + (turn % ACCENTS + 1) + (turn < ACCENTS ? "" : "-40") : SERIES_COLORS.get(turn);
    }

    /** Our own choice, unless the chart has a built-in style. */
    Look usual(@Nullable FillSpec fill, @Nullable LineSpec line) {
        return builtIn ? Look.USUAL : Look.of(fill, line);
    }

    void writeShape(Look look) {
        if (look.fill() != null || (look.line() != null && !look.line().equals(LineSpec.USUAL))) {
            x.element("c:spPr", () -> {
                DrawingMl.fill(x, look.fill());
                DrawingMl.line(x, look.line());
            });
        }
    }

    void writeLine(String element, @Nullable LineSpec line, LineSpec usual) {
        if (line != null && !line.isHidden()) {
            x.element(element, () -> writeShape(Look.of(null, line).over(usual(null, usual))));
        }
    }

    /** Writes the font of a part that has one of its own. */
    void writeFont(Settings own) {
        if (!own.equals(Settings.NONE)) {
            writeTextProperties(whole(own));
        }
    }

    void writeChartFont() {
        writeTextProperties(whole(Settings.NONE));
    }

    void writeTitle(@Nullable TitleSpec title, boolean ofChart, boolean upright) {
        if (title == null) {
            return;
        }
        Settings turned = upright
                ? title.look().font().over(Settings.NONE.with(StyleKeys.ROTATION, 90))
                : title.look().font();
        // The chart's size of font is for its small text.
        Settings font = ofChart
                ? turned.over(chartFont.without(StyleKeys.SIZE)).over(builtIn ? Settings.NONE : HEADING)
                : whole(turned);
        x.element("c:title", () -> {
            writeText(title.text(), font);
            writeLayout(title.place(), false);
            x.val("c:overlay", title.overlay());
            writeShape(title.look());
            if (!(title.text() instanceof ChartText.Own)) {
                writeTextProperties(font);
            }
        });
    }

    void writeLabelText(@Nullable ChartText text, Settings own) {
        writeText(text, whole(own));
    }

    void writeLayout(@Nullable Bounds place, boolean ofPlot) {
        if (place != null) {
            x.element(
                    "c:layout",
                    () -> x.element("c:manualLayout", () -> {
                        x.val("c:layoutTarget", ofPlot ? "inner" : null);
                        x.val("c:xMode", "edge");
                        x.val("c:yMode", "edge");
                        x.val("c:x", place.left());
                        x.val("c:y", place.top());
                        x.val("c:w", place.width() > 0 ? place.width() : null);
                        x.val("c:h", place.height() > 0 ? place.height() : null);
                    }));
        }
    }

    void writeFormat(@Nullable String format) {
        if (format != null) {
            x.element("c:numFmt")
                    .attr("formatCode", NamedFormats.codesOf(format))
                    .attr("sourceLinked", false);
        }
    }

    private Settings whole(Settings own) {
        return own.over(chartFont).over(builtIn ? Settings.NONE : TEXT);
    }

    private void writeText(@Nullable ChartText text, Settings font) {
        if (text instanceof ChartText.FromCell linked) {
            data.writeText(linked.cell());
        } else if (text instanceof ChartText.Own own) {
            x.element(
                    "c:tx",
                    () -> x.element("c:rich", () -> {
                        writeDirection(font);
                        DrawingText.paragraphs(x, Runs.plain(own.text()), font, null);
                    }));
        }
    }

    private void writeTextProperties(Settings font) {
        x.element("c:txPr", () -> {
            writeDirection(font);
            x.element("a:p", () -> x.element("a:pPr", () -> DrawingText.font(x, "a:defRPr", font)));
        });
    }

    private void writeDirection(Settings font) {
        boolean stacked = font.is(StyleKeys.STACKED);
        boolean turned = font.has(StyleKeys.ROTATION) && !stacked;
        x.element("a:bodyPr")
                .attr("rot", turned ? -font.get(StyleKeys.ROTATION) * DrawingMl.UNITS_PER_DEGREE : null)
                .attr("vert", stacked ? "wordArtVert" : turned ? "horz" : null);
    }
}
