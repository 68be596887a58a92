package dev.undies.demo.report;

import dev.undies.demo.site.SiteLayout;
import dev.undies.markup.Html;
import dev.undies.sheet.DocumentProperties;
import dev.undies.sheet.Style;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.choice.Calculation;
import dev.undies.sheet.choice.VerticalAlign;
import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.spring.UndiesView;
import dev.undies.spring.Web;
import dev.undies.template.HtmlTemplate;
import dev.undies.template.SheetTemplate;
import java.io.IOException;

@UndiesView("report")
record ReportView(SiteLayout layout, Web web) implements HtmlTemplate<Sales>, SheetTemplate<Sales> {

    @Override
    public void render(Html h, Sales sales) throws Exception {

        layout.render(h, layout.heading("report", Integer.toString(sales.year())), () -> {
            layout.exportButtons(h, true);
            h.table(Tables.MONTHS, sales.months());
        });
    }

    @Override
    public void render(Workbook book, Sales sales) throws IOException {
        if (book.format() instanceof Csv) {
            // CSV holds one sheet.
            book.table(web.message("sheet.months"), Tables.MONTHS, sales.months());
            return;
        }
        // XML Spreadsheet needs all of this ahead of the first row.
        book.properties(DocumentProperties.DEFAULT
                .title(web.message("report.title", Integer.toString(sales.year())))
                .subject(web.message("report.subject"))
                .company("Undies demo shop")
                .category("Finance")
                .keywords("sales, revenue")
                .custom("Fiscal year", sales.year())
                .custom("Audited", false));
        book.defaultStyle(Style.DEFAULT.font("Calibri").fontSize(11).verticalAlign(VerticalAlign.CENTER));
        book.calculation(Calculation.AUTOMATIC);
        book.activeSheet(1);
        book.define(PlanSheet.UPLIFT, "Plan!$B$3");
        Look look = new Look(book, web);
        Tables.prepare(book);

        book.sheet(
                web.message("sheet.summary"),
                sheet -> new SummarySheet(sheet, look, sales).write(book.format() instanceof Xlsx));
        Tables.writeMonths(book, look, sales);
        Tables.writeDays(book, look, sales);
        book.sheet(web.message("sheet.regions"), sheet -> new RegionSheet(sheet, look, sales).write());
        Tables.writeProducts(book, look, sales);
        book.sheet("Plan", sheet -> new PlanSheet(sheet, look, sales).write());
        Tables.writeOrders(book, look, sales);
        Charts.writeGallery(book, look);
        Tables.writePrices(book, look, sales);
    }
}
