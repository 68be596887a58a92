package dev.undies.spring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.undies.data.ColumnSpec;
import dev.undies.data.Columns;
import dev.undies.markup.Html;
import dev.undies.spring.internal.Config;
import dev.undies.spring.internal.Csrf;
import dev.undies.spring.internal.CurrentRender;
import dev.undies.spring.internal.Links;
import dev.undies.spring.internal.Statuses;
import dev.undies.spring.internal.Surroundings;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.web.servlet.resource.ResourceUrlProvider;
import org.springframework.web.servlet.resource.ResourceUrlProviderExposingInterceptor;
import org.springframework.web.servlet.support.RequestContextUtils;

/**
 * What a template needs from its surroundings. Inject this bean into views, layouts and controllers. It serves the request of the
 * calling thread. Without one, and in a {@link ViewRenderer}, URLs start with the configured base address, and there is no token, nonce or flash attribute.
 */
public final class Web {
    private final MessageSource messages;
    private final Supplier<Config> config;

    Web(MessageSource messages, Supplier<Config> config) {
        this.messages = messages;
        this.config = config;
    }

    /**
     * Returns a URL. Each {@code {variable}} is replaced by the next value, encoded, and a path that starts with "/" gets
     * the context path: {@code url("/orders/{id}?q={q}", id, query)}. Put users' text in the values, never in the template.
     *
     * @throws IllegalStateException for such a path, if there is neither a request nor a base address
     */
    public String url(String template, @Nullable Object... values) {
        String url = Links.expand(template, values);
        boolean namesHost = template.startsWith("//");
        // An empty first value must not turn "/{a}/{b}" into a link to the host b.
        return url.startsWith("/") && !namesHost ? root() + url.replaceFirst("^/+", "/") : url;
    }

    /**
     * Returns the request's path and query with some parameters changed: {@code currentUrl("sort", "price,desc", "page", null)}. Null removes a parameter, a collection repeats it, and values are encoded.
     *
     * @throws IllegalArgumentException unless names and values take turns
     * @throws IllegalStateException if there is no request
     */
    public String currentUrl(@Nullable Object... namesAndValues) {
        Map<String, @Nullable Object> changes = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            if (i + 1 == namesAndValues.length || !(namesAndValues[i] instanceof String name)) {
                throw new IllegalArgumentException(Arrays.toString(namesAndValues)
                        + " are not pairs of a name and a value; write them like \"page\", 2.");
            }
            changes.put(name, namesAndValues[i + 1]);
        }
        HttpServletRequest request = request();
        return request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) instanceof String original
                ? Links.changed(
                        original, (String) request.getAttribute(RequestDispatcher.FORWARD_QUERY_STRING), changes)
                : Links.changed(request.getRequestURI(), request.getQueryString(), changes);
    }

    /**
     * Returns the columns that this request parameter {@link Columns#select(java.util.Collection) selects}, as a list with commas or by being repeated; all if it is absent or empty. A name that is not declared answers the request with 400.
     *
     * @throws IllegalStateException if there is no request
     */
    public <T> Columns<T> columns(Columns<T> declared, String parameter) {
        List<String> names = Stream.ofNullable(request().getParameterValues(parameter))
                .flatMap(Stream::of)
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .filter(name -> !name.isBlank())
                .toList();
        try {
            return names.isEmpty() ? declared : declared.select(names);
        } catch (IllegalArgumentException e) {
            throw Statuses.badRequest(e);
        }
    }

    /**
     * Answers the request with 400 if this parameter sorts by anything but the exact {@link ColumnSpec#name() name} of one of these columns. It reads Spring Data's form, {@code ?sort=price,desc}. Call it before the query, so that nobody sorts by a hidden property.
     *
     * @throws IllegalStateException if there is no request
     */
    public void checkSort(Columns<?> sortable, String parameter) {
        List<String> names = sortable.list().stream().map(ColumnSpec::name).toList();
        for (String order : requireNonNullElse(request().getParameterValues(parameter), new String[0])) {
            for (String name :
                    order.replaceFirst("(?i)(,(asc|desc))?(,ignorecase)?$", "").split(",", -1)) {
                if (!name.isEmpty() && !names.contains(name)) {
                    String shown =
                            name.substring(0, Math.min(name.length(), 60)).replaceAll("\\p{Cntrl}", "?");
                    throw Statuses.badRequest(new IllegalArgumentException(
                            "There is no column \"" + shown + "\" to sort by; use one of " + names + "."));
                }
            }
        }
    }

    /** Returns the URL of a static resource such as {@code /css/app.css}, with its version if Spring is set to add one. */
    public String resource(String path) {
        if (!Surroundings.hasRequest()) {
            return root() + path;
        }
        Object provider = request().getAttribute(ResourceUrlProviderExposingInterceptor.RESOURCE_URL_PROVIDER_ATTR);
        String versioned = provider instanceof ResourceUrlProvider resources ? resources.getForLookupPath(path) : null;
        return root() + (versioned != null ? versioned : path);
    }

    /**
     * Returns a message of the application's {@code MessageSource}, in the {@link #locale()}.
     *
     * @throws org.springframework.context.NoSuchMessageException if there is none with this code
     */
    public String message(String code, Object... arguments) {
        return messages.getMessage(code, arguments, locale());
    }

    /** Returns the locale of the request, or the one given to a {@link ViewRenderer}, or else Spring's default. */
    public Locale locale() {
        return Surroundings.locale();
    }

    /** Returns a flash attribute from before the redirect. They are in the model as well; this is for layouts. */
    public Optional<Object> flash(String name) {
        Map<String, ?> attributes = Surroundings.hasRequest() ? RequestContextUtils.getInputFlashMap(request()) : null;
        return Optional.ofNullable(attributes == null ? null : attributes.get(name));
    }

    /**
     * Returns the values and errors of the model attribute with this name.
     *
     * @throws IllegalStateException unless a view is rendering for a request
     */
    public Form form(String modelAttribute) {
        checkRequest();
        return new Form(CurrentRender.get().context(), modelAttribute);
    }

    /** Writes the hidden field with Spring Security's CSRF token. Without a token it writes nothing. */
    public void csrfField(Html h) {
        Csrf.Token token = Surroundings.hasRequest() ? Csrf.token(request()) : null;
        if (token != null) {
            h.input().type("hidden").name(token.parameter()).value(token.value());
        }
    }

    /** Returns the CSRF header and its token, for {@code hx-headers} or {@code fetch}. Without a token the map is empty. */
    public Map<String, String> csrfHeader() {
        Csrf.Token token = Surroundings.hasRequest() ? Csrf.token(request()) : null;
        return token == null ? Map.of() : Map.of(token.header(), token.value());
    }

    /** Returns the Content-Security-Policy nonce, for {@code h.script().nonce(web.nonce())}. */
    public Optional<String> nonce() {
        CurrentRender render = Surroundings.hasRequest() ? CurrentRender.find() : null;
        return Optional.ofNullable(render == null ? null : render.nonce());
    }

    /**
     * Returns the request.
     *
     * @throws IllegalStateException if there is none
     */
    public HttpServletRequest request() {
        checkRequest();
        return requireNonNull(CurrentRender.findRequest());
    }

    private static void checkRequest() {
        if (!Surroundings.hasRequest()) {
            throw new IllegalStateException(
                    "This thread serves no request, or renders apart from it. Pass what the template needs in its model.");
        }
    }

    private String root() {
        if (Surroundings.hasRequest()) {
            return request().getContextPath();
        }
        String base = config.get().baseUrl();
        if (base == null) {
            throw new IllegalStateException(
                    "A URL outside a request needs the application's address. Set undies.base-url, such as https://example.com/shop.");
        }
        return base;
    }
}
