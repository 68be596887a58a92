package dev.undies.spring.internal;

import static java.util.Objects.requireNonNull;

import dev.undies.data.Rows;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Makes a template's model from a controller's attributes. */
public final class ModelBinder implements Offer.Binder {
    private record Component(String name, Class<?> type, Class<?> itemType, boolean optional) {
        static Component of(RecordComponent component) {
            Class<?> itemType = component.getGenericType() instanceof ParameterizedType generic
                            && generic.getActualTypeArguments()[0] instanceof Class<?> argument
                    ? argument
                    : Object.class;
            boolean nullable = Stream.of(component.getAnnotatedType(), component.getAccessor())
                    .flatMap(element -> Arrays.stream(element.getAnnotations()))
                    .map(Annotation::annotationType)
                    .anyMatch(type -> type.getSimpleName().equals("Nullable"));
            return new Component(
                    component.getName(),
                    component.getType(),
                    itemType,
                    nullable || component.getType() == Optional.class);
        }

        /** Optional if it is nullable or has a default. */
        static Component ofKotlin(Constructor<?> constructor, int index, String name) {
            MethodParameter parameter = new MethodParameter(constructor, index);
            return new Component(
                    name,
                    parameter.getParameterType(),
                    ResolvableType.forMethodParameter(parameter).getGeneric(0).toClass(),
                    parameter.isOptional());
        }
    }

    private final boolean takesNothing;
    private final @Nullable Object nothing;
    private final boolean isDataClass;
    private final String view;
    private final Class<?> type;
    private final List<Component> components;
    private final @Nullable Constructor<?> constructor;

    ModelBinder(String view, Class<?> type, Class<?> template) {
        this.view = view;
        this.type = type;
        takesNothing = type == Void.class || KotlinModels.isUnit(type);
        nothing = takesNothing ? KotlinModels.nothing(type, template) : null;
        Constructor<?> primary = KotlinModels.constructorOf(type);
        isDataClass = primary != null;
        if (primary != null) {
            String[] names = BeanUtils.getParameterNames(primary);
            components = IntStream.range(0, names.length)
                    .mapToObj(i -> Component.ofKotlin(primary, i, requireNonNull(names[i])))
                    .toList();
        } else {
            components = type.isRecord()
                    ? Arrays.stream(type.getRecordComponents())
                            .map(Component::of)
                            .toList()
                    : List.of();
        }
        try {
            constructor = primary == null && type.isRecord()
                    ? type.getDeclaredConstructor(
                            components.stream().map(Component::type).toArray(Class<?>[]::new))
                    : primary;
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(type + " has no canonical constructor", e);
        }
        if (constructor != null) {
            constructor.setAccessible(true);
        }
    }

    @Override
    public @Nullable Object bind(Map<String, @Nullable Object> attributes) {
        if (takesNothing) {
            return nothing;
        } else if (type == Map.class || type == Object.class) {
            return Collections.unmodifiableMap(attributes);
        }
        List<String> fitting = new ArrayList<>();
        attributes.forEach((name, value) -> {
            if (type.isInstance(value)) {
                fitting.add(name);
            }
        });
        if (fitting.size() == 1) {
            return attributes.get(fitting.get(0));
        } else if (constructor == null) {
            throw misfit(
                    "takes the one attribute of type " + type.getSimpleName() + ", and the model has " + fitting.size()
                            + ". Add exactly one, or take a record, whose components are bound by name"
                            + (KotlinModels.isKotlin(type)
                                    ? ", or a data class, with kotlin-reflect on the class path"
                                    : ""),
                    attributes);
        }
        @Nullable Object[] values = new Object[components.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = valueOf(components.get(i), attributes);
        }
        try {
            // Spring fills in the defaults of Kotlin's parameters.
            return isDataClass ? BeanUtils.instantiateClass(constructor, values) : constructor.newInstance(values);
        } catch (ReflectiveOperationException | BeanInstantiationException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            if (cause instanceof RuntimeException refusal && Surroundings.HAS_MVC && Statuses.isCarriedBy(refusal)) {
                throw refusal;
            }
            throw new RenderException(
                    "The view \"" + view + "\" could not make its " + type.getSimpleName() + ": " + cause, cause);
        }
    }

    private @Nullable Object valueOf(Component component, Map<String, @Nullable Object> attributes) {
        Object value = attributes.get(component.name);
        boolean present = attributes.containsKey(component.name);
        if (value == null
                && !component.optional
                && (!present || isDataClass || component.type.isPrimitive() || component.type == Rows.class)) {
            throw misfit(
                    needs(component)
                            + (present ? ", but that attribute is null" : ", but the model has no such attribute")
                            + ". Add it, or make the component @Nullable or an Optional",
                    attributes);
        }
        Object adapted = adapt(value, component);
        Object item = firstItem(value, component);
        if (adapted != null && !isAssignable(component.type, adapted)) {
            throw misfit(
                    needs(component) + ", but that attribute is a "
                            + requireNonNull(value).getClass().getName() + ". Change one of the two types",
                    attributes);
        } else if (item != null && !component.itemType.isInstance(item)) {
            throw misfit(
                    needs(component) + " of " + component.itemType.getSimpleName() + ", but that attribute holds a "
                            + item.getClass().getName() + ". Change one of the two types",
                    attributes);
        }
        return adapted;
    }

    private @Nullable Object adapt(@Nullable Object value, Component component) {
        Class<?> wanted = component.type;
        if (wanted == Optional.class && !(value instanceof Optional<?>)) {
            return Optional.ofNullable(value);
        } else if (wanted == Rows.class && value instanceof Iterable<?> items) {
            return Rows.of(items);
        } else if (wanted == Rows.class && value instanceof Stream<?> stream) {
            return once(stream, component);
        } else if ((wanted == long.class || wanted == Long.class) && value instanceof Integer number) {
            return number.longValue();
        }
        return value;
    }

    private Rows<?> once(Stream<?> stream, Component component) {
        AtomicBoolean used = new AtomicBoolean();
        return Rows.from(() -> {
            if (used.getAndSet(true)) {
                throw new IllegalStateException("The view \"" + view + "\" reads \"" + component.name
                        + "\" twice, but that attribute is a Stream. Put Rows or a List in the model.");
            }
            return stream;
        });
    }

    private static boolean isAssignable(Class<?> wanted, Object value) {
        return ClassUtils.resolvePrimitiveIfNecessary(wanted).isInstance(value);
    }

    /** Looks only into the JDK's collections: any other may be lazy, and run a query. */
    private static @Nullable Object firstItem(@Nullable Object value, Component component) {
        if (component.type == Optional.class) {
            return value instanceof Optional<?> optional ? optional.orElse(null) : value;
        }
        boolean atHand = value != null && value.getClass().getName().startsWith("java.util.");
        return atHand && value instanceof Collection<?> items && !items.isEmpty()
                ? items.iterator().next()
                : null;
    }

    private String needs(Component component) {
        return "needs \"" + component.name + "\" for " + type.getSimpleName() + " as a "
                + component.type.getSimpleName();
    }

    private RenderException misfit(String problem, Map<String, @Nullable Object> attributes) {
        List<String> present = attributes.keySet().stream()
                .filter(name -> !name.startsWith("org.springframework."))
                .toList();
        return new RenderException(
                "The view \"" + view + "\" " + problem + ". The attributes are " + present + ".", null);
    }
}
