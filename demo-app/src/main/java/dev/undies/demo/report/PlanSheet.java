package dev.undies.demo.report;

import dev.undies.sheet.Cell;
import dev.undies.sheet.Condition;
import dev.undies.sheet.ConditionalFormat;
import dev.undies.sheet.Filter;
import dev.undies.sheet.Protection;
import dev.undies.sheet.Row;
import dev.undies.sheet.Sheet;
import dev.undies.sheet.SheetView;
import dev.undies.sheet.Validation;
import dev.undies.sheet.choice.Alert;
import dev.undies.sheet.choice.DatePeriod;
import dev.undies.sheet.choice.ErrorCheck;
import dev.undies.sheet.choice.Permission;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;

/** A protected sheet on which only the yellow cells can be edited. */
record PlanSheet(Sheet sheet, Look look, Sales sales) {
    static final String UPLIFT = "Uplift";

    private static final double PLANNED_UPLIFT = 0.08;

    void write() {
        sheet.view(SheetView.DEFAULT
                .gridLines(false)
                .zeros(false)
                .tabColor(Look.ORANGE)
                .select("B3")
                .rowHeight(19));
        sheet.pageSetup(look.page);
        sheet.protect(Protection.DEFAULT
                .allow(Permission.FORMAT_COLUMNS, Permission.FILTER)
                .except("E11:E15"));
        sheet.column("A").width(26);
        sheet.column("B:E").width(16);

        sheet.row().height(30).cell(look.text("report.plan", Integer.toString(sales.year() + 1)), look.title);
        sheet.row().cell(look.text("plan.lead"), look.subtitle);
        entry(
                look.text("plan.growth"),
                PLANNED_UPLIFT,
                Validation.decimal(Condition.between(-0.5, 1))
                        .prompt(look.text("column.growth"), look.text("plan.growth.hint")));
        entry(
                look.text("plan.scenario"),
                look.text("plan.base"),
                Validation.list(look.text("plan.cautious"), look.text("plan.base"), look.text("plan.bold")));
        entry(
                look.text("plan.hires"),
                3,
                Validation.wholeNumber(Condition.atMost(20))
                        .error(Alert.WARNING, look.text("plan.hires.many"), look.text("plan.hires.hint")));
        entry(
                look.text("plan.reviewOn"),
                LocalDate.of(sales.year() + 1, 1, 15),
                Validation.date(Condition.greaterThan(LocalDate.of(sales.year(), 12, 31))));
        entry(
                look.text("plan.reviewAt"),
                LocalTime.of(10, 0),
                Validation.time(Condition.between(LocalTime.of(8, 0), LocalTime.of(18, 0))));
        entry(look.text("plan.centre"), "004210", Validation.textLength(Condition.equalTo(6)));
        sheet.ignoreErrors("B8", ErrorCheck.NUMBER_STORED_AS_TEXT);
        sheet.conditionalFormat("B6", ConditionalFormat.date(DatePeriod.THIS_WEEK, Look.BAD));
        writeTargets();
    }

    private void entry(String label, Object value, Validation validation) {
        Row row = sheet.row().cell(label).cell(value, value instanceof Double ? look.percentInput : look.input);
        sheet.validation("B" + row.number(), validation);
    }

    private void writeTargets() {
        Row header = sheet.row(10).cell(look.text("column.product"), look.header);
        List.of(
                        look.text("plan.thisYear"),
                        look.text("plan.target"),
                        look.text("plan.increase"),
                        look.text("plan.owner"))
                .forEach(name -> header.cell(name, look.numberHeader));
        for (Sales.Line line : sales.products()) {
            double revenue = line.revenue().doubleValue();
            Row row = sheet.row();
            row.cell(line.product())
                    .cell(line.revenue(), look.money)
                    .cell(
                            Cell.formula("B" + row.number() + "*(1+" + UPLIFT + ")")
                                    .result(revenue * (1 + PLANNED_UPLIFT)),
                            look.hiddenFormula)
                    .cell(Cell.formulaR1C1("RC[-1]-RC[-2]").result(revenue * PLANNED_UPLIFT), look.money)
                    .cell(null, look.input);
        }
        int last = sheet.lastRow();
        sheet.filter(Filter.on("A10:E" + last).where("B", Condition.greaterThan(0)));
        sheet.validation(
                "E11:E" + last,
                Validation.formula("ISTEXT(E11)")
                        .error(Alert.STOP, look.text("plan.owner"), look.text("plan.owner.hint")));
        sheet.conditionalFormat("D11:D" + last, ConditionalFormat.errors(Look.BAD));
        sheet.conditionalFormat("E11:E" + last, ConditionalFormat.duplicates(Look.BAD));
        double increase = Sales.sum(sales.products(), Sales.Line::revenue).doubleValue() * PLANNED_UPLIFT;
        sheet.row(last + 2)
                .cell(look.text("plan.total"), look.subtotal)
                .cell(
                        Cell.formula("SUM(C11:C" + last + "-B11:B" + last + ")")
                                .array(1, 1)
                                .result(increase),
                        look.subtotal);
    }
}
