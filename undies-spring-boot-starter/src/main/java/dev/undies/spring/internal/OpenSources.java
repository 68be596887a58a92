package dev.undies.spring.internal;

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
import java.util.function.Consumer;
import java.util.stream.BaseStream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** The streams, iterators and result sets in a model. */
public final class OpenSources {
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

    private OpenSources() {}

    public static void closeAllIn(Map<String, ?> model) {
        closeSourcesIn(model, Collections.newSetFromMap(new IdentityHashMap<>(4)));
    }

    /** {@code spared} holds what is not to be closed, or not again. */
    static void closeSourcesIn(Map<String, ?> model, Set<Object> spared) {
        model.forEach((name, value) -> forEachSource(value, source -> {
            if (spared.add(source)) {
                close(name, source);
            }
        }));
    }

    /** The value itself, what an optional holds, or the components of a record that are declared as sources. */
    static void forEachSource(@Nullable Object value, Consumer<AutoCloseable> action) {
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
            LogFactory.getLog(OpenSources.class).warn("Closing the model attribute \"" + name + "\" failed", e);
        }
    }
}
