package dev.undies.spring;

import dev.undies.spring.internal.Job;
import dev.undies.spring.internal.ModelSources;
import dev.undies.spring.internal.Offer;
import dev.undies.spring.internal.Renderer;
import dev.undies.spring.internal.ViewTemplate;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.MediaType;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;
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
        // The model of a fragment, or of an exception handler, passes through no interceptor.
        ModelSources.watch(model, request);
        Object fileName = model.get(UndiesView.FILE_NAME_ATTRIBUTE);
        List<Offer> offers = new ArrayList<>();
        templates.forEach(template ->
                template.addOffers(offers, renderer.formats(), fileName == null ? null : fileName.toString()));
        try {
            renderer.render(new Job(name, offers, model, fragment, target -> {}), request, response);
        } catch (Exception failure) {
            // An include cannot set a status, so there the failure would be lost.
            if (response.isCommitted()
                    || request.getDispatcherType() == DispatcherType.INCLUDE
                    || !sendStatus(failure, response)) {
                throw failure;
            }
        }
    }

    /** No exception resolver sees what a view throws, so a status that the exception carries is sent from here. */
    private static boolean sendStatus(Exception failure, HttpServletResponse response) throws IOException {
        if (failure instanceof ErrorResponse error) {
            error.getHeaders().forEach((header, values) -> values.forEach(value -> response.addHeader(header, value)));
            response.sendError(error.getStatusCode().value(), error.getBody().getDetail());
            return true;
        }
        ResponseStatus status = AnnotatedElementUtils.findMergedAnnotation(failure.getClass(), ResponseStatus.class);
        if (status != null) {
            response.sendError(status.code().value(), status.reason().isEmpty() ? null : status.reason());
        }
        return status != null;
    }

    @Override
    public String toString() {
        return "Undies view \"" + name + "\"";
    }
}
