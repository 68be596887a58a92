package dev.undies.spring.internal;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.support.RequestContext;
import org.springframework.web.servlet.support.RequestContextUtils;

/** The request that this thread is rendering for, until closed. */
public final class CurrentRender implements AutoCloseable {
    private static final ThreadLocal<@Nullable CurrentRender> CURRENT = new ThreadLocal<>();

    private final @Nullable CurrentRender outer = CURRENT.get();
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final Map<String, @Nullable Object> model;
    private final String nonceAttribute;
    private @Nullable RequestContext context;

    CurrentRender(
            HttpServletRequest request,
            HttpServletResponse response,
            Map<String, @Nullable Object> model,
            String nonceAttribute) {
        this.request = request;
        this.response = response;
        this.model = model;
        this.nonceAttribute = nonceAttribute;
        CURRENT.set(this);
    }

    public static CurrentRender get() {
        CurrentRender current = CURRENT.get();
        if (current == null) {
            throw new IllegalStateException(
                    "No Undies view is rendering on this thread. Call Web from a template's render method.");
        }
        return current;
    }

    /** The request of the view that is rendering, or else of the controller that is running. */
    public static @Nullable HttpServletRequest findRequest() {
        CurrentRender current = CURRENT.get();
        return current != null
                ? current.request
                : RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes attributes
                        ? attributes.getRequest()
                        : null;
    }

    static Locale locale() {
        return RequestContextUtils.getLocale(requireNonNull(findRequest()));
    }

    public static @Nullable CurrentRender find() {
        return CURRENT.get();
    }

    public RequestContext context() {
        if (context == null) {
            context = new RequestContext(request, response, request.getServletContext(), model);
        }
        return context;
    }

    public @Nullable String nonce() {
        Object nonce = request.getAttribute(nonceAttribute);
        Object value = nonce instanceof Supplier<?> lazy ? lazy.get() : nonce;
        return value == null ? null : value.toString();
    }

    @Override
    public void close() {
        if (outer == null) {
            CURRENT.remove();
        } else {
            CURRENT.set(outer);
        }
    }
}
