package dev.undies.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads {@link Columns} from a record's components or a bean's getters. */
final class PropertyColumns {
    private static final ClassValue<AtomicBoolean> WARNED = new ClassValue<>() {
        @Override
        protected AtomicBoolean computeValue(Class<?> type) {
            return new AtomicBoolean();
        }
    };
    private static final Pattern WORD_START =
            Pattern.compile("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|_+");

    private PropertyColumns() {}

    /** {@code visible} is the form of {@link Columns#visible}. */
    static <T> List<ColumnSpec<T>> of(Class<T> type, boolean visible) {
        return of(type, visible, List.of());
    }

    private static <T> List<ColumnSpec<T>> of(Class<T> type, boolean visible, List<Class<?>> outer) {
        if (outer.contains(type)) {
            throw new IllegalArgumentException(type.getName() + " is flattened into itself; leave that property out.");
        }
        List<Class<?>> path =
                Stream.concat(outer.stream(), Stream.<Class<?>>of(type)).toList();
        List<ColumnSpec<T>> columns = new ArrayList<>();
        Map<Integer, String> outerHeaders = new HashMap<>();
        for (Property property : shown(type, visible)) {
            Column options = property.options();
            Function<Object, @Nullable Object> reader = Getters.of(property.getter());
            String header = options == null || options.value().isEmpty() ? header(property.name()) : options.value();
            if (!(options != null && options.flatten()) && !(visible && property.isEmbedded())) {
                columns.add(apply(options, new ColumnSpec<T>(header, reader).name(property.name())));
                continue;
            }
            @SuppressWarnings("unchecked") // The getter returns that type.
            Class<Object> inner = (Class<Object>) property.getter().getReturnType();
            for (ColumnSpec<Object> column : of(inner, visible, path)) {
                outerHeaders.put(columns.size(), header);
                List<String> groups = Stream.concat(
                                options == null ? Stream.empty() : Stream.of(options.group()), column.groups().stream())
                        .toList();
                columns.add(column.with(column.parts.withGroups(groups))
                        .name(property.name() + "." + column.name())
                        .within(reader));
            }
        }
        // Two embedded addresses give "Billing city" and "Shipping city".
        List<String> names =
                columns.stream().map(column -> column.parts.fullName()).toList();
        outerHeaders.forEach((i, header) -> {
            if (Collections.frequency(names, names.get(i)) > 1) {
                columns.set(
                        i,
                        columns.get(i)
                                .with(columns.get(i)
                                        .parts
                                        .withHeader(header + " "
                                                + lowerFirst(columns.get(i).header()))));
            }
        });
        return List.copyOf(columns);
    }

    private static List<Property> shown(Class<?> type, boolean visible) {
        List<Property> properties = Property.allOf(type, visible);
        List<Property> hidden = properties.stream().filter(Property::isHidden).toList();
        if (visible) {
            properties.removeAll(hidden);
        } else if (!hidden.isEmpty() && !WARNED.get(type).getAndSet(true)) {
            System.getLogger("dev.undies.data")
                    .log(
                            System.Logger.Level.WARNING,
                            "Columns.of(" + type.getName() + ".class) shows "
                                    + hidden.stream().map(Property::name).toList()
                                    + ", which Jackson or JPA ignore. Use Columns.visible, or give each a @Column if it is meant to be shown.");
        }
        if (properties.isEmpty()) {
            throw new IllegalArgumentException(
                    type.getName()
                            + " has no record component or public getter to show; list its columns with Columns.empty().add(…).");
        }
        return properties;
    }

    private static String lowerFirst(String header) {
        return header.length() > 1 && Character.isLowerCase(header.charAt(1))
                ? Character.toLowerCase(header.charAt(0)) + header.substring(1)
                : header;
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
        result = options.code().isEmpty() ? result : result.code(options.code());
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
}
