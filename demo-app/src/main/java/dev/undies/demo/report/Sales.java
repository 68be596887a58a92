package dev.undies.demo.report;

import dev.undies.data.Rows;
import dev.undies.demo.orders.Order;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.function.Function;

/** A year's sales beside those of the year before. */
record Sales(
        int year, List<Day> days, List<Period> months, List<Area> cities, List<Line> products, Rows<Order> orders) {
    record Day(LocalDate date, long orders, BigDecimal revenue, double price) {}

    record Period(int number, long orders, BigDecimal revenue, BigDecimal lastYear, Prices prices) {
        Month month() {
            return Month.of(number);
        }

        double growth() {
            return Sales.growth(revenue, lastYear);
        }
    }

    /** The month's average selling price on its first, best, worst and last day. */
    record Prices(double open, double high, double low, double close) {}

    record Area(String region, String city, List<BigDecimal> quarters) {}

    record Line(String product, long units, BigDecimal revenue) {}

    BigDecimal revenue() {
        return sum(months, Period::revenue);
    }

    BigDecimal lastYear() {
        return sum(months, Period::lastYear);
    }

    long orderCount() {
        return months.stream().mapToLong(Period::orders).sum();
    }

    static double growth(BigDecimal now, BigDecimal before) {
        return now.doubleValue() / before.doubleValue() - 1;
    }

    static <T> BigDecimal sum(List<T> items, Function<T, BigDecimal> amount) {
        return items.stream().map(amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
