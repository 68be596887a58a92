package dev.undies.markup;

import dev.undies.data.internal.column.Annotations;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a class means in JSON, other than a number, a map or a collection.
 *
 * @param isMapped whether the application's mapper has the say, where there is one
 * @param isTree whether it is one of Jackson's trees, whose text is JSON
 * @param hidesSomething whether a part of it is marked as ignored, which its text might give away
 * @param isOpaque whether it shows a mapper nothing: no getter, no public field and no annotation
 * @param components those of a record that may be written
 * @param standIn the component or method that is marked to stand for the whole
 */
record JsonType(
        boolean isMapped,
        boolean isTree,
        boolean hidesSomething,
        boolean isOpaque,
        List<Component> components,
        @Nullable Method standIn) {
    record Component(String name, String jsonName, Method accessor, Annotations annotations) {}

    private static final ClassValue<JsonType> KNOWN = new ClassValue<>() {
        @Override
        protected JsonType computeValue(Class<?> type) {
            return Annotations.isOfJdk(type) && !type.isRecord()
                    ? new JsonType(false, false, false, true, List.of(), null)
                    : inspect(type);
        }
    };

    static JsonType of(Object value) {
        return KNOWN.get(value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass());
    }

    static @Nullable Object read(Method accessor, Object owner) {
        try {
            accessor.trySetAccessible();
            return accessor.invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    "Reading " + accessor + " for JSON failed; pass a Map, or open its package to dev.undies.", e);
        }
    }

    private static JsonType inspect(Class<?> type) {
        Annotations marks = Annotations.within(type);
        boolean isText =
                type.isEnum() || CharSequence.class.isAssignableFrom(type) || Markup.class.isAssignableFrom(type);
        List<Method> getters = Stream.of(type.getMethods())
                .filter(method -> method.getParameterCount() == 0 && method.getDeclaringClass() != Object.class)
                .toList();
        List<Component> components = type.isRecord() ? components(type) : List.of();
        return new JsonType(
                !isText || marks.hasAnyOfJackson(),
                Annotations.lineage(type).anyMatch(parent -> parent.getName().endsWith(".jackson.databind.JsonNode")),
                holdsSomethingHidden(type),
                !type.isRecord()
                        && !marks.hasAnyOfJackson()
                        && getters.stream().noneMatch(method -> method.getName().matches("(get|is)\\p{Lu}.*"))
                        && Stream.of(type.getFields()).allMatch(field -> Modifier.isStatic(field.getModifiers())),
                components,
                getters.stream()
                        .filter(method -> !type.isEnum()
                                && marks.hasAnyOfJackson()
                                && Annotations.ofProperty(type, method.getName(), method.getName())
                                        .isOn("JsonValue"))
                        .findFirst()
                        .orElse(null));
    }

    /** A generated {@code toString()} also prints the objects in its fields. */
    private static boolean holdsSomethingHidden(Class<?> owner) {
        Set<Type> seen = new HashSet<>();
        Deque<Type> open = new ArrayDeque<>(List.of(owner));
        while (!open.isEmpty()) {
            Type next = open.pop();
            if (next instanceof ParameterizedType generic) {
                open.addAll(List.of(generic.getActualTypeArguments()));
                open.add(generic.getRawType());
            } else if (next instanceof Class<?> type
                    && !Annotations.isOfJdk(type)
                    && !type.isEnum()
                    && seen.add(type)) {
                Annotations marks = Annotations.within(type);
                if (marks.hide() || marks.choose() || marks.isOn("JsonIgnoreType")) {
                    return true;
                }
                Annotations.lineage(type)
                        .flatMap(parent -> Stream.of(parent.getDeclaredFields()))
                        .filter(field -> !Modifier.isStatic(field.getModifiers()))
                        .forEach(field -> open.add(field.getGenericType()));
            }
        }
        return false;
    }

    private static List<Component> components(Class<?> type) {
        return Stream.of(type.getRecordComponents())
                .filter(component -> !Annotations.jacksonIgnores(type, component.getName(), component.getAccessor()))
                .map(component -> {
                    String name = component.getName();
                    Annotations own = Annotations.ofProperty(type, name, name);
                    return new Component(name, own.jsonName(name), component.getAccessor(), own);
                })
                .toList();
    }
}
