package dev.undies.data;

import dev.undies.data.internal.column.Annotations;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A record's component, or a bean's getter. */
record Property(
        Class<?> owner,
        String name,
        Method getter,
        @Nullable Field field) {
    /** Kotlin adds a suffix to the getter of a value class. */
    private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Lu}[^-]*)(?:-.+)?");

    private static final String JPA = "jakarta.persistence.";

    /** Those that are not ignored, in their order. {@code asDeclared} orders getters without a field as in their source, and not by name. */
    static List<Property> allOf(Class<?> type, boolean asDeclared) {
        List<Field> fields = fields(type);
        List<Property> properties = new ArrayList<>();
        if (type.isRecord()) {
            for (RecordComponent component : type.getRecordComponents()) {
                properties.add(new Property(
                        type, component.getName(), component.getAccessor(), find(fields, component.getName())));
            }
        } else {
            properties.addAll(getters(type, fields));
            List<String> declared = asDeclared && properties.stream().anyMatch(property -> property.field == null)
                    ? MethodOrder.of(type)
                    : List.of();
            properties.sort(Comparator.<Property>comparingInt(
                            property -> property.field == null ? fields.size() : fields.indexOf(property.field))
                    .thenComparingInt(property -> declared.indexOf(property.getter.getName())));
        }
        properties.removeIf(
                property -> property.annotation().filter(Column::ignore).isPresent());
        properties.sort(Comparator.comparingInt(
                property -> property.annotation().map(Column::order).orElse(0)));
        return properties;
    }

    @Nullable
    Column options() {
        Column own = getter.getAnnotation(Column.class);
        return own != null || field == null ? own : field.getAnnotation(Column.class);
    }

    /** Whether Jackson or JPA pass over it, and no {@link Column} asks for it. */
    boolean isHidden() {
        Annotations own = annotations();
        return options() == null
                && (Annotations.jacksonIgnores(owner, name, getter)
                        || own.hide()
                        || own.has(JPA + "Transient")
                        || own.has("org.springframework.data.annotation.Transient")
                        || own.has("java.beans.Transient")
                        || (field != null ? Modifier.isTransient(field.getModifiers()) : isUnstored()));
    }

    boolean isEmbedded() {
        return annotations().has(JPA + "Embedded")
                || annotations().has(JPA + "EmbeddedId")
                || annotations().has("com.fasterxml.jackson.annotation.JsonUnwrapped")
                || Annotations.of(getter.getReturnType()).has(JPA + "Embeddable");
    }

    /** Of a getter without a field. JPA stores one only if it has a setter. */
    private boolean isUnstored() {
        String setter = getter.getName().replaceFirst("^(get|is)", "set");
        return Stream.of("Entity", "MappedSuperclass", "Embeddable")
                        .anyMatch(kind -> Annotations.of(owner).has(JPA + kind))
                ? Annotations.lineage(owner)
                        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                        .noneMatch(method -> method.getName().equals(setter))
                : getter.getName().equals("isNew")
                        && Annotations.lineage(owner)
                                .anyMatch(type -> type.getName().equals("org.springframework.data.domain.Persistable"));
    }

    private Optional<Column> annotation() {
        return Optional.ofNullable(options());
    }

    private Annotations annotations() {
        return Annotations.ofProperty(owner, field == null ? name : field.getName(), getter.getName());
    }

    /** By name. */
    private static Collection<Property> getters(Class<?> type, List<Field> fields) {
        Map<String, Property> properties = new TreeMap<>();
        List<Method> methods = Stream.of(type.getMethods())
                .filter(Property::isGetter)
                .sorted(Comparator.comparing(Method::isBridge).thenComparing(Method::toString))
                .toList();
        for (Method method : methods) {
            Matcher getter = GETTER.matcher(method.getName());
            if (getter.matches()) {
                String word = getter.group(1);
                // In Kotlin, and often with Lombok, the field of isPaid() is isPaid.
                Field field = find(fields, word) != null ? find(fields, word) : find(fields, method.getName());
                String name = word.length() > 1 && Character.isUpperCase(word.charAt(1))
                        ? word
                        : Character.toLowerCase(word.charAt(0)) + word.substring(1);
                properties.putIfAbsent(word, new Property(type, name, method, field));
            }
        }
        return properties.values();
    }

    private static boolean isGetter(Method method) {
        return method.getParameterCount() == 0
                && method.getReturnType() != void.class
                && method.getDeclaringClass() != Object.class
                && !Modifier.isStatic(method.getModifiers());
    }

    /** The instance fields, a superclass's first. */
    private static List<Field> fields(@Nullable Class<?> type) {
        if (type == null) {
            return new ArrayList<>();
        }
        List<Field> fields = fields(type.getSuperclass());
        Arrays.stream(type.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .forEach(fields::add);
        return fields;
    }

    private static @Nullable Field find(List<Field> fields, String name) {
        return fields.stream()
                .filter(field -> field.getName().equalsIgnoreCase(name))
                .findFirst()
                .orElse(null);
    }
}
