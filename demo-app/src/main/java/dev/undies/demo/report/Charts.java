package dev.undies.demo.report;

import dev.undies.sheet.Axis;
import dev.undies.sheet.Chart;
import dev.undies.sheet.DataRange;
import dev.undies.sheet.Line;
import dev.undies.sheet.Series;
import dev.undies.sheet.Sheet;
import dev.undies.sheet.SheetView;
import dev.undies.sheet.Trend;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.DataLabel;
import dev.undies.sheet.choice.LegendPosition;
import dev.undies.sheet.choice.Marker;
import dev.undies.sheet.choice.Stacking;
import dev.undies.sheet.xlsx.Xlsx;
import java.time.Period;
import java.util.List;

/** The report's charts. Each series names a table's column, whose length the chart need not know. */
final class Charts {
    private static final Axis MILLIONS = Axis.DEFAULT.format("0.0,,\"M\"");
    private static final String[] SLICES = {Look.NAVY, Look.BLUE, Look.PALE, Look.ORANGE, "#F3C39E"};

    private Charts() {}

    static Chart revenue(Look look, int year) {
        return Chart.of(ChartType.COLUMN)
                .title(look.text("chart.months"))
                .altText(look.text("chart.months.alt"))
                .series(monthly("Last year").name(Integer.toString(year - 1)).color(Look.PALE))
                .series(monthly("Revenue").name(Integer.toString(year)).color(Look.BLUE))
                .series(monthly("Growth")
                        .type(ChartType.LINE)
                        .secondary()
                        .color(Look.ORANGE)
                        .marker(Marker.CIRCLE))
                .valueAxis(MILLIONS)
                .secondaryAxis(Axis.DEFAULT.format("0%").min(0));
    }

    static Chart days(Look look) {
        return Chart.of(ChartType.LINE)
                .title(look.text("chart.days"))
                .altText(look.text("chart.days.alt"))
                .categoryAxis(Axis.DEFAULT.step(Period.ofMonths(1)).format("mmm"))
                .valueAxis(Axis.DEFAULT.format("#,##0").title(look.text("chart.euros")))
                .series(Series.of(DataRange.tableColumn("Days", "Revenue"))
                        .categories(DataRange.tableColumn("Days", "Day"))
                        .line(Line.of(Look.PALE).width(1))
                        .trend(Trend.movingAverage(28)
                                .name(look.text("chart.average"))
                                .line(Line.of(Look.BLUE).width(2.5))));
    }

    static Chart products(Look look) {
        return Chart.of(ChartType.PIE)
                .title(look.text("chart.products"))
                .altText(look.text("chart.products.alt"))
                .series(perProduct("Revenue")
                        .pointColors(SLICES)
                        .labels(DataLabel.PERCENT)
                        .labelFormat("0%"));
    }

    static void writeGallery(Workbook book, Look look) {
        // The other formats have no charts, and would get an empty sheet.
        if (book.format() instanceof Xlsx) {
            book.sheet(look.text("sheet.trends"), sheet -> {
                sheet.view(SheetView.DEFAULT.gridLines(false));
                sheet.pageSetup(look.page.fit(1, 1));
                sheet.row().height(30).cell(look.text("sheet.trends"), look.title);
                List<Chart> charts = gallery(look);
                for (int i = 0; i < charts.size(); i++) {
                    sheet.chart(
                            Sheet.address(3 + i / 3 * 15, 1 + i % 3 * 6),
                            charts.get(i).size(376, 290));
                }
            });
            book.chartSheet(
                    look.text("sheet.years"),
                    Chart.of(ChartType.LINE)
                            .title(look.text("chart.years"))
                            .valueAxis(MILLIONS.title(look.text("chart.euros")))
                            .series(monthly("Revenue").color(Look.BLUE).smooth())
                            .series(monthly("Last year").color(Look.PALE).smooth()));
        }
    }

    private static List<Chart> gallery(Look look) {
        Chart prices = Chart.of(ChartType.STOCK)
                .title(look.text("chart.prices"))
                .legend(LegendPosition.NONE)
                .valueAxis(Axis.DEFAULT.min(30).format("0"));
        for (String column : List.of("Open", "High", "Low", "Close")) {
            prices = prices.series(Series.of(DataRange.tableColumn("Prices", column))
                    .categories(DataRange.tableColumn("Prices", "Month")));
        }
        return List.of(
                Chart.of(ChartType.AREA)
                        .title(look.text("chart.stacked"))
                        .stacking(Stacking.STACKED)
                        .valueAxis(MILLIONS)
                        .series(monthly("Last year").color(Look.PALE))
                        .series(monthly("Revenue").color(Look.BLUE)),
                Chart.of(ChartType.BAR)
                        .title(look.text("chart.products"))
                        .legend(LegendPosition.NONE)
                        .valueAxis(Axis.DEFAULT.hidden().gridLines(false))
                        .categoryAxis(Axis.DEFAULT.reversed())
                        .series(perProduct("Revenue")
                                .color(Look.BLUE)
                                .labels(DataLabel.VALUE)
                                .labelFormat("0.0,,\"M\"")),
                Chart.of(ChartType.DOUGHNUT)
                        .title(look.text("chart.units"))
                        .legend(LegendPosition.RIGHT)
                        .series(perProduct("Units").pointColors(SLICES)),
                Chart.of(ChartType.SCATTER)
                        .title(look.text("chart.orders"))
                        .legend(LegendPosition.NONE)
                        .valueAxis(MILLIONS)
                        .categoryAxis(
                                Axis.DEFAULT.title(look.text("orders.title")).min(3500))
                        .series(monthly("Revenue")
                                .categories(DataRange.tableColumn("Months", "Orders"))
                                .color(Look.BLUE)),
                Chart.of(ChartType.RADAR)
                        .title(look.text("chart.seasons"))
                        .valueAxis(Axis.DEFAULT.hidden())
                        .series(monthly("Revenue").color(Look.BLUE))
                        .series(monthly("Last year").color(Look.PALE)),
                prices);
    }

    private static Series monthly(String header) {
        return Series.of(DataRange.tableColumn("Months", header)).categories(DataRange.tableColumn("Months", "Month"));
    }

    private static Series perProduct(String header) {
        return Series.of(DataRange.tableColumn("Products", header))
                .categories(DataRange.tableColumn("Products", "Product"));
    }
}
