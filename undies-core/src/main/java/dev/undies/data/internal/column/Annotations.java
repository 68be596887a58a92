package dev.undies.data.internal.column;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads other libraries' annotations by name, so that none of those libraries is needed. */
public final class Annotations {
    private static final String JACKSON = "com.fasterxml.jackson.annotation.";

    private final List<Annotation> all = new ArrayList<>();

    private Annotations() {}

    /** Those of the class and of all that it extends or implements. */
    public static Annotations of(Class<?> type) {
        Annotations found = new Annotations();
        lineage(type).forEach(found::add);
        return found;
    }

    /** Those on a property's field, its getter, and the methods that the getter overrides. */
    public static Annotations ofProperty(Class<?> owner, String name, String getter) {
        Annotations found = new Annotations();
        lineage(owner).forEach(type -> {
            Stream.of(type.getDeclaredMethods())
                    .filter(method -> method.getName().equals(getter) && method.getParameterCount() == 0)
                    .forEach(found::add);
            Stream.of(type.getDeclaredFields())
                    .filter(field -> field.getName().equals(name))
                    .forEach(found::add);
        });
        return found;
    }

    /** Those on the class and on any of its fields and methods. */
    public static Annotations within(Class<?> owner) {
        Annotations found = of(owner);
        lineage(owner).filter(type -> !isOfJdk(type)).forEach(type -> {
            Stream.of(type.getDeclaredMethods()).forEach(found::add);
            Stream.of(type.getDeclaredFields()).forEach(found::add);
        });
        return found;
    }

    /** Whether Jackson leaves this property of {@code owner} out of what it writes. */
    public static boolean jacksonIgnores(Class<?> owner, String name, Method getter) {
        Annotations own = ofProperty(owner, name, getter.getName());
        return own.hide()
                || of(getter.getReturnType()).isOn("JsonIgnoreType")
                || of(owner).leaveOut(name, own.jsonName(name));
    }

    /** The class, then all that it extends or implements. */
    public static Stream<Class<?>> lineage(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.concat(Stream.<Class<?>>ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                        .flatMap(Annotations::lineage));
    }

    public static boolean isOfJdk(Class<?> type) {
        return type.getClassLoader() == null || type.getClassLoader().equals(ClassLoader.getPlatformClassLoader());
    }

    /** Whether one of these marks something as not to be written. */
    public boolean hide() {
        return isOn("JsonIgnore")
                || has(JACKSON + "JsonBackReference")
                || has("jakarta.json.bind.annotation.JsonbTransient")
                || String.valueOf(jackson("JsonProperty", "access")).equals("WRITE_ONLY");
    }

    /** Whether these name the properties to leave out, or the only ones to write. */
    public boolean choose() {
        return names("JsonIgnoreProperties").findAny().isPresent() || has(JACKSON + "JsonIncludeProperties");
    }

    /** Whether these, on a class or on a property that holds an object, leave one of its properties out. */
    public boolean leaveOut(String name, String jsonName) {
        Predicate<String> same = listed -> listed.equals(name) || listed.equals(jsonName);
        return (names("JsonIgnoreProperties").anyMatch(same)
                        && !Objects.equals(jackson("JsonIgnoreProperties", "allowGetters"), true))
                || (has(JACKSON + "JsonIncludeProperties")
                        && names("JsonIncludeProperties").noneMatch(same));
    }

    public String jsonName(String otherwise) {
        return jackson("JsonProperty", "value") instanceof String name && !name.isEmpty() ? name : otherwise;
    }

    /** Whether Jackson's annotation of this simple name is there, and not switched off. */
    public boolean isOn(String simpleName) {
        return Objects.equals(jackson(simpleName, "value"), true);
    }

    public boolean has(String className) {
        return all.stream()
                .anyMatch(annotation -> annotation.annotationType().getName().equals(className));
    }

    public boolean hasAnyOfJackson() {
        return all.stream()
                .anyMatch(annotation -> annotation.annotationType().getName().contains(".jackson."));
    }

    private Stream<String> names(String simpleName) {
        return jackson(simpleName, "value") instanceof String[] names ? Stream.of(names) : Stream.empty();
    }

    private @Nullable Object jackson(String simpleName, String member) {
        for (Annotation annotation : all) {
            if (annotation.annotationType().getName().equals(JACKSON + simpleName)) {
                try {
                    return annotation.annotationType().getMethod(member).invoke(annotation);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException("The " + member + " of " + annotation + " cannot be read", e);
                }
            }
        }
        return null;
    }

    private void add(AnnotatedElement element) {
        for (Annotation annotation : element.getDeclaredAnnotations()) {
            if (!all.contains(annotation)) {
                all.add(annotation);
                // An application's annotation can be a bundle of Jackson's.
                if (Stream.of(annotation.annotationType().getDeclaredAnnotations())
                        .anyMatch(inner ->
                                inner.annotationType().getName().equals(JACKSON + "JacksonAnnotationsInside"))) {
                    add(annotation.annotationType());
                }
            }
        }
    }
}
