package dev.undies.spring.internal;

import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One view or download to answer a request with.
 *
 * @param offers the forms that it can take, the default first
 * @param head sets further headers, when the first bytes are about to leave
 */
public record Job(
        String name,
        List<Offer> offers,
        Map<String, @Nullable Object> model,
        @Nullable String fragment,
        Consumer<HttpServletResponse> head) {}
