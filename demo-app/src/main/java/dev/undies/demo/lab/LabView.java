package dev.undies.demo.lab;

import dev.undies.data.Rows;
import dev.undies.demo.site.SiteLayout;
import dev.undies.markup.Html;
import dev.undies.sheet.Workbook;
import dev.undies.spring.UndiesView;
import dev.undies.template.HtmlTemplate;
import dev.undies.template.SheetTemplate;

@UndiesView("lab/rows")
class LabView implements HtmlTemplate<LabView.Model>, SheetTemplate<LabView.Model> {
    record Model(String query, Rows<LabRow> rows) {}

    private final SiteLayout layout;

    LabView(SiteLayout layout) {
        this.layout = layout;
    }

    @Override
    public void render(Html h, Model model) throws Exception {
        String lead =
                "Generated rows. In the address, set rows (up to 10,000,000), delayMs before each row, and the row to failAt.";
        layout.render(h, new SiteLayout.Heading("Lab", lead), () -> {
            layout.exportButtons(h, "/lab/rows", model.query(), false);
            h.table(LabRow.COLUMNS, model.rows());
        });
    }

    @Override
    public void render(Workbook book, Model model) {
        book.table("Rows", LabRow.COLUMNS, model.rows());
    }
}
