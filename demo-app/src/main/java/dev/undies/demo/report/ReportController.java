package dev.undies.demo.report;

import dev.undies.demo.orders.Orders;
import dev.undies.demo.report.Sales.Day;
import dev.undies.spring.UndiesView;
import dev.undies.spring.Web;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class ReportController {
    private static final int YEAR = 2026;
    private static final int LISTED_ORDERS = 500;
    private static final String IN_YEAR = " from orders where extract(year from ordered_on) = ? ";

    private record Quarter(String region, String city, int number, BigDecimal revenue) {}

    private final JdbcClient jdbc;
    private final Orders orders;
    private final Web web;

    ReportController(JdbcClient jdbc, Orders orders, Web web) {
        this.web = web;
        this.jdbc = jdbc;
        this.orders = orders;
    }

    @GetMapping("/report")
    String report(Model model) {
        List<Day> days = days();
        List<Day> inYear =
                days.stream().filter(day -> day.date().getYear() == YEAR).toList();
        model.addAttribute(
                "sales", new Sales(YEAR, inYear, months(days), cities(), products(), orders.latest(LISTED_ORDERS)));
        model.addAttribute(UndiesView.FILE_NAME_ATTRIBUTE, web.message("report.title", Integer.toString(YEAR)));
        return "report";
    }

    private List<Day> days() {
        return jdbc.sql(
                        "select ordered_on, count(*), sum(quantity * price), sum(quantity) from orders group by ordered_on order by ordered_on")
                .query((row, index) -> new Day(
                        row.getObject(1, LocalDate.class),
                        row.getLong(2),
                        row.getBigDecimal(3),
                        row.getDouble(3) / row.getLong(4)))
                .list();
    }

    private static List<Sales.Period> months(List<Day> all) {
        Map<YearMonth, List<Day>> days = all.stream().collect(Collectors.groupingBy(day -> YearMonth.from(day.date())));
        return IntStream.rangeClosed(1, 12)
                .mapToObj(number -> {
                    List<Day> month = days.getOrDefault(YearMonth.of(YEAR, number), List.of());
                    double[] prices = month.stream().mapToDouble(Day::price).toArray();
                    DoubleSummaryStatistics span = Arrays.stream(prices).summaryStatistics();
                    return new Sales.Period(
                            number,
                            month.stream().mapToLong(Day::orders).sum(),
                            Sales.sum(month, Day::revenue),
                            Sales.sum(days.getOrDefault(YearMonth.of(YEAR - 1, number), List.of()), Day::revenue),
                            prices.length == 0
                                    ? new Sales.Prices(0, 0, 0, 0)
                                    : new Sales.Prices(
                                            prices[0], span.getMax(), span.getMin(), prices[prices.length - 1]));
                })
                .toList();
    }

    private List<Sales.Area> cities() {
        Map<List<String>, Sales.Area> cities = new LinkedHashMap<>();
        jdbc.sql("select region, city, extract(quarter from ordered_on) as q, sum(quantity * price)" + IN_YEAR
                        + "group by region, city, q order by region, city")
                .param(YEAR)
                .query((row, index) ->
                        new Quarter(row.getString(1), row.getString(2), row.getInt(3), row.getBigDecimal(4)))
                .list()
                .forEach(quarter -> cities.computeIfAbsent(
                                List.of(quarter.region, quarter.city),
                                key -> new Sales.Area(
                                        quarter.region,
                                        quarter.city,
                                        new ArrayList<>(Collections.nCopies(4, BigDecimal.ZERO))))
                        .quarters()
                        .set(quarter.number - 1, quarter.revenue));
        return List.copyOf(cities.values());
    }

    private List<Sales.Line> products() {
        return jdbc.sql("select product, sum(quantity) as units, sum(quantity * price) as revenue" + IN_YEAR
                        + "group by product order by revenue desc")
                .param(YEAR)
                .query(Sales.Line.class)
                .list();
    }
}
