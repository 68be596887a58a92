package dev.undies.spring.internal;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.KotlinDetector;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.util.ReflectionUtils;

/** What is special about the models of Kotlin. It is known by name, since Kotlin may be absent. */
final class KotlinModels {
    private KotlinModels() {}

    /** Spring's own test is false without Kotlin's reflection. */
    static boolean isKotlin(Class<?> type) {
        return Stream.of(type.getDeclaredAnnotations())
                .anyMatch(annotation -> annotation.annotationType().getName().equals("kotlin.Metadata"));
    }

    /** The primary constructor of a data class; null for any other class, and without kotlin-reflect. */
    static @Nullable Constructor<?> constructorOf(Class<?> type) {
        return isKotlin(type)
                        && Stream.of(type.getDeclaredMethods())
                                .anyMatch(method -> method.getName().matches("component1(-.*)?"))
                        && KotlinDetector.isKotlinReflectPresent()
                ? BeanUtils.findPrimaryConstructor(type)
                : null;
    }

    static boolean isUnit(Class<?> type) {
        return type.getName().equals("kotlin.Unit");
    }

    /** The value for a template without a model. Kotlin checks that a parameter is not null, so there even {@code Void} gets an instance. */
    static @Nullable Object nothing(Class<?> model, Class<?> template) {
        if (isUnit(model)) {
            return ReflectionUtils.getField(requireNonNull(ReflectionUtils.findField(model, "INSTANCE")), null);
        }
        return isKotlin(template) ? new SpringObjenesis().newInstance(Void.class) : null;
    }
}
