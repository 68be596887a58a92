package dev.undies.demo.report;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.Cell;
import dev.undies.sheet.Comment;
import dev.undies.sheet.Image;
import dev.undies.sheet.RichText;
import dev.undies.sheet.Shape;
import dev.undies.sheet.Sheet;
import dev.undies.sheet.SheetView;
import dev.undies.sheet.Style;
import dev.undies.sheet.choice.ShapeType;
import dev.undies.sheet.choice.VerticalAlign;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Comparator;

/** Key figures and charts. They refer to tables that are written later. */
record SummarySheet(Sheet sheet, Look look, Sales sales) {
    /** Where the format has no charts, the links move up into their place. */
    void write(boolean withCharts) throws IOException {
        sheet.view(
                SheetView.DEFAULT.gridLines(false).tabColor(Look.BLUE).zoom(110).select("B2"));
        sheet.pageSetup(look.page.fit(1, 1).printArea("A1:I33"));
        sheet.column().width(2);
        for (int tile = 0; tile < 4; tile++) {
            sheet.column().width(32);
            sheet.column().width(2);
        }

        sheet.row(2)
                .height(30)
                .at(2)
                .cell(
                        Cell.of(look.text("report.title", Integer.toString(sales.year())))
                                .merge(1, 5),
                        look.title);
        sheet.at("B3")
                .cell(
                        Cell.of(RichText.of(look.text("report.amounts") + " ")
                                        .add(look.text("report.euros"), Style.DEFAULT.bold())
                                        .add(look.text("report.tax")))
                                .merge(1, 5),
                        look.subtitle);
        writeTiles();
        sheet.at(withCharts ? "B32" : "B8")
                .cell(Cell.of(look.text("report.toMonths"))
                        .link(look.text("sheet.months"), "A1")
                        .tip(look.text("report.toMonths.tip")))
                .skip(1)
                .cell(Cell.of(look.text("sheet.regions")).link(look.text("sheet.regions"), "A1"))
                .skip(1)
                .cell(Cell.of(look.text("report.toPlan")).link("Plan", "B3"))
                .skip(1)
                .cell(Cell.of(look.text("report.toFormat")).link("https://en.wikipedia.org/wiki/Office_Open_XML"));

        try (InputStream logo = requireNonNull(SummarySheet.class.getResourceAsStream("/static/logo.png"))) {
            sheet.image("H2", Image.read(logo).width(52).offset(176, 4).altText(look.text("report.logo")));
        }
        sheet.chart("B8", Charts.revenue(look, sales.year()).size(600, 370));
        sheet.chart("F8", Charts.products(look).offset(112, 0).size(376, 370));
        Sales.Period best = Collections.max(sales.months(), Comparator.comparing(Sales.Period::revenue));
        sheet.shape(
                "B28",
                Shape.textBox("")
                        .line("#FFFFFF", 0)
                        .offset(56, 0)
                        .size(900, 56)
                        .textStyle(Style.DEFAULT.color(Look.NAVY).verticalAlign(VerticalAlign.CENTER))
                        .text(RichText.of(
                                        look.text("report.best", look.text("Month." + best.month())),
                                        Style.DEFAULT.bold())
                                .add(look.text(
                                        "report.bestLine",
                                        sales.products().get(0).product()))));
        sheet.shape(
                "B28",
                Shape.of(ShapeType.RIGHT_ARROW)
                        .fill(Look.ORANGE)
                        .line(Look.ORANGE, 0)
                        .offset(8, 14)
                        .size(40, 28));
    }

    private void writeTiles() {
        String months = look.text("sheet.months");
        Comment growth = Comment.of(look.text("report.growth")).author("Finance");
        sheet.row(5)
                .height(22)
                .at(2)
                .cell(look.text("column.revenue"), look.tileLabel)
                .skip(1)
                .cell(Cell.of(look.text("column.growth")).comment(growth), look.tileLabel)
                .skip(1)
                .cell(look.text("orders.title"), look.tileLabel)
                .skip(1)
                .cell(look.text("report.average"), look.tileLabel);
        sheet.row()
                .height(38)
                .at(2)
                .cell(Cell.formula("SUM(" + months + "!C2:C13)").result(sales.revenue()), look.tileMoney)
                .skip(1)
                .cell(
                        Cell.formula("B6/SUM(" + months + "!D2:D13)-1")
                                .result(Sales.growth(sales.revenue(), sales.lastYear())),
                        look.tileGrowth)
                .skip(1)
                .cell(Cell.formula("SUM(" + months + "!B2:B13)").result(sales.orderCount()), look.tileMoney)
                .skip(1)
                .cell(
                        Cell.formulaR1C1("RC[-6]/RC[-2]").result(sales.revenue().doubleValue() / sales.orderCount()),
                        look.tileMoney);
    }
}
