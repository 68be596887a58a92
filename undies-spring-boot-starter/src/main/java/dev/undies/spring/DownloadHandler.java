package dev.undies.spring;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.Format;
import dev.undies.spring.internal.Job;
import dev.undies.spring.internal.Offer;
import dev.undies.spring.internal.Renderer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;

/**
 * Writes the {@link Download}s that controllers return. A message converter would not do: Spring sets an entity's
 * headers before calling one, and they would then stay on an error response.
 */
final class DownloadHandler implements HandlerMethodReturnValueHandler {
    private final Supplier<Renderer> renderer;
    private final HandlerMethodReturnValueHandlerComposite others;

    DownloadHandler(Supplier<Renderer> renderer, List<HandlerMethodReturnValueHandler> others) {
        this.renderer = renderer;
        this.others = new HandlerMethodReturnValueHandlerComposite().addHandlers(others);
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
        container.setRequestHandled(true);
        HttpServletRequest request = requireNonNull(web.getNativeRequest(HttpServletRequest.class));
        HttpServletResponse response = requireNonNull(web.getNativeResponse(HttpServletResponse.class));
        List<Format> formats = download.format != null
                ? List.of(download.format)
                : renderer.get().formats();
        if (entity != null && hasChangedAgainstTheRequest(entity, request)) {
            response.setStatus(HttpServletResponse.SC_PRECONDITION_FAILED);
            return;
        } else if (entity != null && isNotModified(entity, request)) {
            copyHead(entity, response);
            if (formats.size() > 1) {
                response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
            }
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
            return;
        }
        // The file name may hold a date or an id, so the method is what names a download in logs and metrics.
        String name = returnType.getContainingClass().getSimpleName() + "#"
                + returnType.getExecutable().getName();
        List<Offer> offers = formats.stream()
                .map(format -> Offer.workbook(
                        format, download.fileName, (book, model) -> download.content.accept(book), model -> null))
                .toList();
        renderer.get()
                .render(new Job(name, offers, Map.of(), null, target -> copyHead(entity, target)), request, response);
    }

    private static boolean hasChangedAgainstTheRequest(HttpEntity<?> entity, HttpServletRequest request) {
        long since = new ServletServerHttpRequest(request).getHeaders().getIfUnmodifiedSince();
        return since >= 0
                && isConditional(entity, request)
                && entity.getHeaders().getLastModified() > since;
    }

    private static boolean isConditional(HttpEntity<?> entity, HttpServletRequest request) {
        return Set.of("GET", "HEAD").contains(request.getMethod())
                && !(entity instanceof ResponseEntity<?> withStatus
                        && withStatus.getStatusCode().value() != HttpServletResponse.SC_OK);
    }

    /** Asked without the response, on which Spring would otherwise leave the validators. */
    private static boolean isNotModified(HttpEntity<?> entity, HttpServletRequest request) {
        return (request.getHeader(HttpHeaders.IF_NONE_MATCH) != null
                        || request.getHeader(HttpHeaders.IF_MODIFIED_SINCE) != null)
                && isConditional(entity, request)
                && new ServletWebRequest(request)
                        .checkNotModified(
                                entity.getHeaders().getETag(),
                                entity.getHeaders().getLastModified());
    }

    private static void copyHead(@Nullable HttpEntity<?> entity, HttpServletResponse response) {
        if (entity instanceof ResponseEntity<?> withStatus) {
            response.setStatus(withStatus.getStatusCode().value());
        }
        if (entity != null) {
            entity.getHeaders().forEach((header, values) -> {
                boolean adds =
                        header.equalsIgnoreCase(HttpHeaders.SET_COOKIE) || header.equalsIgnoreCase(HttpHeaders.VARY);
                for (int i = 0; i < values.size(); i++) {
                    if (i == 0 && !adds) {
                        response.setHeader(header, values.get(i));
                    } else {
                        response.addHeader(header, values.get(i));
                    }
                }
            });
        }
    }
}
