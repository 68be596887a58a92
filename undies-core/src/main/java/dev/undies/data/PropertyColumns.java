package dev.undies.data;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads {@link Columns} from a record's components or a bean's getters. */
final class PropertyColumns {
    private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Lu}.*)");
    private static final Pattern WORD_START =
            Pattern.compile("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|_+");

    private record Property(
            String name, Method getter, @Nullable Column options, int position) {
        int order() {
            return options == null ? 0 : options.order();
        }
    }

    private PropertyColumns() {}

    static <T> Columns<T> of(Class<T> type) {
        List<Property> properties = type.isRecord() ? components(type) : getters(type);
        properties.removeIf(property -> property.options != null && property.options.ignore());
        if (properties.isEmpty()) {
            throw new IllegalArgumentException(
                    type.getName()
                            + " has no record component or public getter to show; list its columns with Columns.empty().add(…).");
        }
        properties.sort(Comparator.comparingInt(Property::order)
                .thenComparingInt(Property::position)
                .thenComparing(Property::name));
        Columns<T> columns = Columns.empty();
        for (Property property : properties) {
            Column options = property.options;
            String header = options == null || options.value().isEmpty() ? header(property.name) : options.value();
            columns = columns.add(header, reader(property.getter), column -> apply(options, column));
        }
        return columns;
    }

    private static List<Property> components(Class<?> type) {
        List<Property> properties = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            Method getter = component.getAccessor();
            Column options = annotation(getter, field(fields(type), component.getName()));
            properties.add(new Property(component.getName(), getter, options, properties.size()));
        }
        return properties;
    }

    private static List<Property> getters(Class<?> type) {
        List<Field> fields = fields(type);
        Map<String, Property> properties = new HashMap<>();
        for (Method method : type.getMethods()) {
            Matcher name = GETTER.matcher(method.getName());
            if (name.matches() && isGetter(method)) {
                Field field = field(fields, name.group(1));
                int position = field == null ? fields.size() : fields.indexOf(field);
                Property property = new Property(name.group(1), method, annotation(method, field), position);
                properties.merge(property.name, property, (one, other) -> one.getter.isBridge() ? other : one);
            }
        }
        return new ArrayList<>(properties.values());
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

    private static @Nullable Field field(List<Field> fields, String name) {
        return fields.stream()
                .filter(field -> field.getName().equalsIgnoreCase(name))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Column annotation(Method getter, @Nullable AnnotatedElement field) {
        Column own = getter.getAnnotation(Column.class);
        return own != null || field == null ? own : field.getAnnotation(Column.class);
    }

    private static <T> ColumnSpec<T> apply(@Nullable Column options, ColumnSpec<T> column) {
        if (options == null) {
            return column;
        }
        String[] groups = options.group();
        ColumnSpec<T> result = (groups.length == 0
                        ? column
                        : column.group(groups[0], Arrays.copyOfRange(groups, 1, groups.length)))
                .total(options.total());
        result = options.format().isEmpty() ? result : result.format(options.format());
        return options.width() == 0 ? result : result.width(options.width());
    }

    /** "unitPrice" gives "Unit price", and "orderID" gives "Order ID". */
    private static String header(String name) {
        String words = WORD_START
                .splitAsStream(name)
                .filter(word -> !word.isEmpty())
                .map(word -> word.length() > 1 && word.equals(word.toUpperCase(Locale.ROOT))
                        ? word
                        : word.toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
        return words.isEmpty() ? name : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private static <T> Function<T, @Nullable Object> reader(Method getter) {
        if (!getter.trySetAccessible()) {
            throw new IllegalArgumentException("Undies cannot call " + getter + "; open the package "
                    + getter.getDeclaringClass().getPackageName() + " to the module dev.undies.");
        }
        Object[] noArguments = {};
        return row -> {
            try {
                return getter.invoke(row, noArguments);
            } catch (ReflectiveOperationException e) {
                Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                if (cause instanceof Error error) {
                    throw error;
                }
                throw cause instanceof RuntimeException same ? same : new SourceException(getter + " failed", cause);
            }
        };
    }
}
