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
import dev.undies.template.HtmlTemplate;
import dev.undies.template.SheetTemplate;
import java.io.IOException;

@UndiesView("report")
class ReportView implements HtmlTemplate<Sales>, SheetTemplate<Sales> {
    private final SiteLayout layout;

    ReportView(SiteLayout layout) {
        this.layout = layout;
    }

    @Override
    public void render(Html h, Sales sales) throws Exception {
        String lead =
                "The workbook adds charts, regions, a planning sheet and the latest orders. Each format keeps what it can hold.";
        layout.render(h, new SiteLayout.Heading("Sales report " + sales.year(), lead), () -> {
            layout.exportButtons(h, "/report", "", true);
            h.table(Tables.MONTHS, sales.months());
        });
    }

    @Override
    public void render(Workbook book, Sales sales) throws IOException {
        if (book.format() instanceof Csv) {
            // CSV holds one sheet.
            book.table("Months", Tables.MONTHS, sales.months());
            return;
        }
        // XML Spreadsheet needs all of this ahead of the first row.
        book.properties(DocumentProperties.DEFAULT
                .title("Sales report " + sales.year())
                .subject("Revenue by month, region and product")
                .company("Undies demo shop")
                .category("Finance")
                .keywords("sales, revenue")
                .custom("Fiscal year", sales.year())
                .custom("Audited", false));
        book.defaultStyle(Style.DEFAULT.font("Calibri").fontSize(11).verticalAlign(VerticalAlign.CENTER));
        book.calculation(Calculation.AUTOMATIC);
        book.activeSheet(1);
        book.define(PlanSheet.UPLIFT, "Plan!$B$3");
        Look look = new Look(book);
        Tables.prepare(book);

        book.sheet("Summary", sheet -> new SummarySheet(sheet, look, sales).write(book.format() instanceof Xlsx));
        Tables.writeMonths(book, sales);
        Tables.writeDays(book, sales);
        book.sheet("Regions", sheet -> new RegionSheet(sheet, look, sales).write());
        Tables.writeProducts(book, sales);
        book.sheet("Plan", sheet -> new PlanSheet(sheet, look, sales).write());
        Tables.writeOrders(book, sales);
        Charts.writeGallery(book, look);
        Tables.writePrices(book, sales);
    }
}
