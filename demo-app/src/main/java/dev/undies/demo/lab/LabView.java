package dev.undies.demo.lab;

import dev.undies.data.Rows;
import dev.undies.demo.site.SiteLayout;
import dev.undies.markup.Html;
import dev.undies.sheet.Workbook;
import dev.undies.spring.UndiesView;
import dev.undies.spring.Web;
import dev.undies.template.HtmlTemplate;
import dev.undies.template.SheetTemplate;

@UndiesView("lab/rows")
record LabView(SiteLayout layout, Web web) implements HtmlTemplate<Rows<LabRow>>, SheetTemplate<Rows<LabRow>> {
    @Override
    public void render(Html h, Rows<LabRow> rows) throws Exception {
        layout.render(h, layout.heading("lab"), () -> {
            layout.exportButtons(h, false);
            h.table(LabRow.COLUMNS, rows);
        });
    }

    @Override
    public void render(Workbook book, Rows<LabRow> rows) {
        book.table(web.message("lab.rows"), LabRow.COLUMNS, rows);
    }
}
