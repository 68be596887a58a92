package dev.undies.spring.internal;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.BaseStream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/**
 * Closes the open sources in a model when its request ends, however it ends. Other closeable things stay open, since they
 * may outlive the request.
 */
@ControllerAdvice
@Order(Ordered.HIGHEST_PRECEDENCE)
public final class ModelSources implements HandlerInterceptor {
    private static final String ATTRIBUTE = ModelSources.class.getName();

    private record Models(List<Map<String, ?>> list) {}

    /** Runs before the controller, since after a redirect or an exception nothing else gets to see its model. */
    @ModelAttribute
    public void watch(Model model, HttpServletRequest request) {
        models(request).add(model.asMap());
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView result) {
        if (result != null) {
            models(request).add(result.getModel());
        }
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        // An include ends inside the request that may still need its sources.
        if (request.getDispatcherType() == jakarta.servlet.DispatcherType.INCLUDE
                || !(request.getAttribute(ATTRIBUTE) instanceof Models models)) {
            return;
        }
        request.removeAttribute(ATTRIBUTE);
        Set<Object> closed = Collections.newSetFromMap(new IdentityHashMap<>(4));
        for (Map<String, ?> model : models.list) {
            model.forEach((name, value) -> {
                if (value instanceof AutoCloseable closeable && isSource(value) && closed.add(value)) {
                    close(name, closeable);
                }
            });
        }
    }

    private static List<Map<String, ?>> models(HttpServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof Models known) {
            return known.list;
        }
        Models models = new Models(new ArrayList<>());
        request.setAttribute(ATTRIBUTE, models);
        return models.list;
    }

    private static boolean isSource(Object value) {
        return value instanceof BaseStream<?, ?>
                || value instanceof Iterator<?>
                || value instanceof Iterable<?>
                || value instanceof ResultSet;
    }

    private static void close(String name, AutoCloseable source) {
        try {
            source.close();
        } catch (Exception e) {
            LogFactory.getLog(ModelSources.class).warn("Closing the model attribute \"" + name + "\" failed", e);
        }
    }
}
