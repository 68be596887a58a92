package dev.undies.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.Action;
import dev.undies.data.Columns;
import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.SparklineType;
import dev.undies.support.Books;
import dev.undies.support.Parts;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChartDataTest {
    private static final LocalDate START = LocalDate.of(2026, 1, 1);
    private static final Columns<Integer> COLUMNS = Columns.<Integer>empty()
            .add("Day", n -> START.plusDays((long) n * n))
            .add("Name", n -> "n" + n)
            .add("Amount", n -> n == 2 ? null : n * 1.5, column -> column.format("0.00"));
    private static final Series AMOUNT = Series.of(DataRange.tableColumn("Data", "Amount"));
    private static final Chart LINE = Chart.of(ChartType.LINE);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTablesValuesAreStoredWhicheverComesFirst(boolean chartFirst) {
        var book = Books.xlsx(
                report(LINE.series(AMOUNT.categories(DataRange.tableColumn("Data", "Name"))), 4, chartFirst));
        XDDFChartData.Series series = book.getSheet("Charts")
                .getDrawingPatriarch()
                .getCharts()
                .get(0)
                .getChartSeries()
                .get(0)
                .getSeries(0);
        assertThat(series.getValuesData().getPointCount()).isEqualTo(4);
        assertThat(series.getValuesData().getFormatCode()).isEqualTo("0.00");
        assertThat(series.getValuesData().getPointAt(1)).isEqualTo(1.5);
        assertThat(series.getCategoryData().getPointAt(3)).isEqualTo("n3");
    }

    @Test
    void aRangeIsStoredWholeOrNotAtAll() {
        assertThat(storedOf(10_000, true)).isEqualTo(9_999);
        assertThat(storedOf(10_001, true)).isZero();
        assertThat(storedOf(3_000, false)).isEqualTo(2_999);
        assertThat(storedOf(4_000, false)).isZero();
    }

    @Test
    void aFormulaCountsOnlyWithItsResult() {
        Parts.of(Books.sheet(sheet -> {
                    sheet.row().cell(1).cell(Cell.formula("A1*2").result(2)).formula("A1*3");
                    sheet.chart(
                            "A3",
                            LINE.series(Series.of(DataRange.of("A1:B1"))).series(Series.of(DataRange.of("A1:C1"))));
                }))
                .chart()
                .has("ser[1]//v -> 1,2\nser[2]//v ->");
    }

    @Test
    void namesUnionsLiteralsAndLevels() {
        Parts.of(book -> {
                    book.define("Both", "Data!$C$1:$C$2");
                    book.sheet("Data", sheet -> {
                        sheet.row().cells("North", "a", 1);
                        sheet.row().cells(null, "b", 2);
                        sheet.row().cells("South", "c", 3);
                        sheet.chart(
                                "E1",
                                Chart.of(ChartType.COLUMN)
                                        .series(Series.of(DataRange.named("Both"))
                                                .categories(DataRange.block("A1:B3")))
                                        .series(Series.of(DataRange.of("C1").and(DataRange.of("C3"))))
                                        .series(Series.of(DataRange.values(7, 8.5))
                                                .categories(DataRange.texts("x", "<y>"))));
                    });
                })
                .chart()
                .has("""
ser/val//f -> [0]!Both,('Data'!$C$1,'Data'!$C$3)
ser/val//v -> 1,2,1,3,7,8.5
lvl[1]//v -> a,b,c
lvl[2]/pt/@idx -> 0,2
strLit//v -> x,<y>
""");
    }

    @Test
    void datesGetAnAxisOfDates() {
        Chart chart = LINE.series(AMOUNT.categories(DataRange.tableColumn("Data", "Day")));
        Parts.of(report(
                        chart.categoryAxis(Axis.DEFAULT
                                .min(START)
                                .max(START.plusMonths(6))
                                .step(Period.ofMonths(2))
                                .minorStep(Period.ofDays(7))),
                        14,
                        true))
                .chart()
                .has("""
dateAx//min -> 46023
dateAx//max -> 46204
dateAx/majorUnit -> 2
majorTimeUnit -> months
minorTimeUnit -> days
cat//formatCode -> yyyy\\-mm\\-dd
catAx ->
""");
        assertThat(Parts.of(report(chart, 20_000, false)).chart().all("//dateAx"))
                .hasSize(1);
        assertThat(Parts.of(report(chart.categoryAxis(Axis.DEFAULT.dates(false)), 14, true))
                        .chart()
                        .all("//dateAx"))
                .isEmpty();
    }

    @Test
    void timesOfDayStayCategoriesLestTheyFallTogether() {
        Parts.of(Books.sheet(sheet -> {
                    sheet.row().cells(START.atTime(9, 0), 1);
                    sheet.row().cells(START.atTime(10, 0), 2);
                    sheet.chart(
                            "D1", LINE.series(Series.of(DataRange.of("B1:B2")).categories(DataRange.of("A1:A2"))));
                }))
                .chart()
                .has("catAx/auto -> 0");
    }

    @ParameterizedTest
    @CsvSource({"nothing,,1", "row,,0", "column,,0", "other row,,1", "nothing,true,0", "row,false,1"})
    void hiddenCellsArePlottedOnlyIfTheProgramHidThemOrSaysSo(String hidden, Boolean option, String visibleOnly) {
        Chart chart = LINE.series(Series.of(DataRange.of("A1:A2")));
        Sparkline sparkline = Sparkline.of(SparklineType.LINE, DataRange.of("A1:A2"));
        Parts parts = Parts.of(Books.sheet(sheet -> {
            if (hidden.equals("column")) {
                sheet.column("A").hidden();
            }
            sheet.chart("D5", option == null ? chart : chart.plotHidden(option));
            sheet.sparkline("C4", option == null ? sparkline : sparkline.plotHidden(option));
            for (String name : List.of("first", "row", "other row")) {
                Row row = sheet.row();
                (name.equals(hidden) ? row.hidden() : row).cell(1);
            }
        }));
        parts.chart().has("plotVisOnly -> " + visibleOnly);
        parts.sheet().has("sparklineGroup/@displayHidden -> " + (visibleOnly.equals("1") ? "" : "1"));
    }

    private static int storedOf(int rows, boolean chartFirst) {
        return Parts.of(report(LINE.series(AMOUNT), rows, chartFirst))
                .chart()
                .all("//val//pt")
                .size();
    }

    private static Action<Workbook, RuntimeException> report(Chart chart, int rows, boolean chartFirst) {
        return book -> {
            if (chartFirst) {
                book.sheet("Charts").chart("A1", chart);
            }
            book.table(
                    "Data",
                    COLUMNS,
                    IntStream.range(0, rows)
                            .map(n -> n % 1000 + (n >= 1000 ? 3 : 0))
                            .boxed()
                            .toList());
            if (!chartFirst) {
                book.sheet("Charts").chart("A1", chart);
            }
        };
    }
}
