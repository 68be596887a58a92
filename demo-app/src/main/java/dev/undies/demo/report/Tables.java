package dev.undies.demo.report;

import dev.undies.data.Columns;
import dev.undies.data.Total;
import dev.undies.demo.orders.Order;
import dev.undies.sheet.Condition;
import dev.undies.sheet.ConditionalFormat;
import dev.undies.sheet.DataRange;
import dev.undies.sheet.SheetView;
import dev.undies.sheet.Style;
import dev.undies.sheet.TableOptions;
import dev.undies.sheet.Validation;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.choice.Anchor;
import dev.undies.sheet.choice.IconSet;
import dev.undies.sheet.choice.TableStyle;
import dev.undies.sheet.choice.Visibility;

/** The report's tables, each on a sheet of its own. */
final class Tables {
    static final Columns<Sales.Period> MONTHS = Columns.<Sales.Period>empty()
            .add(
                    "Month",
                    Sales.Period::month,
                    column -> column.code("column.month").width(12))
            .add(
                    "Orders",
                    Sales.Period::orders,
                    column -> column.code("orders.title").format(Look.MONEY).total(Total.SUM))
            .add(
                    "Revenue",
                    Sales.Period::revenue,
                    column -> column.code("column.revenue")
                            .format(Look.MONEY)
                            .total(Total.SUM)
                            .width(24))
            .add(
                    "Last year",
                    Sales.Period::lastYear,
                    column -> column.code("column.lastYear").format(Look.MONEY).total(Total.SUM))
            .add(
                    "Growth",
                    Sales.Period::growth,
                    column -> column.code("column.growth")
                            .format(Look.GROWTH)
                            .formula("[@Revenue]/[@[Last year]]-1")
                            .width(14));

    private static final Columns<Sales.Day> DAYS = Columns.<Sales.Day>empty()
            .add("Day", Sales.Day::date, column -> column.code("column.day"))
            .add(
                    "Orders",
                    Sales.Day::orders,
                    column -> column.code("orders.title").format(Look.MONEY).total(Total.SUM))
            .add(
                    "Revenue",
                    Sales.Day::revenue,
                    column -> column.code("column.revenue").format(Look.MONEY).total(Total.SUM));
    private static final Columns<Sales.Line> PRODUCTS = Columns.visible(Sales.Line.class)
            .adjust("Product", column -> column.code("column.product"))
            .adjust(
                    "Units",
                    column -> column.code("column.units").format(Look.MONEY).total(Total.SUM))
            .adjust(
                    "Revenue",
                    column -> column.code("column.revenue").format(Look.MONEY).total(Total.SUM));

    private static final Columns<Sales.Period> PRICES = Columns.<Sales.Period>empty()
            .add("Month", Sales.Period::month, column -> column.code("column.month"))
            .add("Open", month -> month.prices().open(), column -> column.code("column.open"))
            .add("High", month -> month.prices().high(), column -> column.code("column.high"))
            .add("Low", month -> month.prices().low(), column -> column.code("column.low"))
            .add("Close", month -> month.prices().close(), column -> column.code("column.close"));

    private static final TableOptions BASE =
            TableOptions.DEFAULT.headerStyle(Look.HEADER).style(TableStyle.light(1));

    private static final TableOptions MONTH_TABLE = BASE.name("Months")
            .highlightFirstColumn(true)
            .conditionalFormat("Revenue", ConditionalFormat.dataBar(Look.PALE))
            .conditionalFormat("Orders", ConditionalFormat.top(3, Look.GOOD))
            .conditionalFormat(
                    "Growth", ConditionalFormat.icons(IconSet.ARROWS_3).thresholds(0, 0.1))
            .conditionalFormat("Growth", ConditionalFormat.cell(Condition.lessThan(0), Look.BAD));

    private Tables() {}

    static void prepare(Workbook book) {
        book.prepareTable(MONTHS, MONTH_TABLE);
    }

    static void writeMonths(Workbook book, Look look, Sales sales) {
        book.table(
                look.text("sheet.months"),
                MONTHS,
                sales.months(),
                MONTH_TABLE.onSheet(sheet -> sheet.pageSetup(look.page)));
    }

    /** The chart stays in place while the table is filtered, and shows the days that are left. */
    static void writeDays(Workbook book, Look look, Sales sales) {
        book.table(
                look.text("sheet.days"), DAYS, sales.days(), BASE.name("Days").onSheet(sheet -> {
                    sheet.pageSetup(look.page);
                    sheet.chart("E2", Charts.days(look).size(720, 380).anchor(Anchor.FIXED));
                }));
    }

    static void writeProducts(Workbook book, Look look, Sales sales) {
        book.table(
                look.text("sheet.products"),
                PRODUCTS,
                sales.products(),
                BASE.name("Products")
                        .onSheet(sheet -> sheet.pageSetup(look.page))
                        .conditionalFormat("Revenue", ConditionalFormat.aboveAverage(Look.GOOD)));
    }

    static void writeOrders(Workbook book, Look look, Sales sales) {
        book.table(
                look.text("dashboard.latest"),
                Order.COLUMNS,
                sales.orders(),
                BASE.name("Orders")
                        .onSheet(sheet -> sheet.pageSetup(look.page))
                        .validation("Product", Validation.list(DataRange.tableColumn("Products", "Product")))
                        .conditionalFormat("Customer", ConditionalFormat.formula("NOT([@Paid])", Look.BAD))
                        .conditionalFormat("Note", ConditionalFormat.contains("urgent", Style.DEFAULT.bold()))
                        .conditionalFormat("City", ConditionalFormat.blanks(Look.BAD)));
    }

    /** Only the stock chart needs these, so the sheet is hidden. */
    static void writePrices(Workbook book, Look look, Sales sales) {
        book.table(
                look.text("sheet.prices"),
                PRICES,
                sales.months(),
                TableOptions.DEFAULT
                        .name("Prices")
                        .onSheet(sheet -> sheet.view(SheetView.DEFAULT.visibility(Visibility.HIDDEN))));
    }
}
