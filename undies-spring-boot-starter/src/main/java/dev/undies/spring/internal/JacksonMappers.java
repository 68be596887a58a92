package dev.undies.spring.internal;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.env.Environment;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Finds the application's JSON mapper. By reflection, since Boot 4 brings Jackson 3, and Boot 3.5 Jackson 2. */
public final class JacksonMappers {
    private record Generation(String mapperClass, String factoryGetter) {}

    private static final Generation THREE = new Generation("tools.jackson.databind.ObjectMapper", "tokenStreamFactory");
    private static final Generation TWO = new Generation("com.fasterxml.jackson.databind.ObjectMapper", "getFactory");

    private JacksonMappers() {}

    /** Returns what writes a value as JSON, or null if the application has no mapper. */
    public static @Nullable Function<Object, String> find(BeanFactory beans) {
        Environment environment = beans.getBeanProvider(Environment.class).getIfUnique(StandardEnvironment::new);
        boolean prefersTwo = "jackson2".equals(environment.getProperty("spring.http.converters.preferred-json-mapper"));
        for (Generation generation : prefersTwo ? List.of(TWO, THREE) : List.of(THREE, TWO)) {
            if (ClassUtils.isPresent(generation.mapperClass, null)) {
                Class<?> type = ClassUtils.resolveClassName(generation.mapperClass, null);
                ObjectProvider<?> mappers = beans.getBeanProvider(type);
                Object mapper = Stream.concat(Stream.ofNullable(mappers.getIfUnique()), mappers.orderedStream())
                        .filter(candidate ->
                                "JSON".equals(call(call(candidate, generation.factoryGetter), "getFormatName")))
                        .findFirst()
                        .orElse(null);
                if (mapper != null) {
                    Method write = ClassUtils.getMethod(type, "writeValueAsString", Object.class);
                    return value -> write(write, mapper, value);
                }
            }
        }
        return null;
    }

    private static String write(Method write, Object mapper, Object value) {
        try {
            return (String) write.invoke(mapper, value);
        } catch (ReflectiveOperationException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new IllegalArgumentException(
                    "The application's mapper cannot write a "
                            + value.getClass().getName() + " as JSON: " + cause.getMessage(),
                    cause);
        }
    }

    private static Object call(Object target, String getter) {
        Method method = ClassUtils.getMethod(target.getClass(), getter);
        ReflectionUtils.makeAccessible(method);
        return String.class.equals(method.getReturnType())
                ? String.valueOf(ReflectionUtils.invokeMethod(method, target))
                : requireNonNull(ReflectionUtils.invokeMethod(method, target));
    }
}
