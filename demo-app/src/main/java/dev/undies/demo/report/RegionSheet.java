package dev.undies.demo.report;

import dev.undies.sheet.Cell;
import dev.undies.sheet.ConditionalFormat;
import dev.undies.sheet.DataRange;
import dev.undies.sheet.Row;
import dev.undies.sheet.Sheet;
import dev.undies.sheet.SheetView;
import dev.undies.sheet.Sparkline;
import dev.undies.sheet.Style;
import dev.undies.sheet.choice.PageSection;
import dev.undies.sheet.choice.SparklinePoint;
import dev.undies.sheet.choice.SparklineType;
import java.math.BigDecimal;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Cities grouped under their regions, with subtotals and sparklines. */
record RegionSheet(Sheet sheet, Look look, Sales sales) {
    void write() {
        sheet.view(SheetView.DEFAULT
                .rowOutlineLevels(1)
                .summariesAbove()
                .gridLines(false)
                .rowHeight(20));
        sheet.pageSetup(look.page
                .repeatRows(1, 1)
                .repeatColumns("A")
                .header(PageSection.CENTER, Style.DEFAULT.bold(), look.text("regions.title")));
        sheet.freezeRows(1);
        sheet.freezeColumns(1);
        sheet.column("A").width(22);
        sheet.column("B:E").width(14).style(look.money).outline(1);
        sheet.column("F").width(16).style(look.money);
        sheet.column("G").width(18);

        Row header = sheet.row().cell(look.text("regions.header"), look.header);
        List.of("Q1", "Q2", "Q3", "Q4", look.text("regions.year"), "Trend")
                .forEach(name -> header.cell(name, look.numberHeader));
        sales.cities().stream()
                .collect(Collectors.groupingBy(Sales.Area::region, TreeMap::new, Collectors.toList()))
                .forEach(this::writeRegion);
    }

    private void writeRegion(String region, List<Sales.Area> cities) {
        Row total = sheet.row().cell(region, look.subtotal);
        for (int column = 0; column < 5; column++) {
            int quarter = column;
            BigDecimal sum =
                    Sales.sum(cities, city -> quarter < 4 ? city.quarters().get(quarter) : yearOf(city));
            total.cell(
                    Cell.formulaR1C1("SUBTOTAL(9,R[1]C:R[" + cities.size() + "]C)")
                            .result(sum),
                    look.subtotal);
        }
        total.cell(null, look.subtotal);
        trend(total, SparklineType.COLUMN);
        for (Sales.Area city : cities) {
            Row row = sheet.row().outline(1).cell(city.city(), look.indented).cells(city.quarters());
            row.cell(Cell.formulaR1C1("SUM(RC[-4]:RC[-1])").result(yearOf(city)));
            trend(row, SparklineType.LINE);
        }
        sheet.conditionalFormat(
                "B" + (total.number() + 1) + ":E" + sheet.lastRow(),
                ConditionalFormat.colorScale("#FFFFFF", Look.PALE));
    }

    private void trend(Row row, SparklineType type) {
        DataRange quarters = DataRange.of("B" + row.number() + ":E" + row.number());
        sheet.sparkline(
                Sheet.address(row.number(), 7),
                Sparkline.of(type, quarters).color(Look.BLUE).highlight(Look.ORANGE, SparklinePoint.HIGH));
    }

    private static BigDecimal yearOf(Sales.Area city) {
        return Sales.sum(city.quarters(), amount -> amount);
    }
}
