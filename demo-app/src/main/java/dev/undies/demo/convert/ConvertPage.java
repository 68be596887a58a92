package dev.undies.demo.convert;

import dev.undies.demo.site.SiteLayout;
import dev.undies.markup.Html;
import dev.undies.spring.UndiesView;
import dev.undies.spring.Web;
import dev.undies.template.HtmlTemplate;
import java.util.Optional;

@UndiesView("convert")
record ConvertPage(SiteLayout layout, Web web) implements HtmlTemplate<ConvertPage.Conversion> {
    record Conversion(String html, Optional<String> java, Optional<String> problem) {}

    @Override
    public void render(Html h, Conversion conversion) throws Exception {
        layout.render(h, layout.heading("convert"), () -> {
            h.form()
                    .classes("convert")
                    .method("post")
                    .action(web.url("/convert"))
                    .with(() -> {
                        web.csrfField(h);
                        h.div(() -> {
                            h.label().forId("html").text("HTML");
                            h.textarea()
                                    .id("html")
                                    .name("html")
                                    .rows(10)
                                    .maxlength(HtmlToJava.MAX_LENGTH)
                                    .spellcheck("false")
                                    .text(conversion.html());
                        });
                        h.div(() -> h.button().classes("button primary").text(web.message("convert.name")));
                    });
            conversion
                    .problem()
                    .ifPresent(problem -> h.p().classes("error").role("alert").text(problem));
            conversion.java().ifPresent(java -> h.pre(() -> h.code(java)));
        });
    }
}
