package dev.undies.spring.internal;

import dev.undies.markup.Html;
import dev.undies.markup.Text;
import dev.undies.markup.Xml;
import dev.undies.sheet.Format;
import dev.undies.template.HtmlTemplate;
import dev.undies.template.SheetTemplate;
import dev.undies.template.TextTemplate;
import dev.undies.template.XmlTemplate;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One template of a view.
 *
 * @param instance gives the template when it is rendered, so that its bean may be lazy or scoped
 */
public record ViewTemplate(Class<?> kind, ViewBean view, ModelBinder binder, Supplier<Object> instance) {
    /** In the order in which they are offered. */
    static final List<Class<?>> KINDS =
            List.of(HtmlTemplate.class, XmlTemplate.class, TextTemplate.class, SheetTemplate.class);

    /** {@code fileName} is null unless the model gives one. */
    @SuppressWarnings({"unchecked", "NullAway"
    }) // The binder makes the model that the template declared, null for Void.
    public void addOffers(List<Offer> offers, List<Format> formats, @Nullable String fileName) {
        if (kind == HtmlTemplate.class) {
            offers.add(markup(
                    Offer.HTML,
                    "text/html",
                    (model, out, options, unused, beforeFinish) -> Html.write(out, options, h -> {
                        ((HtmlTemplate<Object>) instance.get()).render(h, model);
                        h.awaitDeferred();
                        beforeFinish.run();
                    })));
        } else if (kind == XmlTemplate.class) {
            offers.add(markup(
                    "xml",
                    "application/xml",
                    (model, out, options, unused, beforeFinish) -> Xml.write(out, options, x -> {
                        ((XmlTemplate<Object>) instance.get()).render(x, model);
                        beforeFinish.run();
                    })));
        } else if (kind == TextTemplate.class) {
            offers.add(markup(
                    "text",
                    "text/plain",
                    (model, out, options, unused, beforeFinish) -> Text.write(out, options, t -> {
                        ((TextTemplate<Object>) instance.get()).render(t, model);
                        beforeFinish.run();
                    })));
        } else {
            String name = fileName != null
                    ? fileName
                    : view.fileName().isEmpty() ? view.viewName().replace('/', '-') : view.fileName();
            for (Format format : formats) {
                offers.add(Offer.workbook(
                        format,
                        name,
                        (book, model) -> ((SheetTemplate<Object>) instance.get()).render(book, model),
                        binder));
            }
        }
    }

    private Offer markup(String format, String usualType, Offer.Body body) {
        return new Offer(
                format,
                (view.contentType().isEmpty() ? usualType : view.contentType()) + ";charset=UTF-8",
                null,
                binder,
                body);
    }
}
