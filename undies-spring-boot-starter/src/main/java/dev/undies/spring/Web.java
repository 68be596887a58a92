package dev.undies.spring;

import dev.undies.markup.Html;
import dev.undies.spring.internal.Csrf;
import dev.undies.spring.internal.CurrentRender;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.resource.ResourceUrlProvider;
import org.springframework.web.servlet.resource.ResourceUrlProviderExposingInterceptor;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * What a template needs from the current request. Inject this bean into views and layouts. Its methods work on the thread
 * that renders, while it renders, and anywhere else throw {@link IllegalStateException} when they need the request.
 */
public final class Web {
    Web() {}

    /**
     * Returns a URL. Each {@code {variable}} is replaced by the next value, encoded, and a path that starts with "/" gets
     * the context path: {@code url("/orders/{id}?q={q}", id, query)}. Put users' text in the values, never in the template.
     */
    public String url(String template, @Nullable Object... values) {
        String url = UriComponentsBuilder.fromUriString(template)
                .encode()
                .buildAndExpand(values)
                .toUriString();
        boolean namesHost = template.startsWith("//");
        // An empty first value must not turn "/{a}/{b}" into a link to the host b.
        return url.startsWith("/") && !namesHost ? request().getContextPath() + url.replaceFirst("^/+", "/") : url;
    }

    /** Returns the URL of a static resource such as {@code /css/app.css}, with its version if Spring is set to add one. */
    public String resource(String path) {
        Object provider = request().getAttribute(ResourceUrlProviderExposingInterceptor.RESOURCE_URL_PROVIDER_ATTR);
        String versioned = provider instanceof ResourceUrlProvider resources ? resources.getForLookupPath(path) : null;
        return request().getContextPath() + (versioned != null ? versioned : path);
    }

    /**
     * Returns a message of the application's {@code MessageSource}, in the request's locale.
     *
     * @throws org.springframework.context.NoSuchMessageException if there is none with this code
     */
    public String message(String code, Object... arguments) {
        return CurrentRender.get().context().getMessage(code, arguments, false);
    }

    /** Returns the request's locale. */
    public Locale locale() {
        return RequestContextUtils.getLocale(request());
    }

    /** Returns a flash attribute from before the redirect. They are in the model as well; this is for layouts. */
    public Optional<Object> flash(String name) {
        Map<String, ?> attributes = RequestContextUtils.getInputFlashMap(request());
        return Optional.ofNullable(attributes == null ? null : attributes.get(name));
    }

    /** Returns the values and errors of the model attribute with this name. */
    public Form form(String modelAttribute) {
        return new Form(CurrentRender.get().context(), modelAttribute);
    }

    /** Writes the hidden field with Spring Security's CSRF token. Without a token it writes nothing. */
    public void csrfField(Html h) {
        Csrf.Token token = Csrf.token(request());
        if (token != null) {
            h.input().type("hidden").name(token.parameter()).value(token.value());
        }
    }

    /** Returns the CSRF header and its token, for {@code hx-headers} or {@code fetch}. Without a token the map is empty. */
    public Map<String, String> csrfHeader() {
        Csrf.Token token = Csrf.token(request());
        return token == null ? Map.of() : Map.of(token.header(), token.value());
    }

    /** Returns the Content-Security-Policy nonce, for {@code h.script().nonce(web.nonce())}. */
    public Optional<String> nonce() {
        return Optional.ofNullable(CurrentRender.get().nonce());
    }

    /** Returns the request. */
    public HttpServletRequest request() {
        return CurrentRender.get().request();
    }
}
