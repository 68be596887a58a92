package dev.undies.spring;

import dev.undies.spring.internal.Envelope;
import dev.undies.spring.internal.Job;
import dev.undies.spring.internal.Offer;
import dev.undies.spring.internal.Renderer;
import dev.undies.spring.internal.ViewTemplate;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.View;

/** The templates of one name, as a Spring view. */
final class TemplateView implements View {
    private final String name;
    private final @Nullable String fragment;
    private final List<ViewTemplate> templates;
    private final Renderer renderer;

    TemplateView(String name, @Nullable String fragment, List<ViewTemplate> templates, Renderer renderer) {
        this.name = name;
        this.fragment = fragment;
        this.templates = templates;
        this.renderer = renderer;
    }

    /** With its real type, a workbook would lose Spring's content negotiation to another resolver in every browser. */
    @Override
    public String getContentType() {
        return MediaType.ALL_VALUE;
    }

    @Override
    public void render(@Nullable Map<String, ?> given, HttpServletRequest request, HttpServletResponse response)
            throws Exception {
        Map<String, @Nullable Object> model = new LinkedHashMap<>();
        if (request.getAttribute(View.PATH_VARIABLES) instanceof Map<?, ?> variables) {
            variables.forEach((variable, value) -> model.put(String.valueOf(variable), value));
        }
        if (given != null) {
            model.putAll(given);
        }

        Object fileName = model.get(UndiesView.FILE_NAME_ATTRIBUTE);
        List<Offer> offers = new ArrayList<>();
        templates.forEach(template ->
                template.addOffers(offers, renderer.formats(), fileName == null ? null : fileName.toString()));
        boolean readsParameter =
                templates.stream().allMatch(template -> template.view().readsFormatParameter());
        renderer.renderAsView(new Job(name, offers, model, fragment, readsParameter, Envelope.NONE), request, response);
    }

    @Override
    public String toString() {
        return "Undies view \"" + name + "\"";
    }
}
