package dev.undies.demo.orders;

import dev.undies.demo.site.SiteLayout;
import dev.undies.markup.Html;
import dev.undies.spring.Form;
import dev.undies.spring.UndiesView;
import dev.undies.spring.Web;
import dev.undies.template.HtmlTemplate;
import java.util.List;

@UndiesView("orders/new")
class NewOrderPage implements HtmlTemplate<Void> {
    private final SiteLayout layout;
    private final Web web;

    NewOrderPage(SiteLayout layout, Web web) {
        this.layout = layout;
        this.web = web;
    }

    @Override
    public void render(Html h, Void none) throws Exception {
        Form form = web.form("order");
        layout.render(
                h,
                new SiteLayout.Heading(
                        "New order", "Leave a field empty, or type words for a number, to see the errors."),
                () -> h.form()
                        .method("post")
                        .action(web.url("/orders/new"))
                        .novalidate()
                        .with(() -> {
                            web.csrfField(h);
                            field(
                                    h,
                                    form,
                                    "customer",
                                    "Customer",
                                    () -> form.input(h, "customer", "text").required());
                            field(
                                    h,
                                    form,
                                    "city",
                                    "City",
                                    () -> select(
                                            h,
                                            form,
                                            "city",
                                            Catalog.CITIES.stream()
                                                    .map(Catalog.City::name)
                                                    .toList()));
                            field(
                                    h,
                                    form,
                                    "product",
                                    "Product",
                                    () -> select(
                                            h,
                                            form,
                                            "product",
                                            Catalog.PRODUCTS.stream()
                                                    .map(Catalog.Product::name)
                                                    .toList()));
                            field(
                                    h,
                                    form,
                                    "quantity",
                                    "Quantity",
                                    () -> form.input(h, "quantity", "text")
                                            .inputmode("numeric")
                                            .required());
                            field(
                                    h,
                                    form,
                                    "price",
                                    "Price",
                                    () -> form.input(h, "price", "text")
                                            .inputmode("decimal")
                                            .required());
                            field(
                                    h,
                                    form,
                                    "note",
                                    "Note",
                                    () -> form.control(h.textarea(), "note")
                                            .rows(2)
                                            .text(form.value("note")));
                            h.div(() -> {
                                form.checkbox(h, "paid");
                                h.label().forId("paid").classes("beside").text("Already paid");
                            });
                            h.div(() -> h.button().classes("button primary").text("Save order"));
                        }));
    }

    private static void field(Html h, Form form, String name, String label, Runnable control) {
        h.div(() -> {
            h.label().forId(name).text(label);
            control.run();
            form.errors(name).forEach(message -> h.p().classes("error").text(message));
        });
    }

    private static void select(Html h, Form form, String name, List<String> choices) {
        form.control(h.select(), name).required().with(() -> {
            h.option().value("").text("Choose…");
            choices.forEach(
                    choice -> h.option().selected(form.isSelected(name, choice)).text(choice));
        });
    }
}
