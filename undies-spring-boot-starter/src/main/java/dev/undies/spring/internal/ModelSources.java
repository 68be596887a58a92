package dev.undies.spring.internal;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.sql.ResultSet;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.BaseStream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/**
 * Closes the open sources in a model when its request ends, however it ends. Other closeable things stay open, since they
 * may outlive the request.
 */
public final class ModelSources implements HandlerInterceptor {
    private static final String ATTRIBUTE = ModelSources.class.getName();

    private static final ClassValue<List<Method>> SOURCE_COMPONENTS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> record) {
            return Arrays.stream(record.getRecordComponents())
                    .filter(component -> isSource(component.getType()))
                    .map(RecordComponent::getAccessor)
                    .filter(Method::trySetAccessible)
                    .toList();
        }
    };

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
        models.list.forEach(model -> closeSourcesIn(model, closed));
    }

    /**
     * Closes the sources of one server-sent event now, since its request may last for days. Those that the controller's model
     * holds too stay open for later events.
     */
    static void closeOwn(Map<String, ?> model, HttpServletRequest request) {
        Set<Object> shared = Collections.newSetFromMap(new IdentityHashMap<>(4));
        if (request.getAttribute(ATTRIBUTE) instanceof Models models) {
            models.list.forEach(other -> other.values().forEach(value -> forEachSource(value, shared::add)));
        }
        closeSourcesIn(model, shared);
    }

    /** Has the sources in this model closed when the request ends. */
    public static void watch(Map<String, ?> model, HttpServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof Models known) {
            known.list.add(model);
        } else {
            request.setAttribute(ATTRIBUTE, new Models(new CopyOnWriteArrayList<>(List.of(model))));
        }
    }

    /** {@code spared} holds what is not to be closed, or not again. */
    private static void closeSourcesIn(Map<String, ?> model, Set<Object> spared) {
        model.forEach((name, value) -> forEachSource(value, source -> {
            if (spared.add(source)) {
                close(name, source);
            }
        }));
    }

    /** The value itself, what an optional holds, or the components of a record that are declared as sources. */
    private static void forEachSource(@Nullable Object value, Consumer<AutoCloseable> action) {
        if (value instanceof AutoCloseable closeable && isSource(value.getClass())) {
            action.accept(closeable);
        } else if (value instanceof Optional<?> optional) {
            forEachSource(optional.orElse(null), action);
        } else if (value instanceof Record) {
            SOURCE_COMPONENTS
                    .get(value.getClass())
                    .forEach(accessor -> forEachSource(ReflectionUtils.invokeMethod(accessor, value), action));
        }
    }

    private static boolean isSource(Class<?> type) {
        return BaseStream.class.isAssignableFrom(type)
                || Iterator.class.isAssignableFrom(type)
                || ResultSet.class.isAssignableFrom(type);
    }

    private static void close(String name, AutoCloseable source) {
        try {
            source.close();
        } catch (Exception e) {
            LogFactory.getLog(ModelSources.class).warn("Closing the model attribute \"" + name + "\" failed", e);
        }
    }
}
