package dev.undies.spring;

import static java.util.Objects.requireNonNull;

import dev.undies.spring.internal.Envelope;
import dev.undies.spring.internal.Job;
import dev.undies.spring.internal.Renderer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseEntity;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.View;

/**
 * Writes the {@link Download}s that controllers and exception handlers return. A message converter would not do: Spring
 * sets an entity's headers before calling one, and they would then stay on an error response.
 */
final class DownloadHandler implements HandlerMethodReturnValueHandler {
    private final Supplier<Renderer> renderer;
    private final HandlerMethodReturnValueHandlerComposite others;
    private final boolean asView;

    private DownloadHandler(Supplier<Renderer> renderer, List<HandlerMethodReturnValueHandler> others, boolean asView) {
        this.renderer = renderer;
        this.others = new HandlerMethodReturnValueHandlerComposite().addHandlers(others);
        this.asView = asView;
    }

    /**
     * Returns the handlers with one for downloads in front. Spring swallows what is thrown while an exception handler's
     * value is handled, so there the download is written {@code asView}, a step later.
     */
    static List<HandlerMethodReturnValueHandler> before(
            List<HandlerMethodReturnValueHandler> others, Supplier<Renderer> renderer, boolean asView) {
        List<HandlerMethodReturnValueHandler> handlers = new ArrayList<>(others);
        handlers.add(0, new DownloadHandler(renderer, others, asView));
        return handlers;
    }

    /** Only the value can tell what a {@code ResponseEntity<?>} holds, so every entity comes here first. */
    @Override
    public boolean supportsReturnType(MethodParameter returnType) {
        return returnType.getParameterType() == Download.class
                || HttpEntity.class.isAssignableFrom(returnType.getParameterType());
    }

    @Override
    public void handleReturnValue(
            @Nullable Object value, MethodParameter returnType, ModelAndViewContainer container, NativeWebRequest web)
            throws Exception {
        HttpEntity<?> entity = value instanceof HttpEntity<?> wrapper ? wrapper : null;
        if (!((entity != null ? entity.getBody() : value) instanceof Download download)) {
            others.handleReturnValue(value, returnType, container, web);
            return;
        }
        HttpStatusCode status = entity instanceof ResponseEntity<?> withStatus ? withStatus.getStatusCode() : null;
        Job job = download.toJob(
                returnType.getContainingClass().getSimpleName() + "#"
                        + returnType.getExecutable().getName(),
                renderer.get(),
                entity == null ? Envelope.NONE : new Envelope(status, entity.getHeaders(), List.of()));
        if (asView) {
            container.setView(
                    (View) (model, request, response) -> renderer.get().renderAsView(job, request, response));
        } else {
            container.setRequestHandled(true);
            renderer.get()
                    .render(
                            job,
                            requireNonNull(web.getNativeRequest(HttpServletRequest.class)),
                            requireNonNull(web.getNativeResponse(HttpServletResponse.class)));
        }
    }
}
