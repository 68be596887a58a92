package dev.undies.spring.internal;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/**
 * Closes the open sources in a model when its request ends, however it ends. Other closeable things stay open, since they
 * may outlive the request.
 */
public final class ModelSources implements HandlerInterceptor {
    private static final String ATTRIBUTE = ModelSources.class.getName();

    private record Models(List<Map<String, ?>> list) {}

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView result) {
        if (result != null) {
            watch(result.getModel(), request);
        }
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        // An include ends inside the request that may still need its sources.
        if (request.getDispatcherType() == DispatcherType.INCLUDE
                || !(request.getAttribute(ATTRIBUTE) instanceof Models models)) {
            return;
        }
        request.removeAttribute(ATTRIBUTE);
        Set<Object> closed = Collections.newSetFromMap(new IdentityHashMap<>(4));
        models.list.forEach(model -> OpenSources.closeSourcesIn(model, closed));
    }

    /**
     * Closes the sources of one server-sent event now, since its request may last for days. Those that the controller's model
     * holds too stay open for later events.
     */
    static void closeOwn(Map<String, ?> model, HttpServletRequest request) {
        Set<Object> shared = Collections.newSetFromMap(new IdentityHashMap<>(4));
        if (request.getAttribute(ATTRIBUTE) instanceof Models models) {
            models.list.forEach(
                    other -> other.values().forEach(value -> OpenSources.forEachSource(value, shared::add)));
        }
        OpenSources.closeSourcesIn(model, shared);
    }

    /** Has the sources in this model closed when the request ends. */
    public static void watch(Map<String, ?> model, HttpServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof Models known) {
            known.list.add(model);
        } else {
            request.setAttribute(ATTRIBUTE, new Models(new CopyOnWriteArrayList<>(List.of(model))));
        }
    }
}
