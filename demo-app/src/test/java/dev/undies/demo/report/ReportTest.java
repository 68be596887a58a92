package dev.undies.demo.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.undies.demo.support.EmbeddedDemo;
import dev.undies.demo.support.Sheets;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;

class ReportTest extends EmbeddedDemo {
    @Autowired
    private JdbcTemplate jdbc;

    @Test
    void thePageListsTheMonths() throws Exception {
        Document page = client.page("/report");
        assertThat(page.title()).startsWith("Sales report 2026");
        assertThat(page.select("tbody td:nth-child(2)").eachText())
                .map(ReportTest::count)
                .isEqualTo(ordersByMonth());
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xmlss", "xls", "csv"})
    void eachFormatHoldsTheMonths(String format) throws Exception {
        var sheets = Sheets.read(format, Sheets.keep("report", format, client.bytes("/report?format=" + format)));
        List<List<String>> months = sheets.get(format.equals("csv") ? "" : "Months");
        assertThat(months.subList(1, 13)).map(row -> count(row.get(1))).isEqualTo(ordersByMonth());
        if (!format.equals("csv")) {
            assertThat(sheets.keySet())
                    .startsWith("Summary", "Months", "Days", "Regions", "Products", "Plan")
                    .endsWith("Prices");
            assertThat(sheets.containsKey("Trends")).isEqualTo(format.equals("xlsx"));
        }
    }

    @Test
    void theSummaryHasItsChartsAndItsFormulasGiveTheStoredResults() throws Exception {
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(client.bytes("/report?format=xlsx")))) {
            var summary = book.getSheet("Summary");
            assertThat(summary.getDrawingPatriarch().getCharts())
                    .map(chart -> chart.getTitleText().getString())
                    .containsExactlyInAnyOrder("Revenue by month", "Revenue by product");
            assertThat(book.getAllPictures()).hasSize(1);

            var evaluator = book.getCreationHelper().createFormulaEvaluator();
            for (int column : new int[] {1, 3, 5, 7}) {
                var tile = summary.getRow(5).getCell(column);
                assertThat(evaluator.evaluate(tile).getNumberValue())
                        .as(tile.getCellFormula())
                        .isCloseTo(tile.getNumericCellValue(), within(0.001));
            }
            double revenue = jdbc.queryForObject(
                    "select sum(quantity * price) from orders where year(ordered_on) = 2026", Double.class);
            assertThat(summary.getRow(5).getCell(1).getNumericCellValue()).isCloseTo(revenue, within(0.001));
        }
    }

    @Test
    void theDaysHaveAChartOverDatesWithATrend() throws Exception {
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(client.bytes("/report?format=xlsx")))) {
            var plot = book.getSheet("Days")
                    .getDrawingPatriarch()
                    .getCharts()
                    .get(0)
                    .getCTChart()
                    .getPlotArea();
            var series = plot.getLineChartArray(0).getSerArray(0);
            assertThat(plot.sizeOfDateAxArray()).isOne();
            assertThat(series.sizeOfTrendlineArray()).isOne();
            assertThat(series.getVal().getNumRef().getNumCache().sizeOfPtArray())
                    .isEqualTo(jdbc.queryForObject(
                            "select count(distinct ordered_on) from orders where year(ordered_on) = 2026",
                            Integer.class));
        }
    }

    private List<Long> ordersByMonth() {
        return jdbc.queryForList(
                "select count(*) from orders where year(ordered_on) = 2026 group by month(ordered_on) order by month(ordered_on)",
                Long.class);
    }

    private static long count(String shown) {
        return Long.parseLong(shown.replace(",", ""));
    }
}
