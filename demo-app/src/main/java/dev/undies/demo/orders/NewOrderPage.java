package dev.undies.demo.orders;

import dev.undies.demo.site.SiteLayout;
import dev.undies.markup.Html;
import dev.undies.spring.Choices;
import dev.undies.spring.Form;
import dev.undies.spring.UndiesView;
import dev.undies.spring.Web;
import dev.undies.template.HtmlTemplate;

@UndiesView("orders/new")
record NewOrderPage(SiteLayout layout, Web web) implements HtmlTemplate<Void> {
    @Override
    public void render(Html h, Void none) throws Exception {
        layout.render(
                h,
                layout.heading("new"),
                () -> h.form()
                        .method("post")
                        .action(web.url("/orders/new"))
                        .novalidate()
                        .with(() -> fields(h, web.form("order"))));
    }

    private void fields(Html h, Form form) {
        web.csrfField(h);
        field(h, form, "customer", () -> form.input(h, "customer", "text").required());
        field(
                h,
                form,
                "city",
                () -> form.select(
                        h,
                        "city",
                        Choices.of(Catalog.CITIES)
                                .value(Catalog.City::name)
                                .label(Catalog.City::name)
                                .blank(web.message("new.choose"))));
        field(
                h,
                form,
                "product",
                () -> form.select(
                        h,
                        "product",
                        Choices.of(Catalog.PRODUCTS)
                                .value(Catalog.Product::name)
                                .label(Catalog.Product::name)
                                .blank(web.message("new.choose"))));
        field(
                h,
                form,
                "quantity",
                () -> form.input(h, "quantity", "text").inputmode("numeric").required());
        field(
                h,
                form,
                "price",
                () -> form.input(h, "price", "text").inputmode("decimal").required());
        field(h, form, "note", () -> form.control(h.textarea(), "note").rows(2).text(form.value("note")));
        h.div(() -> {
            form.checkbox(h, "paid");
            h.label().forId("paid").classes("beside").text(web.message("new.paid"));
        });
        h.div(() -> h.button().classes("button primary").text(web.message("new.save")));
    }

    private void field(Html h, Form form, String name, Runnable control) {
        h.div(() -> {
            h.label().forId(name).text(web.message("column." + name));
            control.run();
            form.errors(name).forEach(message -> h.p().classes("error").text(message));
        });
    }
}
