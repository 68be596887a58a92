package dev.undies.demo.unicode;

import dev.undies.data.Rows;
import dev.undies.demo.site.SiteLayout;
import dev.undies.markup.Html;
import dev.undies.sheet.Workbook;
import dev.undies.spring.UndiesView;
import dev.undies.template.HtmlTemplate;
import dev.undies.template.SheetTemplate;

/** One class can be both the page and the export. This one takes the one attribute of its model's type. */
@UndiesView("unicode")
class UnicodeView implements HtmlTemplate<Rows<CodePoint>>, SheetTemplate<Rows<CodePoint>> {
    private final SiteLayout layout;

    UnicodeView(SiteLayout layout) {
        this.layout = layout;
    }

    @Override
    public void render(Html h, Rows<CodePoint> codePoints) throws Exception {
        layout.render(h, layout.heading("unicode"), () -> {
            layout.exportButtons(h, false);
            h.table(CodePoint.COLUMNS, codePoints);
        });
    }

    @Override
    public void render(Workbook book, Rows<CodePoint> codePoints) {
        book.table("Unicode", CodePoint.COLUMNS, codePoints);
    }
}
