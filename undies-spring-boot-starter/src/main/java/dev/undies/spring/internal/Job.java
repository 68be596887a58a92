package dev.undies.spring.internal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One view or download to answer a request with.
 *
 * @param offers the forms that it can take, the default first
 * @param readsParameter whether {@code ?format=} chooses among them
 */
public record Job(
        String name,
        List<Offer> offers,
        Map<String, @Nullable Object> model,
        @Nullable String fragment,
        boolean readsParameter,
        Envelope envelope) {}
