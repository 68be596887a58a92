package dev.undies.sheet;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.undies.Action;
import dev.undies.sheet.choice.AxisLabels;
import dev.undies.sheet.choice.Blanks;
import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.Dash;
import dev.undies.sheet.choice.DataLabel;
import dev.undies.sheet.choice.DataTablePart;
import dev.undies.sheet.choice.DisplayUnit;
import dev.undies.sheet.choice.GradientShape;
import dev.undies.sheet.choice.Hatch;
import dev.undies.sheet.choice.LabelPosition;
import dev.undies.sheet.choice.LegendPosition;
import dev.undies.sheet.choice.Marker;
import dev.undies.sheet.choice.PageSection;
import dev.undies.sheet.choice.Paper;
import dev.undies.sheet.choice.Stacking;
import dev.undies.sheet.choice.Tick;
import dev.undies.sheet.choice.Underline;
import dev.undies.sheet.choice.Visibility;
import dev.undies.support.Books;
import dev.undies.support.Dom;
import dev.undies.support.Parts;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ChartLooksTest {
    private static final Series SALES =
            Series.of(DataRange.of("B2:B6")).categories(DataRange.of("A2:A6")).name("Sales");
    private static final Series COST =
            Series.of(DataRange.of("C2:C6")).categories(DataRange.of("A2:A6")).name("Cost");
    private static final Chart COLUMNS = Chart.of(ChartType.COLUMN).series(SALES);

    private record Case(String name, Chart chart, String expected) {}

    @TestFactory
    Stream<DynamicTest> fillsAndFonts() {
        return check(
                new Case(
                        "fills",
                        COLUMNS.fill(Fill.gradient("#FFFFFF", "#DDE5F8")
                                        .stops(10, 90)
                                        .angle(45))
                                .plotArea(
                                        Fill.of("#FFF2CC").transparency(40),
                                        Line.of("#999999").dash(Dash.DASH))
                                .series(COST.fill(Fill.pattern(Hatch.LIGHT_UP, "#C00000", "#FFFFFF"))
                                        .line(Line.of("#000000").width(1.5))),
                        """
chartSpace/spPr//gs/@pos -> 10000,90000
chartSpace/spPr//lin/@ang -> 2700000
plotArea/spPr//alpha -> 60000
plotArea/spPr/ln/prstDash -> dash
ser[2]/spPr/pattFill//srgbClr -> C00000,FFFFFF
ser[2]/spPr/ln/@w -> 19050
"""),
                new Case(
                        "no fill",
                        COLUMNS.fill(Fill.NONE)
                                .line(Line.NONE)
                                .plotArea(
                                        Fill.gradient("#FFFFFF", "accent1+40").shape(GradientShape.RADIAL), Line.NONE),
                        """
chartSpace/spPr//noFill -> _,_
plotArea/spPr//schemeClr -> accent1
plotArea/spPr//lumOff -> 40000
"""),
                new Case(
                        "fonts",
                        COLUMNS.font(Style.DEFAULT.font("Arial").fontSize(9))
                                .title(Title.of("Sales")
                                        .font(Style.DEFAULT
                                                .italic()
                                                .color("#C00000")
                                                .fontSize(18)))
                                .categoryAxis(Axis.DEFAULT.font(
                                        Style.DEFAULT.rotate(45).underline(Underline.SINGLE))),
                        """
chartSpace/txPr//latin/@typeface -> Arial
chartSpace/txPr//defRPr/@sz -> 900
chart/title//rPr/@sz -> 1800
chart/title//rPr/@i -> 1
catAx/txPr/bodyPr/@rot -> -2700000
catAx/txPr//defRPr/@u -> sng
"""),
                new Case(
                        "titles and names from cells",
                        Chart.of(ChartType.COLUMN)
                                .title(Title.of(DataRange.of("B1")))
                                .valueAxis(Axis.DEFAULT.title(Title.of(DataRange.of("C1"))))
                                .series(SALES.name(DataRange.of("D1"))),
                        """
chart/title//f -> 'Data'!$B$1
title//v -> Sales,Cost
ser/tx//v -> Low
"""));
    }

    @TestFactory
    Stream<DynamicTest> layoutAndLabels() {
        return check(
                new Case(
                        "layout",
                        COLUMNS.title(Title.of("Sales")
                                        .at(0.1, 0.05)
                                        .overlay()
                                        .fill(Fill.of("#EEEEEE"))
                                        .line(Line.of("#000000")))
                                .plotBounds(0.1, 0.2, 0.6, 0.7)
                                .series(COST)
                                .legend(Legend.at(LegendPosition.TOP_RIGHT)
                                        .bounds(0.75, 0.1, 0.2, 0.3)
                                        .overlay()
                                        .without(2)
                                        .fill(Fill.of("#FFFFCC"))),
                        """
title//manualLayout/* -> edge,edge,0.1,0.05
title/overlay -> 1
title/spPr/solidFill/* -> EEEEEE
plotArea/layout/manualLayout/* -> inner,edge,edge,0.1,0.2,0.6,0.7
legendPos -> tr
legendEntry/* -> 1,1
legend//w -> 0.2
legend/spPr//srgbClr -> FFFFCC
"""),
                new Case(
                        "labels",
                        Chart.of(ChartType.COLUMN)
                                .series(SALES.labels(Labels.of(DataLabel.VALUE, DataLabel.LEGEND_KEY)
                                                .position(LabelPosition.INSIDE_END)
                                                .separator("; ")
                                                .format("0.0")
                                                .font(Style.DEFAULT.color("#FFFFFF")))
                                        .pointLabel(1, Labels.NONE)
                                        .pointLabel(2, Labels.text("Best").fill(Fill.of("#000000")))
                                        .pointLabel(3, Labels.text(DataRange.of("C1")))),
                        """
dLbls/dLblPos -> inEnd
dLbls/showLegendKey -> 1
dLbls/numFmt/@formatCode -> 0.0
dLbls/txPr//srgbClr -> FFFFFF
dLbl/idx -> 0,1,2
dLbl[1]/delete -> 1
dLbl[2]//t -> Best
dLbl[3]//v -> Cost
"""),
                new Case(
                        "slices",
                        Chart.of(ChartType.PIE)
                                .firstSliceAngle(90)
                                .series(SALES.point(2, Fill.of("#000000"), Line.NONE)
                                        .labels(Labels.of(DataLabel.PERCENT)
                                                .position(LabelPosition.OUTSIDE_END)
                                                .leaderLines())),
                        """
firstSliceAng -> 90
showLeaderLines -> 1
dPt[2]/spPr/solidFill/* -> 000000
"""),
                new Case("hole", Chart.of(ChartType.DOUGHNUT).holeSize(30).series(SALES), """
holeSize -> 30
"""));
    }

    @TestFactory
    Stream<DynamicTest> axesAndStatistics() {
        return check(
                new Case(
                        "axes",
                        COLUMNS.categoryAxis(Axis.DEFAULT
                                        .interval(2, 3)
                                        .onTicks(true)
                                        .labels(AxisLabels.HIGH)
                                        .crossedAt(2)
                                        .line(Line.of("#C00000")))
                                .valueAxis(Axis.DEFAULT
                                        .step(1000)
                                        .minorStep(250)
                                        .ticks(Tick.OUTSIDE, Tick.INSIDE)
                                        .gridLines(Line.of("#00AA00"))
                                        .minorGridLines(Line.DEFAULT.dash(Dash.DASH))
                                        .unit(DisplayUnit.THOUSANDS, true)
                                        .crossedAt(1500)),
                        """
tickLblSkip -> 2
tickMarkSkip -> 3
crossBetween -> midCat
catAx/tickLblPos -> high
catAx/crossesAt -> 1500
valAx/crossesAt -> 2
catAx/spPr/ln//srgbClr -> C00000
minorUnit -> 250
valAx/majorTickMark -> out
valAx/minorTickMark -> in
majorGridlines//srgbClr -> 00AA00
minorGridlines//prstDash -> dash
dispUnits/* -> thousands,_
"""),
                new Case(
                        "secondary categories",
                        COLUMNS.series(COST.type(ChartType.LINE).secondary())
                                .secondaryCategoryAxis(Axis.DEFAULT.title("Again")),
                        """
catAx/delete -> 0,0
catAx/axPos -> b,t
"""),
                new Case(
                        "trend lines",
                        Chart.of(ChartType.SCATTER)
                                .series(Series.of(DataRange.of("B2:B6"))
                                        .categories(DataRange.of("C2:C6"))
                                        .trend(Trend.LINEAR
                                                .name("Fit")
                                                .forecast(100, 200)
                                                .intercept(5)
                                                .equation()
                                                .rSquared()
                                                .label(Labels.NONE.font(Style.DEFAULT.bold())))
                                        .trend(Trend.polynomial(3).line(Line.of("#C00000")))
                                        .trend(Trend.movingAverage(2))
                                        .trend(Trend.POWER)
                                        .trend(Trend.EXPONENTIAL)
                                        .trend(Trend.LOGARITHMIC)),
                        """
trendlineType -> linear,poly,movingAvg,power,exp,log
trendline/name -> Fit
forward -> 200
backward -> 100
intercept -> 5
trendline[1]/dispEq -> 1
trendline[1]/dispRSqr -> 1
trendline/order -> 3
period -> 2
trendlineLbl//defRPr/@b -> 1
"""),
                new Case(
                        "error bars",
                        Chart.of(ChartType.SCATTER)
                                .series(Series.of(DataRange.of("B2:B6"))
                                        .errorBars(ErrorBars.of(DataRange.values(100, 200), DataRange.of("D2:D6"))
                                                .withoutCaps())
                                        .errorBars(ErrorBars.percent(5)
                                                .horizontal()
                                                .plusOnly())),
                        """
errDir -> x,y
errBarType -> plus,both
errValType -> percentage,cust
noEndCap -> 0,1
plus//v -> 100,200
minus//f -> 'Data'!$D$2:$D$6
"""));
    }

    @TestFactory
    Stream<DynamicTest> series() {
        return check(
                new Case(
                        "lines between series",
                        Chart.of(ChartType.LINE)
                                .series(SALES)
                                .series(COST)
                                .dropLines(Line.DEFAULT.dash(Dash.DASH))
                                .highLowLines(Line.of("#C00000"))
                                .upDownBars(Fill.of("#00AA00"), Line.NONE, Fill.of("#FFCC00"), Line.DEFAULT)
                                .blanks(Blanks.ZERO),
                        """
dropLines//prstDash -> dash
hiLowLines//srgbClr -> C00000
upBars/spPr/solidFill/* -> 00AA00
downBars/spPr/solidFill/* -> FFCC00
dispBlanksAs -> zero
"""),
                new Case(
                        "markers",
                        Chart.of(ChartType.LINE)
                                .series(SALES.line(Line.of("#00AA00").width(4).dash(Dash.DASH))
                                        .marker(Marker.SQUARE, 12, Fill.of("#FFFFFF"), Line.of("#000000"))
                                        .point(3, Fill.of("#C00000"), Line.DEFAULT)),
                        """
ser/spPr/ln/@w -> 50800
ser/marker/size -> 12
ser/marker/spPr//srgbClr -> FFFFFF,000000
dPt/idx -> 2
dPt/marker/spPr/solidFill/* -> C00000
"""),
                new Case(
                        "gaps",
                        Chart.of(ChartType.COLUMN)
                                .series(SALES.gap(20).overlap(-10))
                                .series(Series.of(DataRange.values(-900, 800, -700))
                                        .negativeColor("#C00000")),
                        """
gapWidth -> 20
overlap -> -10
ser/invertIfNegative -> 0,1
invertSolidFillFmt//srgbClr -> C00000
"""),
                new Case(
                        "data table",
                        COLUMNS.dataTable(Style.DEFAULT.italic(), DataTablePart.OUTLINE, DataTablePart.LEGEND_KEYS),
                        """
showHorzBorder -> 0
showOutline -> 1
showKeys -> 1
dTable//defRPr/@i -> 1
"""),
                new Case("built-in style", COLUMNS.series(COST).builtInStyle(42), """
chartSpace/style -> 42
ser//srgbClr ->
"""));
    }

    @TestFactory
    Stream<DynamicTest> combinations() {
        return check(
                new Case(
                        "columns with points",
                        COLUMNS.series(Series.of(DataRange.of("C2:C6")).type(ChartType.SCATTER)),
                        """
scatterChart//yVal//ptCount -> 5
barChart//val//ptCount -> 5
"""),
                new Case(
                        "bars with a line",
                        Chart.of(ChartType.BAR)
                                .series(SALES)
                                .series(COST.type(ChartType.LINE).secondary()),
                        """
catAx/axPos -> l,b
"""),
                new Case(
                        "pie in a ring",
                        Chart.of(ChartType.DOUGHNUT).series(SALES).series(COST.type(ChartType.PIE)),
                        """
pieChart/ser/idx -> 1
doughnutChart/ser/idx -> 0
"""),
                new Case(
                        "filled radar",
                        Chart.of(ChartType.FILLED_RADAR)
                                .series(SALES.fill(Fill.of("#2B56C5").transparency(50))),
                        """
radarStyle -> filled
ser/spPr//alpha -> 50000
"""),
                new Case(
                        "volume and prices",
                        COLUMNS.series(SALES.type(ChartType.STOCK).secondary())
                                .series(Series.of(DataRange.of("D2:D6"))
                                        .type(ChartType.STOCK)
                                        .secondary())
                                .series(COST.type(ChartType.STOCK).secondary()),
                        """
stockChart/ser/idx -> 1,2,3
valAx/axPos -> l,r
"""));
    }

    @Test
    void whatExcelWouldRepairIsRefused() {
        Map.of(
                        Chart.of(ChartType.LINE)
                                        .series(SALES.labels(
                                                Labels.of(DataLabel.VALUE).position(LabelPosition.OUTSIDE_END))),
                                "cannot stand at OUTSIDE_END",
                        Chart.of(ChartType.PIE).series(SALES.trend(Trend.LINEAR)), "no trend line",
                        Chart.of(ChartType.COLUMN).stacking(Stacking.STACKED).series(SALES.trend(Trend.LINEAR)),
                                "no trend line",
                        Chart.of(ChartType.LINE)
                                        .series(SALES.errorBars(
                                                ErrorBars.fixed(1).horizontal())),
                                "Only a scatter series",
                        Chart.of(ChartType.LINE).series(Series.of(DataRange.texts("a"))), "give numbers",
                        Chart.of(ChartType.LINE).series(Series.of(DataRange.block("A1:B2"))), "one row or one column",
                        COLUMNS.series(COST.type(ChartType.PIE)), "cannot stand in a COLUMN chart")
                .forEach((chart, message) -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> Books.xlsx(withData(chart)))
                        .withMessageContainingAll("cell F1", message));
    }

    @Test
    void aChartSheetHasItsOwnSettings() {
        Parts parts = Parts.of(book -> {
            book.sheet("Data").row().cells(1, 2);
            book.chartSheet(
                    "Chart", Chart.of(ChartType.LINE).series(Series.of(DataRange.of("Data", "A1:B1"))), sheet -> {
                        sheet.view(
                                SheetView.DEFAULT.zoom(75).tabColor("#C00000").visibility(Visibility.HIDDEN));
                        sheet.pageSetup(PageSetup.DEFAULT.paper(Paper.A4).header(PageSection.LEFT, "Plan"));
                        sheet.protect(Protection.DEFAULT.password("password"));
                    });
        });
        Dom.parse(parts.files().entrySet().stream()
                        .filter(part -> part.getKey().matches("xl/chartsheets/[^/]*"))
                        .findFirst()
                        .orElseThrow()
                        .getValue())
                .has("""
sheetView/@zoomScale -> 75
tabColor/@rgb -> FFC00000
pageSetup/@paperSize -> 9
oddHeader -> &LPlan
sheetProtection/@password -> 83AF
sheetProtection/@content -> 1
""");
        parts.part("workbook.xml").has("sheet/@state -> hidden");
        assertThatIllegalStateException()
                .isThrownBy(() -> Books.xlsx(book -> book.chartSheet(
                        "Chart", Chart.of(ChartType.LINE).series(Series.of(DataRange.values(1))), Sheet::row)));
    }

    private static Stream<DynamicTest> check(Case... cases) {
        return Stream.of(cases)
                .map(each -> DynamicTest.dynamicTest(
                        each.name,
                        () -> Parts.named("chart " + each.name, withData(each.chart))
                                .chart()
                                .has(each.expected)));
    }

    private static Action<Workbook, RuntimeException> withData(Chart chart) {
        return Books.sheet(sheet -> {
            sheet.pageSetup(PageSetup.DEFAULT.landscape().fit(1, 1));
            sheet.row().cells("Month", "Sales", "Cost", "Low");
            sheet.row().cells("Jan", 1200, 900, 300);
            sheet.row().cells("Feb", 3100, 1500, 400);
            sheet.row().cells("Mar", 2400, 2600, 700);
            sheet.row().cells("Apr", 1800, 1100, 200);
            sheet.row().cells("May", 2900, 2000, 500);
            sheet.chart("F1", chart);
        });
    }
}
